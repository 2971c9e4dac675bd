using AdaptiveScheduling.ServiceTimes;

namespace AdaptiveScheduling.Tables.Grid;

/// <summary>One block to compute.</summary>
internal readonly record struct GridNode(double Scv, double IdleWeight, double MaxAge);

/// <summary>Where a new table's nodes go. A file lists its own nodes, so this may change without a new format.</summary>
internal sealed class GridPlan
{
    private const double IdleWeightSpacing = 0.45, HeavyTailSpacing = 0.055;

    public GridPlan(TableRanges ranges)
    {
        // The heavier the tail, the more abruptly the best gap swings from its short phase to its long one.
        var density = Math.Max(1, ranges.MaxScv / 3.5);
        (Ranges, AgeCount) = (ranges, (int)(44 * density));
        var idleWeights = Spread(ranges.MinIdleWeight, ranges.MaxIdleWeight, Crowded, Uncrowded, IdleWeightSpacing / density);
        var segments = ScvSegment.Covering(ranges.MinScv, ranges.MaxScv).Select(segment => Spread(
            Math.Max(segment.Low, ranges.MinScv),
            Math.Min(segment.High, ranges.MaxScv),
            segment.CoordinateOf,
            segment.ScvAt,
            Spacing(segment)));

        // A node has to reach the oldest age of every SCV that is interpolated from it.
        var maxAges = segments
            .SelectMany(scvs =>
                scvs.Select((scv, index) => (scv, farthest: scvs[Math.Min(scvs.Length - 1, index + Axis.MostPoints - 1)])))
            .GroupBy(node => node.scv, node => 1.02 * ServiceTime.FromMoments(1, node.farthest).Quantile(ranges.AgeQuantile));
        Nodes =
        [
            .. from scv in maxAges
            from idleWeight in idleWeights
            select new GridNode(scv.Key, idleWeight, Math.Round(scv.Max(), 2)),
        ];
    }

    public TableRanges Ranges { get; }

    public int AgeCount { get; }

    public GridNode[] Nodes { get; }

    // Twice as dense at a low ω, where that swing lies.
    private static double Crowded(double idleWeight) => Coordinates.OfIdleWeight(idleWeight) + Math.Log(idleWeight);

    private static double Uncrowded(double x) => 2 / (1 + Math.Sqrt(1 + 4 * Math.Exp(-x)));

    // The fewer the phases, the more the fit changes within a segment.
    private static double Spacing(ScvSegment segment) => segment.Phases == 0
        ? HeavyTailSpacing
        : Math.Sqrt(segment.High - segment.Low) / segment.Phases switch { 1 => 9, 2 => 6, 3 => 5, <= 12 => 4, _ => 3 };

    /// <summary>At least four values that are even in a coordinate, with the ends exact.</summary>
    private static double[] Spread(double low, double high, Func<double, double> to, Func<double, double> from, double spacing)
    {
        var (first, span) = (to(low), to(high) - to(low));
        var steps = span < 1e-4 ? 1 : Math.Max(3, (int)Math.Ceiling(span / spacing - 1e-6));
        return [low, .. Enumerable.Range(1, steps - 1).Select(step => Math.Round(from(first + span * step / steps), 12)), high];
    }
}
