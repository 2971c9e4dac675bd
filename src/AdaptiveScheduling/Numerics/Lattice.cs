namespace AdaptiveScheduling.Numerics;

/// <summary>Fourth-order operations on a function that is sampled at even steps from zero.</summary>
internal static class Lattice
{
    /// <summary>
    /// Subtracts a twelfth of the second difference. Joining samples by straight lines overstates a convex function by
    /// that much on average, so integrals of the sharpened samples are accurate to the fourth power of the step.
    /// </summary>
    public static void Sharpen(ReadOnlySpan<double> values, Span<double> sharpened)
    {
        var last = values.Length - 1;
        for (var j = 1; j < last; j++)
        {
            sharpened[j] = values[j] * (14.0 / 12) - (values[j - 1] + values[j + 1]) * (1.0 / 12);
        }

        sharpened[0] = values[0] - (values[0] - 2 * values[1] + values[2]) / 12;
        sharpened[last] = values[last];
    }

    /// <summary>The transpose of <see cref="Sharpen"/>, which carries a gradient back through it.</summary>
    public static void SharpenTransposed(ReadOnlySpan<double> sharpened, Span<double> values)
    {
        var last = sharpened.Length - 1;
        values[..sharpened.Length].Clear();
        for (var j = 1; j < last; j++)
        {
            values[j - 1] -= sharpened[j] * (1.0 / 12);
            values[j] += sharpened[j] * (14.0 / 12);
            values[j + 1] -= sharpened[j] * (1.0 / 12);
        }

        values[0] += sharpened[0] * (11.0 / 12);
        values[1] += sharpened[0] * (2.0 / 12);
        values[2] -= sharpened[0] * (1.0 / 12);
        values[last] += sharpened[last];
    }

    /// <summary>Halves the step by cubic interpolation. <paramref name="fine"/> may reach up to the last coarse sample.</summary>
    public static void Refine(ReadOnlySpan<double> coarse, Span<double> fine)
    {
        for (var j = 0; j < fine.Length; j++)
        {
            var at = j / 2;
            fine[j] = j % 2 == 0 ? coarse[at]
                : at == 0 ? (5 * coarse[0] + 15 * coarse[1] - 5 * coarse[2] + coarse[3]) / 16
                : at + 2 == coarse.Length ? (5 * coarse[at + 1] + 15 * coarse[at] - 5 * coarse[at - 1] + coarse[at - 2]) / 16
                : (9 * (coarse[at] + coarse[at + 1]) - coarse[at - 1] - coarse[at + 2]) / 16;
        }
    }

    /// <summary>
    /// Doubles the step of sharpened samples. The result is sharpened for its own step, and keeps the area under
    /// detail that it is too coarse to show. <paramref name="fine"/> must reach two samples past the last coarse one.
    /// </summary>
    public static void Coarsen(ReadOnlySpan<double> fine, Span<double> coarse)
    {
        coarse[0] = 0.75 * fine[0] + 0.5 * fine[1] - 0.25 * fine[2];
        for (var j = 1; j < coarse.Length; j++)
        {
            coarse[j] =
                0.75 * fine[2 * j] + 0.25 * (fine[2 * j - 1] + fine[2 * j + 1]) - 0.125 * (fine[2 * j - 2] + fine[2 * j + 2]);
        }
    }
}
