namespace AdaptiveScheduling.History.Backtesting;

/// <summary>What a policy saves against a baseline on the same days. A negative saving is a loss.</summary>
/// <param name="Mean">The cost saved per day, in minutes.</param>
/// <param name="StandardError">Its standard error. Null when one day was replayed.</param>
/// <param name="Interval">Its paired 95% confidence interval.</param>
/// <param name="Percent">The saving as a percentage of the baseline's cost. Null if that is nothing.</param>
/// <param name="PercentInterval">That percentage's 95% confidence interval.</param>
/// <param name="DaysBetter">The days on which the policy cost less.</param>
/// <param name="DaysWorse">The days on which it cost more.</param>
public sealed record Saving(
    double Mean, double? StandardError, Interval? Interval, double? Percent, Interval? PercentInterval, int DaysBetter,
    int DaysWorse)
{
    // Differences below this are rounding, as between two ways to book a day of one client.
    private const double Tie = 1e-9;

    /// <summary>Pairs the days, which removes what a busy or a quiet day does to both policies alike.</summary>
    internal static Saving Of(double[] baselineCosts, double[] costs)
    {
        double[] savings = [.. baselineCosts.Zip(costs, (baseline, cost) => baseline - cost)];
        var saving = Estimate.MeanOf(savings);
        Estimate? percent =
            baselineCosts.Average() < Tie ? null : Estimate.RatioOf(Array.ConvertAll(savings, day => 100 * day), baselineCosts);
        return new Saving(
            saving.Value,
            saving.StandardError,
            saving.Interval,
            percent?.Value,
            percent?.Interval,
            savings.Count(day => day > Tie),
            savings.Count(day => day < -Tie));
    }
}
