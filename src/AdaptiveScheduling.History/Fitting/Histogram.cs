using AdaptiveScheduling.ServiceTimes;
using MathNet.Numerics.Statistics;

namespace AdaptiveScheduling.History.Fitting;

/// <summary>Durations counted in bins of equal width. Bin i runs from edges[i] up to, but not including, edges[i + 1].</summary>
/// <param name="BinWidth">The width of every bin, in minutes.</param>
/// <param name="Edges">One more than there are bins, in minutes.</param>
/// <param name="Counts">The durations in each bin.</param>
/// <param name="Overflow">The durations beyond the last edge: at most one in a hundred, and outliers.</param>
public sealed record Histogram(double BinWidth, IReadOnlyList<double> Edges, IReadOnlyList<int> Counts, int Overflow)
{
    private static readonly double[] RoundWidths = [1, 2, 5, 10];

    /// <param name="sorted">The durations, in rising order.</param>
    /// <param name="outlierFence">The bins end here at the latest, so that one wild value cannot flatten the rest.</param>
    internal static Histogram Of(double[] sorted, double outlierFence)
    {
        var top = Math.Min(
            SortedArrayStatistics.QuantileCustom(sorted, 0.99, QuantileDefinition.R1),
            sorted.Last(value => value <= outlierFence));
        var wanted = top / Math.Clamp(2 * Math.Sqrt(sorted.Length), 8, 60);

        // Bins narrower than a log's rounding would be empty by turns.
        wanted = Math.Max(wanted, sorted.All(value => value % 5 == 0) ? 5 : sorted.All(double.IsInteger) ? 1 : 0);
        var power = Math.Pow(10, Math.Floor(Math.Log10(wanted)));
        var width = Math.Round(RoundWidths.First(round => round * power >= wanted * 0.999) * power, 12);

        var edges = Enumerable.Range(0, (int)(top / width + 1e-9) + 2).Select(bin => Math.Round(bin * width, 12)).ToArray();
        var counts = new int[edges.Length - 1];
        var next = 0;
        for (var bin = 0; bin < counts.Length; bin++)
        {
            for (; next < sorted.Length && sorted[next] < edges[bin + 1]; next++)
            {
                counts[bin]++;
            }
        }

        return new Histogram(width, edges, counts, sorted.Length - next);
    }

    /// <summary>The counts that a distribution would give on average.</summary>
    internal double[] ExpectedCounts(ServiceTime serviceTime)
    {
        var total = Counts.Sum() + Overflow;
        var survival = Edges.Select(serviceTime.Survival).ToList();
        return [.. survival.Zip(survival.Skip(1), (from, to) => Math.Round(total * (from - to), 3))];
    }
}
