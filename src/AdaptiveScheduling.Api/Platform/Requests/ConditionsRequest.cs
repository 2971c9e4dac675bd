using System.ComponentModel.DataAnnotations;
using AdaptiveScheduling.Api.Platform.Errors;

namespace AdaptiveScheduling.Api.Platform.Requests;

/// <summary>A day with what a real one adds: several servers, turnover, no-shows and a closing time.</summary>
internal abstract class ConditionsRequest : ProblemRequest
{
    /// <summary>The servers who share one queue, first come first served; 1 by default.</summary>
    [Range(1, Limits.MaxServers)]
    public int? ServerCount { get; init; }

    /// <summary>How long a server is kept after each visit, in the unit of the mean; 0 by default. It is not idle time.</summary>
    [Range(0, Limits.MaxMean)]
    public double? Turnover { get; init; }

    /// <summary>The chance that a client does not come; 0 by default.</summary>
    [Range(0, Limits.MaxNoShowProbability)]
    public double? NoShowProbability { get; init; }

    /// <summary>γ: adds γ × overtime to the cost; 0 by default. Needs `closesAt`.</summary>
    [Range(0, Limits.MaxOvertimeWeight)]
    public double? OvertimeWeight { get; init; }

    /// <summary>When overtime begins, counted from time 0 in the unit of the mean. It lasts until the last visit ends.</summary>
    [Range(0, Limits.MaxTime)]
    public double? ClosesAt { get; init; }

    /// <summary>The conditions. They hold only if no error was added.</summary>
    protected Conditions CheckConditions(FieldErrors errors)
    {
        if (OvertimeWeight > 0 && ClosesAt is null)
        {
            errors.Add(
                "overtimeWeight",
                ErrorCodes.Conflict,
                "Needs closesAt: the time at which overtime begins, counted from 0 in the unit of the mean.");
        }

        return new()
        {
            ServerCount = ServerCount ?? 1,
            Turnover = Turnover ?? 0,
            NoShowProbability = NoShowProbability ?? 0,
            OvertimeWeight = OvertimeWeight ?? 0,
            ClosesAt = ClosesAt,
        };
    }
}
