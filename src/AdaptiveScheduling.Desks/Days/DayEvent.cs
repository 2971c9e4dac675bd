using NodaTime;

namespace AdaptiveScheduling.Desks.Days;

/// <summary>Something that happened on a day: to one client, or else to the day itself.</summary>
internal sealed record DayEvent(string Id, EventType Type, Instant At, Author By)
{
    public string? ClientId { get; init; }

    /// <summary>The members to set, of the client or the day.</summary>
    public Members? Members { get; init; }

    /// <summary>The members to remove.</summary>
    public string[]? Clear { get; init; }

    public string? Server { get; init; }

    public Instant? Appointment { get; init; }

    /// <summary>When a break begins, if not at once.</summary>
    public Instant? From { get; init; }

    public Instant? Until { get; init; }

    /// <summary>The client's new place in the calling order.</summary>
    public decimal? Place { get; init; }

    /// <summary>The event that this one takes back.</summary>
    public string? EventId { get; init; }

    /// <summary>Whether a promise has left the desk, by a message or because the service made it.</summary>
    public bool? HasGoneOut { get; init; }

    public static string NewId() => Guid.CreateVersion7().ToString("N");
}

/// <summary>What can happen on a day. Only a list of bookings brings `booked` and `unbooked`.</summary>
internal enum EventType
{
    Added,
    Changed,
    Removed,
    Told,
    Arrived,
    Started,
    Finished,
    Absent,
    Late,
    DayChanged,
    CalledAway,
    Back,
    Undone,
    Booked,
    Unbooked,
}

/// <summary>Who reported an event: a caller with the desk's token or a key, the client, or the service's own timer.</summary>
internal enum Author
{
    Desk,
    Client,
    Service,
}

/// <summary>An event as a caller sends it.</summary>
/// <param name="Event">What is to be recorded.</param>
/// <param name="Digest">The same for the same request, to tell a repeat from an id that is used again.</param>
internal sealed record Command(DayEvent Event, string Digest)
{
    /// <summary>Whether the caller gave the event's time.</summary>
    public bool HasTime { get; init; }

    /// <summary>The version of the day in which the caller saw the time that they told.</summary>
    public long? SeenVersion { get; init; }

    public string? Before { get; init; }

    public string? After { get; init; }
}

/// <summary>An event in a day's log.</summary>
/// <param name="Sequence">Its place in the order of recording.</param>
/// <param name="Ticket">The client's, or <see cref="NoTicket"/>.</param>
/// <param name="Event">What happened.</param>
/// <param name="Digest">Of the request; null without one, and once labels are erased.</param>
/// <param name="IsUndone">Whether a later event took it back.</param>
internal sealed record LoggedEvent(long Sequence, int Ticket, DayEvent Event, string? Digest, bool IsUndone = false)
{
    public const int NoTicket = 0;
}
