using System.ComponentModel.DataAnnotations;
using AdaptiveScheduling.Api.Platform.Errors;
using AdaptiveScheduling.Api.Platform.Requests;
using AdaptiveScheduling.DayPlanning;
using AdaptiveScheduling.Simulation;

namespace AdaptiveScheduling.Api.Features.Simulations;

/// <summary>A day, and the policy to play on it.</summary>
internal sealed class SimulationRequest : ConditionsRequest, IRequest<(Problem Problem, SimulationOptions Options)>
{
    /// <summary>The policy. `callAhead` and `runningLate` need `notice`; `dynamic` and `myopic` are for one server.</summary>
    [Aside("asRun and asBooked need a log, so only /v1/history/backtest gives them")]
    public required SchedulingPolicy Policy { get; init; }

    /// <summary>The number of days; 10,000 by default.</summary>
    [Range(2, Limits.MaxRuns)]
    public int? Runs { get; init; }

    /// <summary>The same seed gives the same days under every policy; 0 by default.</summary>
    public long? Seed { get; init; }

    /// <summary>The service time that really holds for every client, if it differs from the one planned on.</summary>
    public ServiceTimeRequest? Actual { get; init; }

    /// <summary>For `callAhead` and `runningLate`: the least warning that a client gets, in the unit of the mean.</summary>
    [Range(0, Limits.MaxTime)]
    public double? Notice { get; init; }

    /// <summary>θ: what standing by elsewhere costs, as a share of waiting; 0 by default.</summary>
    [Range(0.0, 1.0)]
    public double? DelayWeight { get; init; }

    /// <summary>For `equalSlots` and `runningLate`: one server's slot; the mean with its turnover by default.</summary>
    [Range(0, Limits.MaxMean)]
    public double? Slot { get; init; }

    /// <summary>For `runningLate`: how far it may go in moving clients.</summary>
    public SimulatedMovesRequest? Moves { get; init; }

    public (Problem Problem, SimulationOptions Options) Check()
    {
        var errors = new FieldErrors();
        var conditions = CheckConditions(errors) with { DelayWeight = DelayWeight ?? 0 };
        CheckNotice(errors);
        CheckPolicy(conditions, errors);
        var options = new SimulationOptions(Policy, Runs ?? 10_000, Seed ?? 0)
        {
            Actual = Actual?.Check("actual", errors),
            Notice = Notice,
            Conditions = conditions,
            Slot = Slot,
            MaxMoves = Moves?.MaxPerClient,
            LeastMove = Moves?.MinMinutes,
        };
        return (CheckProblem(errors), options);
    }

    private static void Refuse(string field, string policies, FieldErrors errors) =>
        errors.Add(field, ErrorCodes.Conflict, $"Is only for {policies}. Choose another policy, or leave {field} out.");

    private void CheckNotice(FieldErrors errors)
    {
        if (SchedulingRule.TakesNotice(Policy) && Notice is null)
        {
            var policy = ApiJson.Name(Policy.ToString());
            errors.Add("notice", ErrorCodes.Required, $"Is required for {policy}: {Allowed.Number(0, Limits.MaxTime)}.");
        }
        else if (!SchedulingRule.TakesNotice(Policy) && Notice is not null)
        {
            Refuse("notice", "callAhead and runningLate", errors);
        }
    }

    private void CheckPolicy(Conditions conditions, FieldErrors errors)
    {
        if (!SchedulingRule.CanPlay(Policy, conditions))
        {
            errors.Add("serverCount", ErrorCodes.Conflict, "This policy is for one server. For several, use callAhead.");
        }

        if (Slot is not null && Policy is not (SchedulingPolicy.EqualSlots or SchedulingPolicy.RunningLate))
        {
            Refuse("slot", "equalSlots and runningLate", errors);
        }

        if (Moves is not null && Policy != SchedulingPolicy.RunningLate)
        {
            Refuse("moves", "runningLate", errors);
        }
    }
}

/// <summary>How far a simulated desk may go in moving promises.</summary>
internal sealed class SimulatedMovesRequest
{
    /// <summary>How often one client may be moved; 2 by default.</summary>
    [Range(0, MoveLimits.MostPerClient)]
    public int? MaxPerClient { get; init; }

    /// <summary>The smallest move, in the unit of the mean; two thirds of a mean by default.</summary>
    [Range(0, Limits.MaxTime)]
    public double? MinMinutes { get; init; }
}
