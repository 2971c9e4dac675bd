using AdaptiveScheduling.Numerics;
using AdaptiveScheduling.ServiceTimes;

namespace AdaptiveScheduling.Dynamic;

/// <summary>
/// G: the cost from the moment a service ends, by the time left until the next arrival. It is computed on one client's
/// step and read on the steps of the client ahead. Beyond its last cell the server is idle, and it is a straight line.
/// </summary>
internal sealed class Continuation(double idleCost, GridStep steps)
{
    private readonly Scratch _values = new();
    private readonly Scratch[] _scratch = [new(), new()];
    private int _length;
    private int _level;

    /// <summary>G₀: nobody is left, so all the time until the arrival is idle.</summary>
    public void SetEmpty() => _length = 0;

    public void Set(ReadOnlySpan<double> values, int level)
    {
        values.CopyTo(_values.Take(values.Length));
        (_length, _level) = (values.Length, level);
    }

    /// <summary>At least <paramref name="length"/> sharpened values at a level's step, valid until the next call.</summary>
    public ReadOnlySpan<double> Sharpened(int level, int length)
    {
        if (_length == 0)
        {
            return Extend(0, 0, level, length);
        }

        if (level <= _level)
        {
            var sharpened = _scratch[(_level - level + 1) % 2].Take(length + 1);
            Lattice.Sharpen(Refined(level, length + 1), sharpened);
            return sharpened;
        }

        // Only the curved part is coarsened, so a far coarser reader costs no more than a near one.
        var (buffer, known) = (0, _length + 2);
        Lattice.Sharpen(Refined(_level, known), _scratch[1].Take(known));
        for (var fine = _level; fine < level; fine++)
        {
            buffer = (fine - _level) % 2;
            var coarseLength = known / 2 + 3;
            Lattice.Coarsen(Extend(1 - buffer, known, fine, 2 * coarseLength + 1), _scratch[buffer].Take(coarseLength));
            known = coarseLength;
        }

        return Extend(buffer, known, level, length);
    }

    private Span<double> Refined(int level, int length)
    {
        if (level == _level)
        {
            var known = Math.Min(_length, length);
            _values.Take(known).CopyTo(_scratch[0].Take(known));
            return Extend(0, known, level, length);
        }

        var coarse = Refined(level + 1, length / 2 + 4);
        var fine = _scratch[(_level - level) % 2].Take(length);
        Lattice.Refine(coarse, fine);
        return fine;
    }

    private Span<double> Extend(int buffer, int known, int level, int length)
    {
        var values = _scratch[buffer].Take(Math.Max(known, length));
        var (last, origin) = known == 0 ? (0, 0) : (known - 1, values[known - 1]);
        var rise = idleCost * steps.Of(level);
        for (var t = known; t < length; t++)
        {
            values[t] = origin + rise * (t - last);
        }

        return values;
    }
}
