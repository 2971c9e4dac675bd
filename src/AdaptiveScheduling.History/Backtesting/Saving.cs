namespace AdaptiveScheduling.History.Backtesting;

/// <summary>What a policy saves against equal slots on the same days. A negative saving is a loss.</summary>
/// <param name="Mean">The cost saved per day, in minutes.</param>
/// <param name="StandardError">Its standard error. Null when one day was replayed.</param>
/// <param name="Interval">Its paired 95% confidence interval.</param>
/// <param name="Percent">The saving as a percentage of the cost of equal slots. Null if they cost nothing.</param>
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
        var percent = PercentOf(savings, baselineCosts);
        return new Saving(
            saving.Value,
            saving.StandardError,
            saving.Interval,
            percent?.Value,
            percent?.Interval,
            savings.Count(day => day > Tie),
            savings.Count(day => day < -Tie));
    }

    /// <summary>A ratio of means R = S / B. By the delta method its error is that of the mean of (s − R b) / B.</summary>
    private static Estimate? PercentOf(double[] savings, double[] baselineCosts)
    {
        var baseline = baselineCosts.Average();
        if (baseline < Tie)
        {
            return null;
        }

        var ratio = savings.Average() / baseline;
        return Estimate.MeanOf([.. savings.Zip(baselineCosts, (saved, cost) => 100 * (saved - ratio * cost) / baseline)]) with
        {
            Value = 100 * ratio,
        };
    }
}
