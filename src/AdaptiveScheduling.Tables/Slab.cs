using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace AdaptiveScheduling.Tables;

/// <summary>
/// The blocks of one SCV node in memory. The same (r, k) of all its ω nodes lie together, so a lookup touches a page or two
/// of it and not one per block. Misses in the page table are most of what a lookup costs.
/// </summary>
internal sealed class Slab
{
    private const int AgePoints = 4;

    private readonly float[] _cells;
    private readonly int _ageCount;

    // By r: the cells from one k to the next. By r and then ω: where k = 1 begins.
    private readonly int[] _strides, _starts;

    /// <summary>Lays out the blocks of one SCV, given in order of ω.</summary>
    public Slab(IReadOnlyList<Block> blocks, int maxInSystem, int ageCount)
    {
        var row = 2 * ageCount;
        if (ageCount < AgePoints || blocks.Any(block => block.Cells.Length != (block.LastRemaining + 1L) * maxInSystem * row))
        {
            throw new InvalidOperationException("A block's size does not fit the grid.");
        }

        (Scv, MaxAge, _ageCount) = (blocks[0].Scv, blocks[0].MaxAge, ageCount);
        Nodes = [.. blocks.Select(block => new Node(block.IdleWeight, block.LastRemaining, block.Growth))];
        _cells = new float[blocks.Sum(block => block.Cells.Length)];
        _strides = new int[Nodes.Max(node => node.LastRemaining) + 1];
        _starts = new int[_strides.Length * Nodes.Length];
        for (int remaining = 0, start = 0; remaining < _strides.Length; start += maxInSystem * _strides[remaining++])
        {
            var stored = blocks.Index().Where(each => each.Item.LastRemaining >= remaining).ToArray();
            _strides[remaining] = stored.Length * row;
            foreach (var (place, (node, block)) in stored.Index())
            {
                var first = _starts[remaining * Nodes.Length + node] = start + place * row;
                for (var ahead = 0; ahead < maxInSystem; ahead++)
                {
                    Array.Copy(
                        block.Cells, (remaining * maxInSystem + ahead) * row, _cells, first + ahead * _strides[remaining], row);
                }
            }
        }
    }

    public double Scv { get; }

    public double MaxAge { get; }

    public Node[] Nodes { get; }

    /// <summary>
    /// Finds a point's cells for some ω nodes in a row, and touches none of them. Returns the point's place among the four
    /// ages there, and what the clients beyond those stored add to ξ.
    /// </summary>
    public (float Age, double Growth) Locate(int firstNode, ReadOnlySpan<double> weights, in TablePoint point, Span<int> cells)
    {
        var position = (_ageCount - 1) * Math.Sqrt(point.Age / MaxAge);
        var (firstAge, growth) = (Math.Clamp((int)position - 1, 0, _ageCount - AgePoints), 0.0);
        for (var index = 0; index < weights.Length; index++)
        {
            var node = Nodes[firstNode + index];
            var stored = Math.Min(point.Remaining, node.LastRemaining);
            cells[index] =
                _starts[stored * Nodes.Length + firstNode + index] + (point.InSystem - 1) * _strides[stored] + 2 * firstAge;
            growth += weights[index] * (point.Remaining - stored) * node.Growth;
        }

        return ((float)(position - firstAge), growth);
    }

    /// <summary>Four ages of τ and ξ lie side by side, so each ω node costs one vector load.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector256<float> Blend(ReadOnlySpan<int> cells, ReadOnlySpan<double> weights)
    {
        var sum = Vector256<float>.Zero;
        for (var index = 0; index < weights.Length; index++)
        {
            sum += Vector256.Create(_cells, cells[index]) * (float)weights[index];
        }

        return sum;
    }

    public static (double Gap, double Cost) AtAge(Vector256<float> sum, float age)
    {
        // The four cubic Lagrange weights, each twice.
        var x = Vector256.Create(age);
        var terms = sum * Vector256.Create(-1 / 6f, -1 / 6f, 0.5f, 0.5f, -0.5f, -0.5f, 1 / 6f, 1 / 6f)
            * (x - Vector256.Create(1f, 1, 0, 0, 0, 0, 0, 0))
            * (x - Vector256.Create(2f, 2, 2, 2, 1, 1, 1, 1))
            * (x - Vector256.Create(3f, 3, 3, 3, 3, 3, 2, 2));
        var halves = terms.GetLower() + terms.GetUpper();
        return (halves[0] + halves[2], halves[1] + halves[3]);
    }

    /// <summary>A <see cref="Block"/> without its cells.</summary>
    public readonly record struct Node(double IdleWeight, int LastRemaining, double Growth);
}
