using System.ComponentModel.DataAnnotations;
using AdaptiveScheduling.Api.Platform.Requests;
using AdaptiveScheduling.DayPlanning;

namespace AdaptiveScheduling.Api.Features.DayPlans;

/// <summary>A client's members, the same for the day plan and for a desk.</summary>
internal abstract record ClientTerms
{
    /// <summary>The time that this client was told. Only `moves` lets it move.</summary>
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

    /// <summary>The id of the server who sees or saw them; before the start, of the one who must.</summary>
    [Length(1, 200)]
    public string? Server { get; init; }

    /// <summary>The ids of the servers who may see them; any by default.</summary>
    [Length(0, Limits.MaxServers)]
    public string[]? EligibleServers { get; init; }

    /// <summary>Higher goes first, but interrupts nobody; 0 by default.</summary>
    [Range(-DayClient.MaxPriority, DayClient.MaxPriority)]
    public int? Priority { get; init; }

    /// <summary>The least warning that this client needs, in place of the day's.</summary>
    [Range(0, Day.MaxMinutes)]
    public double? NoticeMinutes { get; init; }

    /// <summary>The turnover after this visit, in place of the day's.</summary>
    [Range(0, Day.MaxMinutes)]
    public double? TurnoverMinutes { get; init; }

    /// <summary>The earliest that they can come. If they were promised an earlier time, they are expected at this one.</summary>
    public string? NotBefore { get; init; }

    /// <summary>The latest time that they can be given. One that cannot be met is flagged in `assumptions`.</summary>
    public string? NotAfter { get; init; }

    /// <summary>Their first appointment, once it has moved.</summary>
    public string? BookedFor { get; init; }

    /// <summary>How often their appointment has moved; 0 by default.</summary>
    [Range(0, int.MaxValue)]
    public int? TimesMoved { get; init; }

    /// <summary>False keeps their appointment where it is; true by default.</summary>
    public bool? Movable { get; init; }
}
