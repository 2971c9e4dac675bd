namespace AdaptiveScheduling.Static;

/// <summary>What a fixed schedule has to build on. The default is a fresh day.</summary>
public sealed record StartingPoint
{
    /// <summary>How many of the first clients are here already, those in service included.</summary>
    public int InSystem { get; init; }

    /// <summary>How long the service under way has lasted. Needs exactly one client in service.</summary>
    public double Elapsed { get; init; }

    /// <summary>Times from now, in rising order, that are promised to the clients after those present.</summary>
    public IReadOnlyList<double> FixedTimes { get; init; } = [];

    /// <summary>The earliest time from now that may be given to anyone else.</summary>
    public double NotBefore { get; init; }
}
