namespace AdaptiveScheduling.Tables.Grid;

/// <summary>The variables in which τ and ξ are smooth. They are part of the file format.</summary>
internal static class Coordinates
{
    public static double OfIdleWeight(double idleWeight) => Math.Log(idleWeight / (1 - idleWeight));

    public static double IdleWeightAt(double coordinate) => 1 / (1 + Math.Exp(-coordinate));

    public static double AgeAt(int index, int ageCount, double maxAge) => maxAge * Math.Pow(index / (ageCount - 1.0), 2);
}

/// <summary>
/// A stretch of SCVs over which the phase-type fit keeps its form: [1/(K+1), 1/K] for K phases, and above 1 for K = 0.
/// The fit has a square-root corner where two meet, so nothing is interpolated across one.
/// </summary>
internal readonly record struct ScvSegment(int Phases)
{
    public double Low => Phases == 0 ? 1 : 1.0 / (Phases + 1);

    public double High => Phases == 0 ? double.PositiveInfinity : 1.0 / Phases;

    /// <summary>The segments that share more than a point with a range, from low SCV to high.</summary>
    public static IEnumerable<ScvSegment> Covering(double min, double max) =>
        Enumerable.Range(0, (int)(1 / min) + 2).Reverse()
            .Select(phases => new ScvSegment(phases))
            .Where(segment => segment.High > min && segment.Low < max);

    /// <summary>Rises with the SCV.</summary>
    public double CoordinateOf(double scv) => Phases == 0 ? Math.Asinh(Math.Sqrt(scv - 1)) : -Math.Sqrt(High - scv);

    public double ScvAt(double coordinate) =>
        Phases == 0 ? 1 + Math.Pow(Math.Sinh(coordinate), 2) : High - coordinate * coordinate;
}
