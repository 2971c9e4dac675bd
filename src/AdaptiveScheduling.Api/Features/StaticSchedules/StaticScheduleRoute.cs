using System.ComponentModel.DataAnnotations;
using AdaptiveScheduling.Api.Platform.Documentation;
using AdaptiveScheduling.Api.Platform.Errors;
using AdaptiveScheduling.Api.Platform.Requests;
using AdaptiveScheduling.Api.Platform.Work;
using AdaptiveScheduling.Static;

namespace AdaptiveScheduling.Api.Features.StaticSchedules;

/// <summary>A day or the rest of one, with what is already settled. Times count from now, in the unit of the mean.</summary>
internal sealed class StaticScheduleRequest : ProblemRequest, IRequest<(Problem Problem, StartingPoint Start)>
{
    /// <summary>How many of the first clients are here already, the one in service included; 0 by default.</summary>
    [Range(0, Limits.MaxIdenticalClients)]
    public int? InSystem { get; init; }

    /// <summary>How long the service under way has lasted; 0 by default. Needs `inSystem`.</summary>
    [Range(0, double.MaxValue)]
    public double? Elapsed { get; init; }

    /// <summary>Times, in rising order, that are promised to the clients after those present.</summary>
    [Length(0, Limits.MaxIdenticalClients)]
    public double[]? FixedTimes { get; init; }

    /// <summary>The earliest time that may be given to anyone else; 0 by default.</summary>
    [Range(0, Limits.MaxTime)]
    public double? NotBefore { get; init; }

    public (Problem Problem, StartingPoint Start) Check()
    {
        var errors = new FieldErrors();
        var start = new StartingPoint
        {
            InSystem = InSystem ?? 0,
            Elapsed = Elapsed ?? 0,
            FixedTimes = FixedTimes ?? [],
            NotBefore = NotBefore ?? 0,
        };
        if (start is { InSystem: 0, Elapsed: > 0 })
        {
            errors.Add("elapsed", ErrorCodes.Conflict, "Needs a client in service: give an inSystem of 1 or more.");
        }

        foreach (var (index, time) in start.FixedTimes.Index())
        {
            if (time < (index == 0 ? 0 : start.FixedTimes[index - 1]) || time > Limits.MaxTime)
            {
                errors.Add(
                    $"fixedTimes[{index}]",
                    ErrorCodes.OutOfRange,
                    $"Must be {Allowed.Number(0, Limits.MaxTime)}, and no earlier than the one before.");
            }
        }

        var problem = CheckProblem(errors);
        if (start.InSystem > problem.ClientCount)
        {
            throw FieldErrors.Of(
                "inSystem", ErrorCodes.OutOfRange, $"Must be from 0 to the number of clients, {problem.ClientCount}.");
        }

        return start.FixedTimes.Count > problem.ClientCount - start.InSystem
            ? throw FieldErrors.Of(
                "fixedTimes",
                ErrorCodes.WrongLength,
                $"May hold one time per client who is not here yet: {problem.ClientCount - start.InSystem}.")
            : (problem, start);
    }
}

/// <summary>The best fixed schedule, in the unit of the mean.</summary>
/// <param name="AppointmentTimes">From now, one per client who is not here yet.</param>
/// <param name="ExpectedCost">ω × idle time + (1 − ω) × waiting.</param>
/// <param name="ExpectedIdle">The server's idle time from now to the last appointment.</param>
/// <param name="ExpectedWaiting">The sum of `expectedWaits`.</param>
/// <param name="ExpectedWaits">One per client of the request. For those already here it is what remains of their wait.</param>
internal sealed record StaticScheduleResponse(
    double[] AppointmentTimes, double ExpectedCost, double ExpectedIdle, double ExpectedWaiting, double[] ExpectedWaits);

internal static class StaticScheduleRoute
{
    public static void MapStaticSchedule(this IEndpointRouteBuilder routes) => routes
        .MapComputed<StaticScheduleRequest, (Problem Problem, StartingPoint Start)>(
            "/static-schedule",
            (request, budget) =>
            {
                var best = StaticScheduler.Optimize(request.Problem, request.Start, budget);
                return new StaticScheduleResponse(
                    best.AppointmentTimes, best.ExpectedCost, best.ExpectedIdle, best.ExpectedWaiting, best.ExpectedWaits);
            },
            """{ "idleWeight": 0.5, "serviceTime": { "mean": 20, "scv": 0.5 }, "clientCount": 10 }""")
        .Describe<StaticScheduleResponse>(
            "postStaticSchedule",
            "Planning",
            "The best schedule that is fixed in advance",
            "For a fresh day, or from a state under way. With a `fixedTimes` for everyone it prices your own schedule.");
}
