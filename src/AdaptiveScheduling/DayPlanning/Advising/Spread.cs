using MathNet.Numerics.Statistics;

namespace AdaptiveScheduling.DayPlanning.Advising;

/// <summary>A time over the plays of a day.</summary>
/// <param name="times">Not empty. They are reordered.</param>
internal sealed class Spread(double[] times)
{
    public double Mean { get; } = times.Average();

    /// <summary>One of the times, so that it is a slot if they all are.</summary>
    public double Median { get; } = ArrayStatistics.OrderStatisticInplace(times, (times.Length + 1) / 2);

    public double Percentile(double chance) => ArrayStatistics.QuantileInplace(times, chance);
}
