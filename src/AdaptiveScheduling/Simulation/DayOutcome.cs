namespace AdaptiveScheduling.Simulation;

/// <summary>How one day went.</summary>
/// <param name="Cost">ω × idle time + (1 − ω) × (waiting + θ × delay) + γ × overtime.</param>
/// <param name="Idle">The servers' idle time from the opening to the last appointment.</param>
/// <param name="Waiting">All clients' waiting, added up.</param>
/// <param name="Makespan">The time from the opening to the end of the last service.</param>
public readonly record struct DayOutcome(double Cost, double Idle, double Waiting, double Makespan)
{
    /// <summary>From the closing time, if there is one, to the end of the last service.</summary>
    public double Overtime { get; init; }

    /// <summary>All clients' time from their first booking, or from the opening if they had none, to their appointment.</summary>
    public double Delay { get; init; }

    /// <summary>The calls and moves that were sent.</summary>
    public int Messages { get; init; }
}
