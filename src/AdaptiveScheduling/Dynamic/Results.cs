namespace AdaptiveScheduling.Dynamic;

/// <summary>The best decision in one state.</summary>
/// <param name="InterarrivalTime">τ: the time from now to the next appointment; null when the last client has arrived.</param>
/// <param name="ExpectedCost">
/// ξ: the weighted idle time from now on, and waiting of the client just arrived and all later ones.
/// </param>
public readonly record struct Decision(double? InterarrivalTime, double ExpectedCost);

/// <summary>The best decision in every state at one elapsed time, indexed [i − 1][k − 1].</summary>
/// <param name="InterarrivalTimes">τ, with n − 1 rows: the last client has no successor.</param>
/// <param name="ExpectedCosts">ξ, with n rows.</param>
public sealed record PolicyTriangle(double[][] InterarrivalTimes, double[][] ExpectedCosts);

/// <summary>The best rule in the middle of a very long day.</summary>
/// <param name="InterarrivalTimes">τ, indexed [k − 1].</param>
/// <param name="CostPerClient">The long-run cost of each further client.</param>
public sealed record StationaryPolicy(double[] InterarrivalTimes, double CostPerClient);
