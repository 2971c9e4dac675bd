using AdaptiveScheduling.ServiceTimes;
using NodaTime;

namespace AdaptiveScheduling.DayPlanning;

/// <summary>A day as a booking system knows it. Service times are in minutes.</summary>
/// <param name="Now">The moment to plan from.</param>
/// <param name="IdleWeight">ω, from 0.01 to 0.99.</param>
/// <param name="Clients">Up to 200. Those without a time are called in this order.</param>
public sealed record Day(Instant Now, double IdleWeight, IReadOnlyList<DayClient> Clients)
{
    /// <summary>The longest mean service time, notice and grace, in minutes: a week.</summary>
    public const double MaxMinutes = 7 * 24 * 60;

    /// <summary>The zone whose clock appointments are rounded on.</summary>
    public DateTimeZone Zone { get; init; } = DateTimeZone.Utc;

    /// <summary>Nobody is given an earlier time, and rounding counts from here.</summary>
    public Instant? OpensAt { get; init; }

    /// <summary>Overtime counts from here.</summary>
    public Instant? ClosesAt { get; init; }

    /// <summary>
    /// The least warning that a client gets. Without it, the next client is told when the last one told arrives.
    /// </summary>
    public double? NoticeMinutes { get; init; }

    /// <summary>The spacing of the times that may be given: a whole number of seconds, up to a day.</summary>
    public double? RoundToMinutes { get; init; }

    /// <summary>How long after their appointment a missing client is still expected.</summary>
    public double GraceMinutes { get; init; } = 10;
}

/// <summary>What is on record about one client.</summary>
/// <param name="Id">Unique within the day.</param>
/// <param name="ServiceTime">In minutes. It may be null for a client who is done or absent.</param>
public sealed record DayClient(string Id, ServiceTime? ServiceTime)
{
    /// <summary>The time that the client was told. It never moves.</summary>
    public Instant? Appointment { get; init; }

    /// <summary>When the client came.</summary>
    public Instant? ArrivedAt { get; init; }

    /// <summary>When the service began.</summary>
    public Instant? StartedAt { get; init; }

    /// <summary>When the service ended.</summary>
    public Instant? FinishedAt { get; init; }

    /// <summary>Whether the client has cancelled, failed to come, or left unserved.</summary>
    public bool Absent { get; init; }

    /// <summary>The chance, from 0 to 1, that a client who is not here yet will not come.</summary>
    public double NoShowProbability { get; init; }

    internal ClientStatus Status =>
        Absent ? ClientStatus.Absent
        : FinishedAt is not null ? ClientStatus.Done
        : StartedAt is not null ? ClientStatus.InService
        : ArrivedAt is not null ? ClientStatus.Waiting
        : Appointment is not null ? ClientStatus.Promised
        : ClientStatus.Unscheduled;
}
