using System.Numerics;
using System.Runtime.InteropServices;

namespace AdaptiveScheduling.DayPlanning.Outlooks;

/// <summary>
/// Equally likely ways for the next visits to go, side by side in vectors. Lane i takes slice gⁱ mod p of a distribution,
/// so two draws that start at different lanes form a Korobov lattice, which covers the pairs more evenly than chance would.
/// Every step is exact in each lane, so the width of the machine's vectors changes no result.
/// </summary>
internal static class Lanes
{
    /// <summary>p − 1 for the prime 97: a whole number of vectors at every width.</summary>
    public const int Count = 96;

    // Of the primitive roots of 97, the one whose draws are least correlated with those of their nearest neighbours.
    private const int Generator = 37;

    // A float has no more bits to halve.
    private const int MostHalvings = 24;

    public static int Vectors => Count / Vector<float>.Count;

    /// <summary>The middles of equal slices of the span from 0 to 1, as a row.</summary>
    public static float[] Uniform { get; } = Row(slice => (slice + 0.5) / Count);

    /// <summary>One value for each slice, in the lanes' order and then once more, so that a draw can start anywhere.</summary>
    public static float[] Row(Func<int, double> valueOfSlice)
    {
        var row = new float[2 * Count];
        for (int lane = 0, power = 1; lane < Count; lane++, power = power * Generator % (Count + 1))
        {
            row[lane] = row[lane + Count] = (float)valueOfSlice(power - 1);
        }

        return row;
    }

    /// <summary>Draws with different numbers are as good as independent.</summary>
    public static ReadOnlySpan<Vector<float>> Draw(float[] row, int number) =>
        MemoryMarshal.Cast<float, Vector<float>>(row.AsSpan(number % Count, Count));

    public static double Mean(ReadOnlySpan<Vector<float>> lanes)
    {
        // Four at a time on every machine, as the order of a sum decides its rounding.
        var sum = Vector4.Zero;
        foreach (var four in MemoryMarshal.Cast<Vector<float>, Vector4>(lanes))
        {
            sum += four;
        }

        return ((double)sum.X + sum.Y + sum.Z + sum.W) / (lanes.Length * Vector<float>.Count);
    }

    /// <summary>The least lane that the given share of all lanes does not exceed.</summary>
    public static float Quantile(ReadOnlySpan<Vector<float>> lanes, double chance)
    {
        var rank = Math.Clamp((int)Math.Ceiling(chance * Count), 1, Count);
        var (low, high) = (Least(lanes), GreatestUpTo(lanes, float.MaxValue));
        if (CountUpTo(lanes, low) >= rank)
        {
            return low;
        }

        for (int halving = 0, count = Count; halving < MostHalvings && count != rank; halving++)
        {
            var middle = (low + high) / 2;
            count = CountUpTo(lanes, middle);
            (low, high) = count >= rank ? (low, middle) : (middle, high);
        }

        return GreatestUpTo(lanes, high);
    }

    private static int CountUpTo(ReadOnlySpan<Vector<float>> lanes, float bound)
    {
        var (count, bounds) = (Vector<int>.Zero, new Vector<float>(bound));
        foreach (var vector in lanes)
        {
            count -= Vector.LessThanOrEqual(vector, bounds);
        }

        return Vector.Sum(count);
    }

    private static float Least(ReadOnlySpan<Vector<float>> lanes)
    {
        var least = lanes[0];
        foreach (var vector in lanes)
        {
            least = Vector.MinNative(least, vector);
        }

        return -GreatestOf(-least);
    }

    private static float GreatestUpTo(ReadOnlySpan<Vector<float>> lanes, float bound)
    {
        var (greatest, bounds) = (new Vector<float>(float.MinValue), new Vector<float>(bound));
        foreach (var vector in lanes)
        {
            var within = Vector.ConditionalSelect(Vector.LessThanOrEqual(vector, bounds), vector, new(float.MinValue));
            greatest = Vector.MaxNative(greatest, within);
        }

        return GreatestOf(greatest);
    }

    private static float GreatestOf(Vector<float> vector)
    {
        var greatest = float.MinValue;
        foreach (var value in MemoryMarshal.Cast<Vector<float>, float>(new ReadOnlySpan<Vector<float>>(in vector)))
        {
            greatest = float.MaxNative(greatest, value);
        }

        return greatest;
    }
}
