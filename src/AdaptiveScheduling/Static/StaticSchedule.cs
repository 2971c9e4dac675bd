namespace AdaptiveScheduling.Static;

/// <summary>A schedule that is fixed in advance, and what it is expected to cost.</summary>
/// <param name="AppointmentTimes">From now, one per client who is not here yet.</param>
/// <param name="ExpectedCost">ω × idle time + (1 − ω) × waiting.</param>
/// <param name="ExpectedIdle">The server's idle time from now to the last appointment.</param>
/// <param name="ExpectedWaiting">The sum of <paramref name="ExpectedWaits"/>.</param>
/// <param name="ExpectedWaits">One per client of the problem. For those already here it is what remains of their wait.</param>
public sealed record StaticSchedule(
    double[] AppointmentTimes, double ExpectedCost, double ExpectedIdle, double ExpectedWaiting, double[] ExpectedWaits);
