using AdaptiveScheduling.History.Visits;
using MathNet.Numerics.Statistics;

namespace AdaptiveScheduling.History.Fitting;

/// <summary>Durations so far from the rest that they may be slips, such as a visit that nobody closed. They are kept.</summary>
/// <param name="Count">How many there are.</param>
/// <param name="Below">Shorter durations than this are suspicious, in minutes.</param>
/// <param name="Above">Longer durations than this are suspicious, in minutes.</param>
/// <param name="Rows">Their rows, the most extreme first; the first 100 if there are more.</param>
/// <param name="Minutes">The durations in those rows.</param>
/// <param name="MeanWithout">The mean if they were left out.</param>
/// <param name="ScvWithout">The SCV if they were left out.</param>
public sealed record Outliers(
    int Count, double Below, double Above, IReadOnlyList<int> Rows, IReadOnlyList<double> Minutes, double MeanWithout,
    double? ScvWithout)
{
    private const int RowsListed = 100;

    // Without a floor, a log of mostly 15-minute visits would make every 20-minute one an outlier.
    private const double LeastQuartileRatio = 1.6;

    /// <summary>
    /// Tukey's fences on a logarithmic scale, since durations are skewed. The lower one is farther out, because short
    /// durations spread widely on that scale and hardly move the mean.
    /// </summary>
    internal static Outliers Of(IEnumerable<LoggedVisit> visits, double[] sorted)
    {
        var lower = SortedArrayStatistics.OrderStatistic(sorted, (sorted.Length + 3) / 4);
        var upper = SortedArrayStatistics.OrderStatistic(sorted, Math.Max(1, 3 * (sorted.Length + 1) / 4));
        var ratio = Math.Max(upper / lower, LeastQuartileRatio);
        var (below, above) = (lower / Math.Pow(ratio, 3), upper * Math.Pow(ratio, 2));
        var usual = new ArraySegment<double>(sorted)[
            sorted.Count(minutes => minutes < below)..sorted.Count(minutes => minutes <= above)];
        var listed = visits
            .Where(visit => visit.Minutes < below || visit.Minutes > above)
            .OrderByDescending(visit => Math.Max(visit.Minutes / above, below / visit.Minutes))
            .Take(RowsListed)
            .ToList();
        var without = new Moments(usual);
        return new Outliers(
            sorted.Length - usual.Count,
            below,
            above,
            [.. listed.Select(visit => visit.Row)],
            [.. listed.Select(visit => visit.Minutes)],
            without.Mean.Value,
            without.Scv);
    }

    internal Note Warning() => FitNotes.OutliersKept.With(Count, Below, Above, Minutes[0], Rows[0], MeanWithout, ScvWithout ?? 0);
}
