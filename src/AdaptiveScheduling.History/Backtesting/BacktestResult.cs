using AdaptiveScheduling.History.Fitting;
using AdaptiveScheduling.History.Visits;

namespace AdaptiveScheduling.History.Backtesting;

/// <summary>One half of a log.</summary>
/// <param name="FirstDay">Its first day: a date, or the day column's value.</param>
/// <param name="LastDay">Its last day.</param>
/// <param name="Visits">The number of visits.</param>
/// <param name="Mean">Their mean duration in minutes.</param>
/// <param name="Scv">Their SCV.</param>
public sealed record Period(string FirstDay, string LastDay, int Visits, double Mean, double? Scv)
{
    internal static Period Of(VisitLog log, IReadOnlyList<LoggedDay> days)
    {
        var moments = new Moments(log.MinutesOf(days));
        return new(days[0].Name, days[^1].Name, moments.Mean.Count, moments.Mean.Value, moments.Scv);
    }
}

/// <summary>What one group's clients were planned with.</summary>
/// <param name="Name">The group's label.</param>
/// <param name="Count">Its visits in the earlier half.</param>
/// <param name="Pooled">Whether those were too few, so that the overall service time stands in.</param>
/// <param name="ServiceTime">The service time that was used.</param>
public sealed record PlannedGroup(string Name, int Count, bool Pooled, FittedServiceTime ServiceTime);

internal sealed record BacktestResult(
    int TrainDays,
    int TestDays,
    int TestDates,
    int ReplayedDays,
    Period Train,
    Period Test,
    TrainedModel Model,
    IReadOnlyList<ReplayedPolicy> Results,
    Trade Headline,
    IReadOnlyList<Trade> TradeOff,
    Outliers Outliers,
    IReadOnlyList<NoteDetail> Assumptions,
    IReadOnlyList<NoteDetail> Warnings);
