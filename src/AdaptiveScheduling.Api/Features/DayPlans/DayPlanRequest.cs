using System.ComponentModel.DataAnnotations;
using AdaptiveScheduling.Api.Platform.Errors;
using AdaptiveScheduling.Api.Platform.Requests;
using AdaptiveScheduling.DayPlanning;
using AdaptiveScheduling.ServiceTimes;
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

    /// <summary>For clients without their own.</summary>
    public ServiceTimeRequest? ServiceTime { get; init; }

    /// <summary>Everyone of the day. Those without a time are called in this order; timestamps outrank it.</summary>
    [Length(0, Limits.MaxListedClients)]
    public required DayClientRequest[] Clients { get; init; }

    /// <summary>The day, once the server's clock is known.</summary>
    public Func<Instant, Day> Check()
    {
        var errors = new FieldErrors();
        var times = new Timestamps(TimeZone, errors);
        var (now, opensAt, closesAt) = (times.Read(Now, "now"), times.Read(OpensAt, "opensAt"), times.Read(ClosesAt, "closesAt"));
        var common = ServiceTime?.Check("serviceTime", errors);
        DayClient[] clients = [.. Clients.Select((client, index) => client.Check($"clients[{index}]", common, times, errors))];
        errors.ThrowIfAny();
        var day = new Day(default, IdleWeight, clients)
        {
            Zone = times.Zone,
            OpensAt = opensAt,
            ClosesAt = closesAt,
            NoticeMinutes = NoticeMinutes,
            RoundToMinutes = RoundToMinutes,
        };
        return serverClock => day with { Now = now ?? serverClock, GraceMinutes = GraceMinutes ?? day.GraceMinutes };
    }
}

/// <summary>What is on record about one client.</summary>
internal sealed class DayClientRequest
{
    /// <summary>Unique within the day. It comes back in the answer, and is never stored or logged.</summary>
    [Length(1, 200)]
    public required string Id { get; init; }

    /// <summary>The time that this client was told. It never moves.</summary>
    public string? Appointment { get; init; }

    /// <summary>When the client came.</summary>
    public string? ArrivedAt { get; init; }

    /// <summary>When the service began.</summary>
    public string? StartedAt { get; init; }

    /// <summary>When the service ended.</summary>
    public string? FinishedAt { get; init; }

    /// <summary>True if the client has cancelled, failed to come, or left unserved.</summary>
    public bool? Absent { get; init; }

    /// <summary>The chance that a client who is not here yet will not come; 0 by default.</summary>
    [Range(0.0, 1.0)]
    public double? NoShowProbability { get; init; }

    /// <summary>This client's own service time, in minutes.</summary>
    public ServiceTimeRequest? ServiceTime { get; init; }

    public DayClient Check(string path, ServiceTime? common, Timestamps times, FieldErrors errors) =>
        new(Id, ServiceTime is null ? common : ServiceTime.Check($"{path}.serviceTime", errors))
        {
            Appointment = times.Read(Appointment, $"{path}.appointment", Id),
            ArrivedAt = times.Read(ArrivedAt, $"{path}.arrivedAt", Id),
            StartedAt = times.Read(StartedAt, $"{path}.startedAt", Id),
            FinishedAt = times.Read(FinishedAt, $"{path}.finishedAt", Id),
            Absent = Absent ?? false,
            NoShowProbability = NoShowProbability ?? 0,
        };
}
