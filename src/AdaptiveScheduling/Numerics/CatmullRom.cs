namespace AdaptiveScheduling.Numerics;

/// <summary>
/// The four weights that read a lattice at one position, with a continuous slope. The lattice is continued by a cubic
/// before its start, and by zeros after its end.
/// </summary>
internal readonly struct CatmullRom
{
    private readonly int _first;
    private readonly double _w0, _w1, _w2, _w3;

    private CatmullRom(int cell, double before, double start, double end, double after) =>
        (_first, _w0, _w1, _w2, _w3) = cell == 0
            ? (0, start + 4 * before, end - 6 * before, after + 4 * before, -before)
            : (cell - 1, before, start, end, after);

    /// <summary>How many zeros must follow the lattice, for any position before its end.</summary>
    public static int Padding => 3;

    public static CatmullRom Value(double position)
    {
        var f = position - (int)position;
        return new(
            (int)position,
            f * (f * (1 - 0.5 * f) - 0.5),
            1 + f * f * (1.5 * f - 2.5),
            f * (0.5 + f * (2 - 1.5 * f)),
            f * f * (0.5 * f - 0.5));
    }

    public static CatmullRom Slope(double position)
    {
        var f = position - (int)position;
        return new((int)position, f * (2 - 1.5 * f) - 0.5, f * (4.5 * f - 5), 0.5 + f * (4 - 4.5 * f), f * (1.5 * f - 1));
    }

    public double Read(ReadOnlySpan<double> values) =>
        _w0 * values[_first] + _w1 * values[_first + 1] + _w2 * values[_first + 2] + _w3 * values[_first + 3];

    /// <summary>The transpose of <see cref="Read"/>.</summary>
    public void Spread(double amount, Span<double> values)
    {
        values[_first] += _w0 * amount;
        values[_first + 1] += _w1 * amount;
        values[_first + 2] += _w2 * amount;
        values[_first + 3] += _w3 * amount;
    }
}
