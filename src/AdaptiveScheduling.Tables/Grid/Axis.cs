namespace AdaptiveScheduling.Tables.Grid;

/// <summary>
/// Lagrange interpolation through the nodes nearest to a point, along a variable in which the values are smooth.
/// </summary>
internal sealed class Axis
{
    public const int MostPoints = 6;

    private readonly double[] _nodes;

    // For each first node, the reciprocal of each basis polynomial's denominator.
    private readonly double[] _scales;

    /// <summary>Creates an axis.</summary>
    /// <param name="nodes">In rising order.</param>
    public Axis(double[] nodes)
    {
        _nodes = nodes;
        Points = Math.Min(MostPoints, nodes.Length);
        _scales = new double[(nodes.Length - Points + 1) * Points];
        for (var index = 0; index < _scales.Length; index++)
        {
            var (first, own) = Math.DivRem(index, Points);
            _scales[index] = 1 / nodes.Skip(first).Take(Points)
                .Select((node, other) => other == own ? 1 : nodes[first + own] - node)
                .Aggregate((product, factor) => product * factor);
        }
    }

    public int Points { get; }

    /// <summary>Fills in the weights of <see cref="Points"/> nodes in a row, and returns the first of those nodes.</summary>
    public int Weigh(double x, Span<double> weights)
    {
        var below = 0;
        foreach (var node in _nodes)
        {
            below += node <= x ? 1 : 0;
        }

        var first = Math.Clamp(below - Points / 2, 0, _nodes.Length - Points);
        double before = 1, after = 1;
        for (var point = 0; point < Points; before *= x - _nodes[first + point++])
        {
            weights[point] = before * _scales[first * Points + point];
        }

        for (var point = Points - 1; point >= 0; after *= x - _nodes[first + point--])
        {
            weights[point] *= after;
        }

        return first;
    }
}
