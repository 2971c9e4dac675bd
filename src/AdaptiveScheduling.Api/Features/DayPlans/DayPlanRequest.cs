using System.ComponentModel.DataAnnotations;
using AdaptiveScheduling.Api.Platform.Errors;
using AdaptiveScheduling.Api.Platform.Requests;
using AdaptiveScheduling.DayPlanning;
using NodaTime;

namespace AdaptiveScheduling.Api.Features.DayPlans;

/// <summary>
/// The day as a booking system knows it. Durations are in minutes. Times are ISO 8601 with an offset, such as
/// `2026-03-09T09:41:00-04:00`, or without one if `timeZone` is given.
/// </summary>
internal sealed class DayPlanRequest : IRequest<Func<Instant, Day>>
{
    /// <summary>The moment to plan from; the server's clock by default.</summary>
    public string? Now { get; init; }

    /// <summary>
    /// An IANA zone such as `America/New_York`, for rounding and for the answer's offsets; else the offset of `now`.
    /// </summary>
    public string? TimeZone { get; init; }

    /// <summary>Nobody is given an earlier time, and rounding counts from here.</summary>
    public string? OpensAt { get; init; }

    /// <summary>Overtime counts from here.</summary>
    public string? ClosesAt { get; init; }

    /// <summary>ω: a day costs ω × idle time + (1 − ω) × waiting. Higher books clients closer together.</summary>
    [Range(Limits.MinIdleWeight, Limits.MaxIdleWeight)]
    public required double IdleWeight { get; init; }

    /// <summary>
    /// The least warning that a client gets. Without it, the next client is told when no promise is outstanding.
    /// </summary>
    [Range(0, Day.MaxMinutes)]
    public double? NoticeMinutes { get; init; }

    /// <summary>Gives only times this far apart on the local clock, counted from `opensAt` or else from midnight.</summary>
    [Range(0.016, 1440)]
    public double? RoundToMinutes { get; init; }

    /// <summary>How long after their appointment a missing client is still expected; 10 by default.</summary>
    [Range(0, Day.MaxMinutes)]
    public double? GraceMinutes { get; init; }

    /// <summary>The usual visit: for clients without their own, for walk-ins to come, and for `roomFor`.</summary>
    public ServiceTimeRequest? ServiceTime { get; init; }

    /// <summary>One by default. Several need `noticeMinutes`, which may be 0.</summary>
    [Length(1, Limits.MaxServers)]
    public DayServerRequest[]? Servers { get; init; }

    /// <summary>How long a server is kept after each visit, as for cleaning; 0 by default.</summary>
    [Range(0, Day.MaxMinutes)]
    public double? TurnoverMinutes { get; init; }

    /// <summary>Whom a free server takes: who came first (`arrival`, the default), or who was due first.</summary>
    public QueueOrder? QueueOrder { get; init; }

    /// <summary>How far from their appointment clients come; punctually by default.</summary>
    public LatenessRequest? Lateness { get; init; }

    /// <summary>The rate at which clients come unannounced, until `closesAt`.</summary>
    [Range(0, Day.MaxWalkInsPerHour)]
    public double? WalkInsPerHour { get; init; }

    /// <summary>Lets promises move later when the day runs late; `{}` takes the defaults. Needs `noticeMinutes`.</summary>
    public MovesRequest? Moves { get; init; }

    /// <summary>θ: what a minute of standing by elsewhere costs, as a share of a minute of waiting; 0 by default.</summary>
    [Range(0.0, 1.0)]
    public double? DelayWeight { get; init; }

    /// <summary>γ: what a minute of overtime costs; 0 by default. Needs `closesAt`.</summary>
    [Range(0, Limits.MaxOvertimeWeight)]
    public double? OvertimeWeight { get; init; }

    /// <summary>Everyone of the day. Those without a time are called in this order; timestamps outrank it.</summary>
    [Length(0, Limits.MaxDayClients)]
    public required DayClientRequest[] Clients { get; init; }

    /// <summary>The day, once the server's clock is known.</summary>
    public Func<Instant, Day> Check()
    {
        var errors = new FieldErrors();
        var times = new Timestamps(TimeZone, errors);
        var (now, opensAt, closesAt) = (times.Read(Now, "now"), times.Read(OpensAt, "opensAt"), times.Read(ClosesAt, "closesAt"));
        var common = ServiceTime?.Check("serviceTime", errors);
        DayClient[] clients = [.. Clients.Select((client, index) => client.Check($"clients[{index}]", common, times, errors))];
        DayServer[] servers = [.. (Servers ?? []).Select((server, index) => server.Check($"servers[{index}]", times))];
        var lateness = Lateness?.Check("lateness", errors);
        errors.ThrowIfAny();
        var day = new Day(default, IdleWeight, clients)
        {
            Zone = times.Zone,
            OpensAt = opensAt,
            ClosesAt = closesAt,
            NoticeMinutes = NoticeMinutes,
            RoundToMinutes = RoundToMinutes,
            UsualServiceTime = common,
            Servers = servers,
            TurnoverMinutes = TurnoverMinutes ?? 0,
            QueueOrder = QueueOrder ?? DayPlanning.QueueOrder.Arrival,
            Lateness = lateness,
            WalkInsPerHour = WalkInsPerHour ?? 0,
            Moves = Moves?.ToLimits(),
            DelayWeight = DelayWeight ?? 0,
            OvertimeWeight = OvertimeWeight ?? 0,
        };
        return serverClock => day with { Now = now ?? serverClock, GraceMinutes = GraceMinutes ?? day.GraceMinutes };
    }
}
