using System.Runtime.Intrinsics;
using AdaptiveScheduling.Dynamic;
using AdaptiveScheduling.Tables.Grid;

namespace AdaptiveScheduling.Tables;

/// <summary>The table in memory. Inside its ranges τ is within 0.005 means and ξ within 0.1%. Immutable.</summary>
internal sealed class PolicyTable
{
    public const double GapPromise = 0.005, CostPromise = 0.001;

    private readonly Slab[] _slabs;
    private readonly Axis _idleWeights;
    private readonly (ScvSegment Segment, int FirstNode, Axis Axis)[] _segments;

    /// <summary>Creates a table.</summary>
    /// <param name="ranges">What it covers.</param>
    /// <param name="ageCount">The ages in each block.</param>
    /// <param name="slabs">In order of SCV, all with the same ω nodes.</param>
    public PolicyTable(TableRanges ranges, int ageCount, Slab[] slabs)
    {
        (Ranges, AgeCount, _slabs) = (ranges, ageCount, slabs);
        var scvs = Array.ConvertAll(slabs, slab => slab.Scv);
        _idleWeights = new([.. slabs[0].Nodes.Select(node => Coordinates.OfIdleWeight(node.IdleWeight))]);
        _segments =
        [
            .. ScvSegment.Covering(ranges.MinScv, ranges.MaxScv).Select(segment => (
                segment,
                Array.FindIndex(scvs, scv => scv >= segment.Low),
                new Axis([.. scvs.Where(scv => scv >= segment.Low && scv <= segment.High).Select(segment.CoordinateOf)]))),
        ];
    }

    public TableRanges Ranges { get; }

    public int AgeCount { get; }

    public IReadOnlyList<Slab> Slabs => _slabs;

    /// <summary>The decision at mean 1, or null outside the table. Allocates nothing.</summary>
    public Decision? LookUp(TablePoint point)
    {
        if (!(point.Scv >= Ranges.MinScv && point.Scv <= Ranges.MaxScv
            && point.IdleWeight >= Ranges.MinIdleWeight && point.IdleWeight <= Ranges.MaxIdleWeight
            && point.InSystem >= 1 && point.InSystem <= Ranges.MaxInSystem && point.Remaining >= 0 && point.Age >= 0))
        {
            return null;
        }

        var index = _segments.Length - 1;
        while (point.Scv < _segments[index].Segment.Low)
        {
            index--;
        }

        var (segment, firstScv, scvs) = _segments[index];
        Span<double> scvWeights = stackalloc double[Axis.MostPoints], idleWeights = stackalloc double[Axis.MostPoints];
        firstScv += scvs.Weigh(segment.CoordinateOf(point.Scv), scvWeights);
        var firstIdleWeight = _idleWeights.Weigh(Coordinates.OfIdleWeight(point.IdleWeight), idleWeights);
        return Read(_slabs.AsSpan(firstScv, scvs.Points), scvWeights, firstIdleWeight, idleWeights[.._idleWeights.Points], point);
    }

    /// <summary>All addresses come first and all loads next, so that their cache misses overlap.</summary>
    private static Decision? Read(
        ReadOnlySpan<Slab> slabs,
        ReadOnlySpan<double> scvWeights,
        int firstNode,
        ReadOnlySpan<double> weights,
        in TablePoint point)
    {
        const int Most = Axis.MostPoints;
        Span<int> cells = stackalloc int[Most * Most];
        Span<float> ages = stackalloc float[Most];
        Span<Vector256<float>> blends = stackalloc Vector256<float>[Most];
        double gap = 0, cost = 0;
        for (var node = 0; node < slabs.Length; node++)
        {
            if (point.Age > slabs[node].MaxAge)
            {
                return null;
            }

            (ages[node], var growth) = slabs[node].Locate(firstNode, weights, point, cells[(node * Most)..]);
            cost += scvWeights[node] * growth;
        }

        for (var node = 0; node < slabs.Length; node++)
        {
            blends[node] = slabs[node].Blend(cells[(node * Most)..], weights);
        }

        for (var node = 0; node < slabs.Length; node++)
        {
            var read = Slab.AtAge(blends[node], ages[node]);
            (gap, cost) = (gap + scvWeights[node] * read.Gap, cost + scvWeights[node] * read.Cost);
        }

        return new Decision(point.Remaining == 0 ? null : Math.Max(0, gap), cost);
    }
}
