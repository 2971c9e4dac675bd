using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace AdaptiveScheduling.History;

/// <summary>A 95% confidence interval.</summary>
/// <param name="Low">Its lower end.</param>
/// <param name="High">Its upper end.</param>
public sealed record Interval(double Low, double High);

/// <summary>A statistic of <paramref name="Count"/> independent observations, with its standard error.</summary>
internal readonly record struct Estimate(double Value, double? StandardError, int Count)
{
    public static Estimate MeanOf(IReadOnlyList<double> observations) => new(
        observations.Mean(),
        observations.Count > 1 ? observations.StandardDeviation() / Math.Sqrt(observations.Count) : null,
        observations.Count);

    /// <summary>A ratio of means R = S / B. By the delta method its error is that of the mean of (s − R b) / B.</summary>
    public static Estimate RatioOf(IReadOnlyList<double> numerators, IReadOnlyList<double> denominators)
    {
        var denominator = denominators.Average();
        var ratio = numerators.Average() / denominator;
        return MeanOf([.. numerators.Zip(denominators, (top, bottom) => (top - ratio * bottom) / denominator)]) with
        {
            Value = ratio,
        };
    }

    /// <summary>Student's interval. Null when there are too few observations for a standard error.</summary>
    public Interval? Interval => StandardError * Critical is { } margin ? new Interval(Value - margin, Value + margin) : null;

    // Past a few thousand the quantile no longer moves, and the incomplete beta function converges slowly.
    private double Critical => Count > 5000 ? 1.96 : StudentT.InvCDF(0, 1, Math.Max(1, Count - 1), 0.975);
}
