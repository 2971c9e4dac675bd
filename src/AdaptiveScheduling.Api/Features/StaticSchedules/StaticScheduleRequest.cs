using System.ComponentModel.DataAnnotations;
using AdaptiveScheduling.Api.Platform.Errors;
using AdaptiveScheduling.Api.Platform.Requests;
using AdaptiveScheduling.Static;

namespace AdaptiveScheduling.Api.Features.StaticSchedules;

internal sealed record StaticScheduleQuestion(Problem Problem, Conditions Conditions, StartingPoint Start);

/// <summary>A day or the rest of one, with what is already settled. Times count from now, in the unit of the mean.</summary>
internal sealed class StaticScheduleRequest : ConditionsRequest, IRequest<StaticScheduleQuestion>
{
    /// <summary>How many of the first clients are here already, those in service included; 0 by default.</summary>
    [Range(0, Limits.MaxIdenticalClients)]
    public int? InSystem { get; init; }

    /// <summary>How long the service under way has lasted; 0 by default. Needs exactly one client in service.</summary>
    [Range(0, double.MaxValue)]
    public double? Elapsed { get; init; }

    /// <summary>Times, in rising order, that are promised to the clients after those present.</summary>
    [Length(0, Limits.MaxIdenticalClients)]
    public double[]? FixedTimes { get; init; }

    /// <summary>The earliest time that may be given to anyone else; 0 by default.</summary>
    [Range(0, Limits.MaxTime)]
    public double? NotBefore { get; init; }

    /// <summary>Refused unless it is 0: a fixed schedule keeps nobody standing by, so it has no delay to weigh.</summary>
    [Range(0.0, 1.0)]
    public double? DelayWeight { get; init; }

    public StaticScheduleQuestion Check()
    {
        var errors = new FieldErrors();
        var conditions = CheckConditions(errors);
        var start = new StartingPoint
        {
            InSystem = InSystem ?? 0,
            Elapsed = Elapsed ?? 0,
            FixedTimes = FixedTimes ?? [],
            NotBefore = NotBefore ?? 0,
        };
        RefuseDelayWeight(errors);
        CheckElapsed(inService: Math.Min(start.InSystem, conditions.ServerCount), errors);
        CheckOrder(start.FixedTimes, errors);
        var problem = CheckProblem(errors);
        CheckCounts(start, problem.ClientCount);
        return new(problem, conditions, start);
    }

    private static void CheckOrder(IReadOnlyList<double> fixedTimes, FieldErrors errors)
    {
        foreach (var (index, time) in fixedTimes.Index())
        {
            if (time < (index == 0 ? 0 : fixedTimes[index - 1]) || time > Limits.MaxTime)
            {
                errors.Add(
                    $"fixedTimes[{index}]",
                    ErrorCodes.OutOfRange,
                    $"Must be {Allowed.Number(0, Limits.MaxTime)}, and no earlier than the one before.");
            }
        }
    }

    private static void CheckCounts(StartingPoint start, int clientCount)
    {
        if (start.InSystem > clientCount)
        {
            throw FieldErrors.Of("inSystem", ErrorCodes.OutOfRange, $"Must be from 0 to the number of clients, {clientCount}.");
        }

        if (start.FixedTimes.Count > clientCount - start.InSystem)
        {
            throw FieldErrors.Of(
                "fixedTimes",
                ErrorCodes.WrongLength,
                $"May hold one time per client who is not here yet: {clientCount - start.InSystem}.");
        }
    }

    private void RefuseDelayWeight(FieldErrors errors)
    {
        if (DelayWeight > 0)
        {
            errors.Add(
                "delayWeight",
                ErrorCodes.Conflict,
                "A fixed schedule keeps nobody standing by, so this route cannot honour it. "
                + "Leave it out, or use /v1/simulation or /v1/day-plan.");
        }
    }

    private void CheckElapsed(int inService, FieldErrors errors)
    {
        if (Elapsed > 0 && inService != 1)
        {
            errors.Add("elapsed", ErrorCodes.Conflict, inService == 0
                ? "Needs a client in service: give an inSystem of 1 or more."
                : $"Describes one visit, but {inService} are under way. "
                    + "Leave it out to take them as just begun, or use /v1/day-plan, which takes each one's start.");
        }
    }
}
