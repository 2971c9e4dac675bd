using System.Runtime.Intrinsics;
using AdaptiveScheduling.Dynamic;
using AdaptiveScheduling.Tables.Grid;

namespace AdaptiveScheduling.Tables;

/// <summary>The table in memory. Inside its ranges τ is within 0.005 means and ξ within 0.1%. Immutable.</summary>
internal sealed class PolicyTable
{
    public const double GapPromise = 0.005, CostPromise = 0.001;

    private const int AgePoints = 4;

    private readonly Block[] _blocks;
    private readonly Axis _idleWeights;
    private readonly (ScvSegment Segment, int FirstNode, Axis Axis)[] _segments;

    /// <summary>Creates a table.</summary>
    /// <param name="ranges">What it covers.</param>
    /// <param name="ageCount">The ages in each block.</param>
    /// <param name="blocks">One for every pair of nodes, in order of SCV and then ω.</param>
    public PolicyTable(TableRanges ranges, int ageCount, Block[] blocks)
    {
        (Ranges, AgeCount, _blocks) = (ranges, ageCount, blocks);
        double[] scvs = [.. blocks.Select(block => block.Scv).Distinct()];
        (ScvCount, IdleWeightCount) = (scvs.Length, blocks.Length / scvs.Length);
        _idleWeights = new([.. blocks.Take(IdleWeightCount).Select(block => Coordinates.OfIdleWeight(block.IdleWeight))]);
        _segments =
        [
            .. ScvSegment.Covering(ranges.MinScv, ranges.MaxScv).Select(segment => (
                segment,
                Array.FindIndex(scvs, scv => scv >= segment.Low),
                new Axis([.. scvs.Where(scv => scv >= segment.Low && scv <= segment.High).Select(segment.CoordinateOf)]))),
        ];
    }

    public TableRanges Ranges { get; }

    public int ScvCount { get; }

    public int IdleWeightCount { get; }

    public int AgeCount { get; }

    public IReadOnlyList<Block> Blocks => _blocks;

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
        double gap = 0, cost = 0;
        for (var node = 0; node < scvs.Points; node++)
        {
            var row = _blocks.AsSpan((firstScv + node) * IdleWeightCount + firstIdleWeight, _idleWeights.Points);
            if (point.Age > row[0].MaxAge)
            {
                return null;
            }

            var (rowGap, rowCost) = AtOneScv(row, idleWeights, point);
            (gap, cost) = (gap + scvWeights[node] * rowGap, cost + scvWeights[node] * rowCost);
        }

        return new Decision(point.Remaining == 0 ? null : Math.Max(0, gap), cost);
    }

    /// <summary>Four ages of τ and ξ lie side by side, so each block costs one vector load.</summary>
    private (double Gap, double Cost) AtOneScv(ReadOnlySpan<Block> blocks, ReadOnlySpan<double> weights, in TablePoint point)
    {
        var position = (AgeCount - 1) * Math.Sqrt(point.Age / blocks[0].MaxAge);
        var firstAge = Math.Clamp((int)position - 1, 0, AgeCount - AgePoints);
        var (sum, growth) = (Vector256<float>.Zero, 0.0);
        for (var node = 0; node < blocks.Length; node++)
        {
            var block = blocks[node];
            var stored = Math.Min(point.Remaining, block.LastRemaining);
            var at = 2 * ((stored * Ranges.MaxInSystem + point.InSystem - 1) * AgeCount + firstAge);
            sum += Vector256.Create(block.Cells, at) * (float)weights[node];
            growth += weights[node] * (point.Remaining - stored) * block.Growth;
        }

        var x = (float)(position - firstAge);
        var terms = sum * Vector256.Create(-1 / 6f, -1 / 6f, 0.5f, 0.5f, -0.5f, -0.5f, 1 / 6f, 1 / 6f)
            * (Vector256.Create(x) - Vector256.Create(1f, 1, 0, 0, 0, 0, 0, 0))
            * (Vector256.Create(x) - Vector256.Create(2f, 2, 2, 2, 1, 1, 1, 1))
            * (Vector256.Create(x) - Vector256.Create(3f, 3, 3, 3, 3, 3, 2, 2));
        var halves = terms.GetLower() + terms.GetUpper();
        return (halves[0] + halves[2], halves[1] + halves[3] + growth);
    }
}
