namespace AdaptiveScheduling.Numerics;

/// <summary>Wilson and Hilferty's closed-form approximation of a gamma quantile, from a mean and a variance.</summary>
internal static class WilsonHilferty
{
    /// <summary>The quantile at the level that a standard normal reaches at <paramref name="score"/>.</summary>
    public static double Quantile(double mean, double variance, double score)
    {
        if (mean <= 0)
        {
            return 0;
        }

        var third = Math.Sqrt(variance) / (3 * mean);
        var root = Math.Max(0, 1 - third * third + score * third);
        return mean * root * root * root;
    }

    /// <summary>The inverse, for a mean and a variance above zero.</summary>
    public static double Score(double mean, double variance, double quantile)
    {
        var third = Math.Sqrt(variance) / (3 * mean);
        return (Math.Cbrt(quantile / mean) - 1 + third * third) / third;
    }
}
