namespace AdaptiveScheduling.DayPlanning.Playing;

/// <summary>One way for a day to go, by client. Only the player sees it.</summary>
internal sealed class Scenario(int clientCount)
{
    /// <summary>From the start of the visit, also for one that is under way.</summary>
    public double[] Durations { get; } = new double[clientCount];

    public bool[] StaysAway { get; } = new bool[clientCount];

    /// <summary>
    /// How long after they are due a client comes, or is known to stay away. A walk-in's counts from zero, and rises with
    /// their number; it is infinite once the doors have closed.
    /// </summary>
    public double[] Lateness { get; } = new double[clientCount];
}
