using AdaptiveScheduling.Api.Platform.Requests;
using AdaptiveScheduling.DayPlanning;
using AdaptiveScheduling.History;
using AdaptiveScheduling.History.Backtesting;
using AdaptiveScheduling.ServiceTimes;

namespace AdaptiveScheduling.Api.Features.History;

/// <summary>The query keys that say how to replay a log, and what they become.</summary>
internal static class BacktestKeys
{
    private static readonly NumberKey IdleWeight = ModelKeys.IdleWeight with { Required = false, Default = 0.5 };

    private static readonly ChoiceKey<ServiceTimeFamily> Family = new("family", "The shape of service time to plan with.")
    { Default = ServiceTimeFamily.PhaseType };

    private static readonly NumberKey Notice = new(
        "noticeMinutes", "Adds the policy `callAhead`, with this much warning for every client.", 0, Day.MaxMinutes)
    { HasNoDefault = true };

    public static QueryKey[] All { get; } = [.. HistoryKeys.OfFit, IdleWeight, Family, Notice];

    public static (LogOptions Options, Backtest Backtest) Read(HttpRequest request)
    {
        var query = new Query(request, All);
        var options = HistoryKeys.LogOptionsOf(query) with { NeedsDays = true };
        var backtest = new Backtest(
            query.Get(IdleWeight), query.Get(Family).GetValueOrDefault(), query.Has(Notice) ? query.Get(Notice) : null);
        query.Errors.ThrowIfAny();
        return (options, backtest);
    }
}
