namespace AdaptiveScheduling.Numerics;

/// <summary>The standard normal distribution to within 1.5e-7, for loops in which MathNet's exact one takes most time.</summary>
internal static class QuickNormal
{
    // The coefficients of formula 26.2.19 in Abramowitz and Stegun's Handbook of Mathematical Functions.
    private const double D1 = 0.0498673470, D2 = 0.0211410061, D3 = 0.0032776263;
    private const double D4 = 0.0000380036, D5 = 0.0000488906, D6 = 0.0000053830;

    /// <summary>The chance of a value under this one.</summary>
    public static double Below(double score)
    {
        var x = Math.Abs(score);
        var sum = 1 + x * (D1 + x * (D2 + x * (D3 + x * (D4 + x * (D5 + x * D6)))));
        var tail = 0.5 / Square(Square(Square(Square(sum))));
        return score < 0 ? tail : 1 - tail;
    }

    private static double Square(double value) => value * value;
}
