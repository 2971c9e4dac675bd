using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using AdaptiveScheduling.ServiceTimes;

namespace AdaptiveScheduling.Dynamic;

/// <summary>
/// The inner loop: one step down in age, for every time to the next arrival.
/// <code>Q[m, t] = (1 − q)·Q[m+1, t−1] + q(1 − θ)·G[t] + qθ·G[t−1]</code>
/// The row is updated in place: its owner lets the start slide back one cell per age.
/// </summary>
internal static class SweepKernel
{
    /// <summary>Row lengths are multiples of this, so that no loop needs a remainder.</summary>
    public const int Block = 16;

    /// <summary>Turns Q[m+1, 0…] into Q[m, 1…] and returns the least new value. G has one more cell than the row.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double Step(Span<double> row, ReadOnlySpan<double> g, CellWeights cell)
    {
        // The vector loops below read without bounds checks.
        if (row.Length % Block != 0 || g.Length <= row.Length)
        {
            throw new ArgumentException("The row must be whole blocks, and G one cell longer.", nameof(row));
        }

        return Vector512.IsHardwareAccelerated ? Step512(row, g, cell)
            : Vector.IsHardwareAccelerated ? StepPortable(row, g, cell)
            : StepScalar(row, g, cell);
    }

    public static double StepScalar(Span<double> row, ReadOnlySpan<double> g, CellWeights cell)
    {
        var least = double.PositiveInfinity;
        for (var t = 0; t < row.Length; t++)
        {
            var value = row[t] = cell.Continues * row[t] + cell.FinishesAtStart * g[t + 1] + cell.FinishesAtEnd * g[t];
            if (value < least)
            {
                least = value;
            }
        }

        return least;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double StepPortable(Span<double> row, ReadOnlySpan<double> g, CellWeights cell)
    {
        ref double q = ref MemoryMarshal.GetReference(row), next = ref MemoryMarshal.GetReference(g);
        Vector<double> continues = new(cell.Continues), atStart = new(cell.FinishesAtStart), atEnd = new(cell.FinishesAtEnd);
        var least = new Vector<double>(double.PositiveInfinity);
        var width = (nuint)Vector<double>.Count;

        // Two vectors a turn halve the chain of minima, which each turn must wait for.
        for (nuint t = 0; t < (nuint)row.Length; t += 2 * width)
        {
            var first = Update(ref q, ref next, t, continues, atStart, atEnd);
            var second = Update(ref q, ref next, t + width, continues, atStart, atEnd);
            least = Vector.MinNative(least, Vector.MinNative(first, second));
        }

        var result = least[0];
        for (var lane = 1; lane < Vector<double>.Count; lane++)
        {
            result = double.MinNative(result, least[lane]);
        }

        return result;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> Update(
        ref double q, ref double g, nuint t, Vector<double> continues, Vector<double> atStart, Vector<double> atEnd)
    {
        var finished = Vector.MultiplyAddEstimate(atStart, Vector.LoadUnsafe(ref g, t + 1), atEnd * Vector.LoadUnsafe(ref g, t));
        var value = Vector.MultiplyAddEstimate(continues, Vector.LoadUnsafe(ref q, t), finished);
        value.StoreUnsafe(ref q, t);
        return value;
    }

    // Vector<T> stays 256 bits wide on AVX-512 hardware, hence a loop of its own.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Step512(Span<double> row, ReadOnlySpan<double> g, CellWeights cell)
    {
        ref double q = ref MemoryMarshal.GetReference(row), next = ref MemoryMarshal.GetReference(g);
        var continues = Vector512.Create(cell.Continues);
        var atStart = Vector512.Create(cell.FinishesAtStart);
        var atEnd = Vector512.Create(cell.FinishesAtEnd);
        var least = Vector512.Create(double.PositiveInfinity);
        for (nuint t = 0; t < (nuint)row.Length; t += (nuint)Vector512<double>.Count)
        {
            var finished = Vector512.MultiplyAddEstimate(
                atStart, Vector512.LoadUnsafe(ref next, t + 1), atEnd * Vector512.LoadUnsafe(ref next, t));
            var value = Vector512.MultiplyAddEstimate(continues, Vector512.LoadUnsafe(ref q, t), finished);
            value.StoreUnsafe(ref q, t);
            least = Vector512.MinNative(least, value);
        }

        var half = Vector256.MinNative(least.GetLower(), least.GetUpper());
        var quarter = Vector128.MinNative(half.GetLower(), half.GetUpper());
        return double.MinNative(quarter[0], quarter[1]);
    }
}
