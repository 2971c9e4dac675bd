using System.Text;
using AdaptiveScheduling.Api.Platform.Errors;
using AdaptiveScheduling.Api.Platform.Requests;
using AdaptiveScheduling.DayPlanning;
using AdaptiveScheduling.History;
using AdaptiveScheduling.History.Backtesting;
using AdaptiveScheduling.History.Files;
using AdaptiveScheduling.ServiceTimes;
using Microsoft.OpenApi;
using NodaTime;

namespace AdaptiveScheduling.Api.Features.History;

/// <summary>The query keys of the history routes, and what they become.</summary>
internal static class HistoryKeys
{
    private static readonly TextKey DurationColumn = new("durationColumn", "The column of durations, by header or number.");

    private static readonly TextKey StartColumn = new(
        "startColumn", "The column of starts. Beside `durationColumn` it only puts visits in order.");

    private static readonly TextKey EndColumn = new("endColumn", "The column of ends, to take durations from start to end.");

    private static readonly TextKey GroupColumn = new("groupColumn", "The column of kinds of visit, to fit each apart.");

    public static readonly TextKey Sheet = new("sheet", "A workbook's sheet, by name or number.");

    public static readonly ChoiceKey<TimeUnit> Unit = new(
        "unit", "The unit of plain numbers, and of the first part of a duration such as 12:30.");

    public static readonly ChoiceKey<DateOrder> Dates = new("dateOrder", "How to read dates such as 03/02/26.");

    private static readonly ChoiceKey<DecimalSeparator> Decimals = new("decimalSeparator", "How to read numbers such as 1.200.");

    public static readonly NameKey<Encoding> CodePage = new(
        "encoding",
        "The encoding of a text file without a byte-order mark.",
        "a code page such as windows-1251, shift_jis or gbk",
        TextEncodings.Find);

    private static readonly NameKey<DateTimeZone> Zone = new(
        "timeZone",
        "Where the log was kept, for daylight saving and for the day of a time in UTC.",
        "an IANA time zone such as America/New_York",
        DateTimeZoneProviders.Tzdb.GetZoneOrNull);

    private static readonly TextKey DayColumn = new(
        "dayColumn", "The column that tells one day or session from another. By default, the start's date does.");

    private static readonly NumberKey IdleWeight = ModelKeys.IdleWeight with { Required = false, Default = 0.5 };

    private static readonly ChoiceKey<ServiceTimeFamily> Family = new("family", "The shape of service time to plan with.")
    { Default = ServiceTimeFamily.PhaseType };

    private static readonly NumberKey Notice = new(
        "noticeMinutes", "Adds the policy `callAhead`, with this much warning for every client.", 0, Day.MaxMinutes)
    { HasNoDefault = true };

    public static QueryKey[] OfFit { get; } =
        [DurationColumn, Unit, StartColumn, EndColumn, GroupColumn, Sheet, Dates, Decimals, CodePage, Zone];

    public static QueryKey[] OfBacktest { get; } = [.. OfFit, DayColumn, IdleWeight, Family, Notice];

    public static LogOptions ReadFit(HttpRequest request)
    {
        var query = new Query(request, OfFit);
        var options = LogOptionsOf(query);
        query.Errors.ThrowIfAny();
        return options;
    }

    public static (LogOptions Options, Backtest Backtest) ReadBacktest(HttpRequest request)
    {
        var query = new Query(request, OfBacktest);
        var options = LogOptionsOf(query) with { DayColumn = query.Get(DayColumn), NeedsDays = true };
        var backtest = new Backtest(
            query.Get(IdleWeight), query.Get(Family).GetValueOrDefault(), query.Has(Notice) ? query.Get(Notice) : null);
        query.Errors.ThrowIfAny();
        return (options, backtest);
    }

    private static LogOptions LogOptionsOf(Query query)
    {
        if (query.Has(DurationColumn) && query.Has(EndColumn))
        {
            query.Errors.Add(EndColumn.Name, ErrorCodes.Conflict, "Give either durationColumn, or startColumn and endColumn.");
        }

        return new()
        {
            DurationColumn = query.Get(DurationColumn),
            StartColumn = query.Get(StartColumn),
            EndColumn = query.Get(EndColumn),
            GroupColumn = query.Get(GroupColumn),
            Sheet = query.Get(Sheet),
            Unit = query.Get(Unit),
            DateOrder = query.Get(Dates),
            DecimalSeparator = query.Get(Decimals),
            Encoding = query.Get(CodePage),
            TimeZone = query.Get(Zone),
        };
    }

    /// <summary>A name from a registry that is too long to list.</summary>
    internal sealed record NameKey<T>(string Name, string Meaning, string Examples, Func<string, T?> Find)
        : QueryKey<T?>(Name, Meaning)
        where T : class
    {
        public override string Allows => Examples;

        public override bool TryParse(ReadOnlySpan<char> text, out T? value) => (value = Find(text.ToString())) is not null;

        public override OpenApiSchema Schema() => new() { Type = JsonSchemaType.String };
    }
}
