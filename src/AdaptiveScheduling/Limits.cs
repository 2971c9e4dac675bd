namespace AdaptiveScheduling;

/// <summary>The inputs that the library accepts. Its accuracy is stated and tested over these ranges.</summary>
public static class Limits
{
    /// <summary>The smallest mean service time, in any unit.</summary>
    public const double MinMean = 1e-6;

    /// <summary>The largest mean service time, in any unit.</summary>
    public const double MaxMean = 1e9;

    /// <summary>The smallest squared coefficient of variation (SCV).</summary>
    public const double MinScv = 0.01;

    /// <summary>The largest SCV.</summary>
    public const double MaxScv = 10;

    /// <summary>The smallest weight of idle time.</summary>
    public const double MinIdleWeight = 0.01;

    /// <summary>The largest weight of idle time.</summary>
    public const double MaxIdleWeight = 0.99;

    /// <summary>The most clients who share one service time.</summary>
    public const int MaxIdenticalClients = 1000;

    /// <summary>The most clients who are listed one by one.</summary>
    public const int MaxListedClients = 200;

    /// <summary>The most clients of a day plan.</summary>
    public const int MaxDayClients = 500;

    /// <summary>The most servers.</summary>
    public const int MaxServers = 20;

    /// <summary>The largest weight of overtime.</summary>
    public const double MaxOvertimeWeight = 100;

    /// <summary>The largest share of a whole day's clients who stay away.</summary>
    public const double MaxNoShowProbability = 0.99;

    /// <summary>The most past durations behind one service time.</summary>
    public const int MaxSamples = 100_000;

    /// <summary>The most days in one simulation.</summary>
    public const int MaxRuns = 1_000_000;

    /// <summary>The latest promised time and the longest notice, in any unit.</summary>
    public const double MaxTime = 1e15;
}
