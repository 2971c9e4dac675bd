using AdaptiveScheduling.DayPlanning;
using NodaTime;

namespace AdaptiveScheduling.Desks.Days;

/// <summary>Something to be said: to the webhook, and for some types to the client.</summary>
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
    public const string Delayed = "client.delayed";
    public const string CancelledByPractice = "client.cancelledByPractice";
    public const string Offered = "client.offered";
    public const string Accepted = "client.accepted";
    public const string Confirmed = "client.confirmed";
    public const string Declined = "client.declined";
    public const string Replied = "client.replied";
    public const string TookBack = "client.tookBack";
    public const string Window = "client.window";
    public const string OnTheWay = "client.onTheWay";
    public const string Link = "client.link";

    /// <summary>After this long a message shows in the day, so that a person can phone.</summary>
    public static readonly Duration Overdue = Duration.FromMinutes(2);

    // "Come now" has passed as soon as it is said, yet must go out.
    private static readonly Duration ShortestLife = Duration.FromMinutes(1);

    // What a client says concerns one working day.
    private static readonly Duration LifeWithoutTime = Duration.FromHours(12);

    /// <summary>The time that it is about: their own, the one offered, or for a delay their likely start.</summary>
    public Instant? Appointment { get; init; }

    public Instant? MovedFrom { get; init; }

    /// <summary>The time on another date that this one replaces.</summary>
    public Instant? RebookedFrom { get; init; }

    /// <summary>When a late client will be here, or when an offer expires.</summary>
    public Instant? Until { get; init; }

    /// <summary>On a round: the end of the window that begins at <see cref="Appointment"/>.</summary>
    public Instant? WindowEnd { get; init; }

    /// <summary>The version of the day that brought it.</summary>
    public long Version { get; init; }

    public Instant ExpiresAt => (Type, Appointment) switch
    {
        (Offered, _) => Until.GetValueOrDefault(),
        (Window, _) => WindowEnd.GetValueOrDefault(),
        (OnTheWay or Due or Told or Moved or Delayed or Link, { } time) =>
            Instant.Max(time, Instant.Min(At, time) + ShortestLife),
        _ => Instant.Max(Appointment ?? At, At + LifeWithoutTime),
    };

    /// <summary>
    /// False once a later message has overtaken it, or the client has come, cancelled or been given another time.
    /// </summary>
    public bool Stands(DayState day) => Type switch
    {
        Due => day.Due.GetValueOrDefault(Ticket)?.Sequence == Sequence,
        Told or Moved => day.Told.GetValueOrDefault(Ticket)?.Sequence == Sequence
            && day.Holder(Ticket) is { IsExpected: true } client
            && client.Appointment == Appointment,
        Delayed => day.Holder(Ticket) is { HasBegun: false, IsAbsent: false } client && client.Members.WarnedOf == Appointment,
        Offered => day.Holder(Ticket) is { IsExpected: true } client && client.Dialogue.Offer?.Until == Until,
        CancelledByPractice => day.Holder(Ticket) is null or { IsAbsent: true },
        Window => day.Holder(Ticket) is { IsExpected: true, Appointment: null } client
            && client.Members.Window == new TimeWindow(Appointment.GetValueOrDefault(), WindowEnd.GetValueOrDefault()),
        OnTheWay => day.Holder(Ticket) is { IsExpected: true, Members.LeftForAt: not null },
        Link => day.Holder(Ticket) is { IsExpected: true },
        _ => true,
    };
}
