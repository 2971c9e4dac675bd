using AdaptiveScheduling.ServiceTimes;
using NodaTime;

namespace AdaptiveScheduling.DayPlanning;

/// <summary>A day as a booking system knows it. Service times are in minutes.</summary>
/// <param name="Now">The moment to plan from.</param>
/// <param name="IdleWeight">ω, from 0.01 to 0.99.</param>
/// <param name="Clients">Up to 500. Those without a time are called in this order.</param>
public sealed record Day(Instant Now, double IdleWeight, IReadOnlyList<DayClient> Clients)
{
    /// <summary>The longest mean service time, notice and grace, in minutes: a week.</summary>
    public const double MaxMinutes = 7 * 24 * 60;

    /// <summary>The highest rate of walk-ins.</summary>
    public const double MaxWalkInsPerHour = 60;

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

    /// <summary>Up to 20; several need <see cref="NoticeMinutes"/>. Empty stands for one server without a name.</summary>
    public IReadOnlyList<DayServer> Servers { get; init; } = [];

    /// <summary>How long a server is kept after each visit, unless the client has their own.</summary>
    public double TurnoverMinutes { get; init; }

    /// <summary>Whom a free server takes.</summary>
    public QueueOrder QueueOrder { get; init; }

    /// <summary>How far from their appointment clients come; punctually if null.</summary>
    public Lateness? Lateness { get; init; }

    /// <summary>The rate, up to 60, at which clients come unannounced until <see cref="ClosesAt"/>.</summary>
    public double WalkInsPerHour { get; init; }

    /// <summary>The visit of a walk-in to come, and of one more client. By default, the commonest of the day.</summary>
    public ServiceTime? UsualServiceTime { get; init; }

    /// <summary>Lets promises move later when the day runs late. It needs <see cref="NoticeMinutes"/>.</summary>
    public MoveLimits? Moves { get; init; }

    /// <summary>θ, from 0 to 1: what standing by elsewhere costs, as a share of waiting on the spot.</summary>
    public double DelayWeight { get; init; }

    /// <summary>γ, from 0 to 100: what a minute of overtime costs. Above 0 it needs <see cref="ClosesAt"/>.</summary>
    public double OvertimeWeight { get; init; }

    internal int ServerCount => Math.Max(1, Servers.Count);

    internal ServiceTime? Usual => UsualServiceTime ?? Clients.Select(client => client.ServiceTime).OfType<ServiceTime>()
        .CountBy(service => service).OrderByDescending(kind => kind.Value).Select(kind => kind.Key).FirstOrDefault();
}

/// <summary>Whom a free server takes, among those of the highest priority.</summary>
public enum QueueOrder
{
    /// <summary>Whoever came first.</summary>
    Arrival,

    /// <summary>Whoever was due first. Walk-ins and those later than the grace go behind booked clients who are due.</summary>
    Appointment,
}
