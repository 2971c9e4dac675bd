using AdaptiveScheduling.DayPlanning;
using AdaptiveScheduling.DayPlanning.Outlooks;

namespace AdaptiveScheduling.Simulation;

/// <summary>What a policy is played under, in the unit of the means.</summary>
internal sealed record PolicyTerms
{
    public Conditions Conditions { get; init; } = Conditions.Ideal;

    /// <summary>The least warning of a call or a move.</summary>
    public double? Notice { get; init; }

    public MoveLimits Moves { get; init; } = new();

    /// <summary>The spacing of the times that calls and moves may give. With it, the unit is minutes.</summary>
    public double? RoundTo { get; init; }

    /// <summary>
    /// In place of equal slots: times from the opening for the first clients. Any others are walk-ins, whom the desk does not
    /// expect.
    /// </summary>
    public IReadOnlyList<double>? BookedTimes { get; init; }

    /// <summary>Shared by a caller who plans many days, one at a time.</summary>
    public ResidualTables? Tables { get; init; }
}
