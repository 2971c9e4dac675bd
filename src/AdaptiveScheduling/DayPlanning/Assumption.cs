namespace AdaptiveScheduling.DayPlanning;

/// <summary>Something that a plan took for granted.</summary>
/// <param name="ClientId">The client concerned.</param>
/// <param name="Code">The kind, for programs.</param>
/// <param name="Message">The same for people.</param>
public sealed record Assumption(string ClientId, AssumptionCode Code, string Message)
{
    /// <summary>The other clients whom the message names.</summary>
    public IReadOnlyList<string> OtherClientIds { get; init; } = [];

    /// <inheritdoc/>
    public bool Equals(Assumption? other) =>
        (ClientId, Code, Message) == (other?.ClientId, other?.Code, other?.Message)
        && OtherClientIds.SequenceEqual(other?.OtherClientIds ?? []);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(ClientId, Code, Message);
}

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

    /// <summary>This client came early, and in order of arrival goes before others who are booked earlier.</summary>
    GoesAhead,

    /// <summary>This visit has no finish, but its server has since begun another. It is taken to have ended then.</summary>
    AssumedFinished,

    /// <summary>This visit has lasted far longer than its kind does. Its finish may have gone unrecorded.</summary>
    LongVisit,

    /// <summary>This client's times belong to another day, and they are left out.</summary>
    OtherDay,

    /// <summary>This client is unlikely to start by their latest time.</summary>
    NotAfterMissed,

    /// <summary>This visit names no server, and is taken to be with one who is otherwise free.</summary>
    AssumedServer,

    /// <summary>This visit began when a break was due. What is left of the break is taken to follow it.</summary>
    BreakFollows,

    /// <summary>This client has waited for hours while later ones were seen. Their visit may have gone unrecorded.</summary>
    LongWait,
}
