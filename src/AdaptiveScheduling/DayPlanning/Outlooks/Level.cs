using MathNet.Numerics.Distributions;

namespace AdaptiveScheduling.DayPlanning.Outlooks;

/// <summary>A chance α, in the forms that quantiles are read with.</summary>
/// <param name="Score">The value that a standard normal stays under with that chance.</param>
internal readonly record struct Level(double Score)
{
    public double Chance { get; } = Normal.CDF(0, 1, Score);

    public double LogMiss { get; } = Math.Log(Normal.CDF(0, 1, -Score));

    public static Level Even { get; } = new(0);

    /// <summary>The middles of equally likely slices, in rising order.</summary>
    public static Level[] Slices(int count) =>
        [.. Enumerable.Range(0, count).Select(slice => new Level(ScoreOf((slice + 0.5) / count)))];

    public static double ScoreOf(double chance) => Normal.InvCDF(0, 1, chance);
}
