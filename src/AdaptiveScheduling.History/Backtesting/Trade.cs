using AdaptiveScheduling.Simulation;

namespace AdaptiveScheduling.History.Backtesting;

/// <summary>What a policy gives and takes against a baseline, in minutes. A negative figure goes the other way.</summary>
/// <param name="Policy">The policy.</param>
/// <param name="Baseline">What it is set against.</param>
/// <param name="IdleWeight">The weight of idle time that it was planned with.</param>
/// <param name="WaitingSavedPerClient">How much less a client waits.</param>
/// <param name="WaitingSavedInterval">Its 95% confidence interval.</param>
/// <param name="EndsLater">How much later a day ends.</param>
/// <param name="EndsLaterInterval">Its 95% confidence interval.</param>
/// <param name="Messages">The calls and moves of a day.</param>
public sealed record Trade(
    ReplayPolicy Policy,
    ReplayPolicy Baseline,
    double IdleWeight,
    double WaitingSavedPerClient,
    Interval? WaitingSavedInterval,
    double EndsLater,
    Interval? EndsLaterInterval,
    double Messages)
{
    internal static Trade Of(Replay replay, Contestant contestant, Contestant baseline)
    {
        var (days, before) = (replay.Outcomes[contestant], replay.Outcomes[baseline]);
        var saved = Estimate.RatioOf(Rises(day => -day.Waiting), [.. replay.Days.Select(day => (double)day.Day.Visits.Length)]);
        var later = Estimate.MeanOf(Rises(day => day.Makespan));
        return new(
            contestant.Policy,
            baseline.Policy,
            contestant.IdleWeight,
            saved.Value,
            saved.Interval,
            later.Value,
            later.Interval,
            days.Average(day => day.Messages));

        double[] Rises(Func<DayOutcome, double> figure) => [.. days.Zip(before, (day, old) => figure(day) - figure(old))];
    }
}
