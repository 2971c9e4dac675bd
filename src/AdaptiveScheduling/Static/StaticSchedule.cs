namespace AdaptiveScheduling.Static;

/// <summary>A schedule that is fixed in advance, and what it is expected to cost.</summary>
/// <param name="AppointmentTimes">From now, one per client who is not here yet.</param>
/// <param name="ExpectedCost">ω × idle time + (1 − ω) × waiting + γ × overtime.</param>
/// <param name="ExpectedIdle">The servers' idle time from now to the last appointment, added up.</param>
/// <param name="ExpectedWaiting">The sum of <paramref name="ExpectedWaits"/>.</param>
/// <param name="ExpectedWaits">
/// One per client of the problem. For those already here it is what remains of their wait. Staying away counts as no wait.
/// </param>
public sealed record StaticSchedule(
    double[] AppointmentTimes, double ExpectedCost, double ExpectedIdle, double ExpectedWaiting, double[] ExpectedWaits)
{
    /// <summary>From the closing time to the end of the last visit, or null if there is no closing time.</summary>
    public double? ExpectedOvertime { get; init; }

    /// <summary>With several servers the figures are means over sampled days, and this is the cost's standard error.</summary>
    public double? CostStandardError { get; init; }
}
