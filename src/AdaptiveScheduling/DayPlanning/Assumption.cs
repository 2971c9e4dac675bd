namespace AdaptiveScheduling.DayPlanning;

/// <summary>Something that a plan took for granted.</summary>
/// <param name="ClientId">The client concerned.</param>
/// <param name="Code">The kind, for programs.</param>
/// <param name="Message">The same for people.</param>
public sealed record Assumption(string ClientId, AssumptionCode Code, string Message);

/// <summary>The kinds of assumption.</summary>
public enum AssumptionCode
{
    /// <summary>A promised client is late, within the grace, and is expected at any moment.</summary>
    ArrivingLate,

    /// <summary>A promised client is later than the grace, and is planned without.</summary>
    NotComing,

    /// <summary>Nobody is in service while this client waits, and the server is taken to start them now.</summary>
    ServerResumes,

    /// <summary>A timestamp is a little ahead of now, and is read as now.</summary>
    ClockDrift,

    /// <summary>The time to tell this client is after closing, and the server is taken to stay.</summary>
    AfterClosing,

    /// <summary>
    /// There is no notice, so the server idles until this promised client comes, though others have no time yet.
    /// </summary>
    AwaitingPromise,
}
