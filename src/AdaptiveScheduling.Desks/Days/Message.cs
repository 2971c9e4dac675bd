using NodaTime;

namespace AdaptiveScheduling.Desks.Days;

/// <summary>Something to be said through the webhook.</summary>
/// <param name="Id">Its `webhook-id`, the same for every attempt.</param>
/// <param name="Sequence">Its place among the day's messages.</param>
/// <param name="Ticket">The client whom it is about.</param>
/// <param name="Type">One of the constants here.</param>
/// <param name="At">When it arose.</param>
internal sealed record Message(string Id, long Sequence, int Ticket, string Type, Instant At)
{
    public const string Due = "client.due";
    public const string Told = "client.told";
    public const string Moved = "client.moved";
    public const string Arrived = "client.arrived";
    public const string Late = "client.late";
    public const string Cancelled = "client.cancelled";

    /// <summary>After this long a message shows in the day, so that a person can phone.</summary>
    public static readonly Duration Overdue = Duration.FromMinutes(2);

    // "Come now" has passed as soon as it is said, yet must go out.
    private static readonly Duration ShortestLife = Duration.FromMinutes(1);

    // What a client says concerns one working day.
    private static readonly Duration LifeWithoutTime = Duration.FromHours(12);

    public Instant? Appointment { get; init; }

    public Instant? MovedFrom { get; init; }

    public Instant? Until { get; init; }

    /// <summary>The version of the day that brought it.</summary>
    public long Version { get; init; }

    public Instant ExpiresAt =>
        Appointment is { } time ? Instant.Max(time, Instant.Min(At, time) + ShortestLife) : At + LifeWithoutTime;

    /// <summary>
    /// False once a later message has overtaken it, or the client has come, cancelled or been given another time.
    /// </summary>
    public bool Stands(DayState day) => Type switch
    {
        Due => day.Due.GetValueOrDefault(Ticket)?.Sequence == Sequence,
        Told or Moved => day.Told.GetValueOrDefault(Ticket)?.Sequence == Sequence
            && day.Holder(Ticket) is { IsExpected: true } client
            && client.Appointment == Appointment,
        _ => true,
    };
}
