namespace AdaptiveScheduling.Tables;

/// <summary>What a table covers, besides any number of clients.</summary>
/// <param name="MinScv">The smallest SCV.</param>
/// <param name="MaxScv">The largest SCV.</param>
/// <param name="MinIdleWeight">The smallest ω.</param>
/// <param name="MaxIdleWeight">The largest ω.</param>
/// <param name="MaxInSystem">The longest queue.</param>
/// <param name="AgeQuantile">Elapsed times are covered at least up to this quantile of a service.</param>
internal sealed record TableRanges(
    double MinScv, double MaxScv, double MinIdleWeight, double MaxIdleWeight, int MaxInSystem, double AgeQuantile)
{
    public const int MostInSystem = 60;
    public const double LeastAgeQuantile = 0.5, MostAgeQuantile = 0.9999;

    public static TableRanges Default { get; } = new(0.1, 3, 0.05, 0.95, 20, 0.999);
}
