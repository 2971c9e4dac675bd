using AdaptiveScheduling.Api.Features.History;
using AdaptiveScheduling.Api.Platform.Errors;
using AdaptiveScheduling.Api.Platform.Requests;
using AdaptiveScheduling.History.Bookings;
using Microsoft.OpenApi;
using NodaTime;
using NodaTime.Text;

namespace AdaptiveScheduling.Api.Features.Bookings;

/// <summary>The query keys of the bookings route, and what they become.</summary>
internal static class BookingKeys
{
    private static readonly DateKey Date = new("date", "The day whose bookings are wanted, on the clock of `timeZone`.")
    { Required = true, Example = "2026-03-09" };

    private static readonly ZoneKey Zone = new("timeZone", "Where the desk is, and the zone of times that name none.")
    { Required = true, Example = "America/New_York" };

    private static readonly (BookingField Field, TextKey Key)[] Columns =
    [
        (BookingField.Time, new("timeColumn", "The column of booked times, by header or by number from 1.")),
        Optional(BookingField.Date, "dates, if the times have none"),
        Optional(BookingField.Name, "clients' names"),
        Optional(BookingField.Server, "servers"),
        Optional(BookingField.Kind, "kinds of visit"),
        Optional(BookingField.Length, "booked lengths"),
        Optional(BookingField.End, "booked ends"),
        Optional(BookingField.Status, "statuses"),
        Optional(BookingField.Id, "ids that a newer export keeps"),
    ];

    public static QueryKey[] All { get; } =
    [
        Date, Zone, .. Columns.Select(column => column.Key),
        HistoryKeys.Sheet, HistoryKeys.Unit, HistoryKeys.Dates, HistoryKeys.CodePage,
    ];

    public static BookingOptions Read(HttpRequest request)
    {
        var query = new Query(request, All);
        var options = new BookingOptions(query.Get(Date), query.Get(Zone)!)
        {
            Columns = Columns.Where(column => query.Has(column.Key))
                .ToDictionary(column => column.Field, column => query.Get(column.Key)!),
            Sheet = query.Get(HistoryKeys.Sheet),
            Unit = query.Get(HistoryKeys.Unit),
            DateOrder = query.Get(HistoryKeys.Dates),
            Encoding = query.Get(HistoryKeys.CodePage),
        };
        query.Errors.ThrowIfAny();
        return options;
    }

    private static (BookingField, TextKey) Optional(BookingField field, string content) =>
        (field, new(BookingOptions.KeyOf(field), $"The column of {content}, or `{BookingOptions.NoColumn}`."));

    private sealed record DateKey(string Name, string Meaning) : QueryKey<LocalDate>(Name, Meaning)
    {
        // The years in which a day plan takes times.
        private const int FirstYear = 1980, LastYear = 2200;

        public override string Allows => $"a date such as 2026-03-09, in the years {FirstYear} to {LastYear}";

        public override bool TryParse(ReadOnlySpan<char> text, out LocalDate value) =>
            LocalDatePattern.Iso.Parse(text.ToString()).TryGetValue(default, out value)
            && value.Year is >= FirstYear and <= LastYear;

        public override string CodeOfRefused(ReadOnlySpan<char> text) => ErrorCodes.InvalidTime;

        public override OpenApiSchema Schema() => new() { Type = JsonSchemaType.String, Format = "date" };
    }
}
