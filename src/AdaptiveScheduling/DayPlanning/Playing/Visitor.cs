using AdaptiveScheduling.ServiceTimes;

namespace AdaptiveScheduling.DayPlanning.Playing;

/// <summary>What holds of a client however the day goes.</summary>
/// <param name="Service">How long their visit takes.</param>
/// <param name="Servers">Who may see them.</param>
internal sealed record Visitor(ServiceTime Service, ServerSet Servers)
{
    public double Turnover { get; init; }

    public double NoShow { get; init; }

    public int Priority { get; init; }

    public double Notice { get; init; }

    public double NotBefore { get; init; } = double.NegativeInfinity;

    public double NotAfter { get; init; } = double.PositiveInfinity;

    /// <summary>How often their promise may yet move.</summary>
    public int MovesLeft { get; init; }

    /// <summary>Only there to see whether one more would fit, and so no part of the work that the day must get through.</summary>
    public bool IsSpare { get; init; }

    /// <summary>How long they are expected to keep a server, if they come.</summary>
    public double Work => Service.Mean + Turnover;
}
