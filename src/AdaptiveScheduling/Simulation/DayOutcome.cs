namespace AdaptiveScheduling.Simulation;

/// <summary>How one day went.</summary>
/// <param name="Cost">ω × idle time + (1 − ω) × waiting.</param>
/// <param name="Idle">The server's idle time from the first appointment to the last.</param>
/// <param name="Waiting">All clients' waiting, added up.</param>
/// <param name="Makespan">The time from the first appointment to the end of the last service.</param>
public readonly record struct DayOutcome(double Cost, double Idle, double Waiting, double Makespan);
