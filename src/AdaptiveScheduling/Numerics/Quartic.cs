namespace AdaptiveScheduling.Numerics;

/// <summary>The polynomial through five consecutive values of a row, for reading and minimising between its nodes.</summary>
internal readonly struct Quartic
{
    private readonly int _centre;
    private readonly double _c0, _c1, _c2, _c3, _c4;

    private Quartic(ReadOnlySpan<double> row, int near)
    {
        _centre = Math.Clamp(near, 2, row.Length - 3);
        var five = row.Slice(_centre - 2, 5);
        _c0 = five[2];
        double odd1 = five[3] - five[1], odd2 = five[4] - five[0];
        double even1 = five[3] + five[1] - 2 * _c0, even2 = five[4] + five[0] - 2 * _c0;
        _c1 = (8 * odd1 - odd2) * (1.0 / 12);
        _c2 = (16 * even1 - even2) * (1.0 / 24);
        _c3 = (odd2 - 2 * odd1) * (1.0 / 12);
        _c4 = (even2 - 4 * even1) * (1.0 / 24);
    }

    public static double Read(ReadOnlySpan<double> row, double position)
    {
        var quartic = new Quartic(row, (int)(position + 0.5));
        return quartic.At(position - quartic._centre);
    }

    /// <summary>The minimum within one cell of the row's least node.</summary>
    public static (double Position, double Value) Minimize(ReadOnlySpan<double> row, int least)
    {
        var p = new Quartic(row, least);
        double x = least - p._centre, low = Math.Max(x - 1, -2), high = Math.Min(x + 1, 2);
        for (var iteration = 0; iteration < 8; iteration++)
        {
            var slope = p._c1 + x * (2 * p._c2 + x * (3 * p._c3 + x * 4 * p._c4));
            var curvature = 2 * p._c2 + x * (6 * p._c3 + x * 12 * p._c4);
            (low, high) = slope > 0 ? (low, x) : (x, high);
            var newton = x - slope / curvature;
            var next = newton >= low && newton <= high ? newton : (low + high) / 2;
            var settled = Math.Abs(next - x) < 3e-3;
            x = next;
            if (settled)
            {
                break;
            }
        }

        var value = p.At(x);
        return value <= row[least] ? (p._centre + x, value) : (least, row[least]);
    }

    private double At(double x) => _c0 + x * (_c1 + x * (_c2 + x * (_c3 + x * _c4)));
}
