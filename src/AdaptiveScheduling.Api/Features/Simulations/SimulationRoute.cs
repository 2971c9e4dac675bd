using System.ComponentModel.DataAnnotations;
using AdaptiveScheduling.Api.Platform.Documentation;
using AdaptiveScheduling.Api.Platform.Errors;
using AdaptiveScheduling.Api.Platform.Requests;
using AdaptiveScheduling.Api.Platform.Work;
using AdaptiveScheduling.Simulation;

namespace AdaptiveScheduling.Api.Features.Simulations;

/// <summary>A day, and the policy to play on it.</summary>
internal sealed class SimulationRequest : ProblemRequest, IRequest<(Problem Problem, SimulationOptions Options)>
{
    /// <summary>The policy. `callAhead` needs `notice`.</summary>
    public required SchedulingPolicy Policy { get; init; }

    /// <summary>The number of days; 10,000 by default.</summary>
    [Range(2, Limits.MaxRuns)]
    public int? Runs { get; init; }

    /// <summary>The same seed gives the same days under every policy; 0 by default.</summary>
    public long? Seed { get; init; }

    /// <summary>The service time that really holds for every client, if it differs from the one planned on.</summary>
    public ServiceTimeRequest? Actual { get; init; }

    /// <summary>For `callAhead`: the least warning that a client gets, in the unit of the mean.</summary>
    [Range(0, Limits.MaxTime)]
    public double? Notice { get; init; }

    public (Problem Problem, SimulationOptions Options) Check()
    {
        var errors = new FieldErrors();
        if (Policy == SchedulingPolicy.CallAhead == Notice is null)
        {
            errors.Add("notice", Notice is null ? ErrorCodes.Required : ErrorCodes.Conflict, Notice is null
                ? $"Is required for callAhead: {Allowed.Number(0, Limits.MaxTime)}."
                : "Only the policy callAhead takes a notice. Choose that policy, or leave notice out.");
        }

        var options = new SimulationOptions(Policy, Runs ?? 10_000, Seed ?? 0)
        {
            Actual = Actual?.Check("actual", errors),
            Notice = Notice,
        };
        return (CheckProblem(errors), options);
    }
}

/// <summary>The outcome of the simulated days, in the unit of the mean.</summary>
/// <param name="Runs">The number of days.</param>
/// <param name="Seed">The seed that they came from.</param>
/// <param name="Cost">ω × idle time + (1 − ω) × waiting.</param>
/// <param name="Idle">The server's idle time from the first appointment to the last.</param>
/// <param name="Waiting">All clients' waiting, added up.</param>
/// <param name="Makespan">The time from the first appointment to the end of the last service.</param>
internal sealed record SimulationResponse(
    int Runs, long Seed, Simulated Cost, Simulated Idle, Simulated Waiting, Simulated Makespan);

/// <summary>A quantity over many days.</summary>
/// <param name="Mean">Its mean.</param>
/// <param name="StandardError">The standard error of that mean.</param>
/// <param name="P025">The value that one day in forty stays under.</param>
/// <param name="P50">The median.</param>
/// <param name="P975">The value that one day in forty exceeds.</param>
internal sealed record Simulated(double Mean, double StandardError, double P025, double P50, double P975)
{
    public static Simulated Of(Estimate estimate) =>
        new(estimate.Mean, estimate.StandardError, estimate.P025, estimate.P50, estimate.P975);
}

internal static class SimulationRoute
{
    public static void MapSimulation(this IEndpointRouteBuilder routes)
    {
        var queue = routes.ServiceProvider.GetRequiredService<WorkQueue>();
        routes.MapComputed<SimulationRequest, (Problem Problem, SimulationOptions Options)>(
                "/simulation",
                (request, budget) => Simulate(request.Problem, request.Options with { MaxThreads = queue.SpareThreads }, budget),
                """
                {
                  "idleWeight": 0.5, "serviceTime": { "mean": 20, "scv": 0.5 }, "clientCount": 15,
                  "policy": "callAhead", "notice": 30, "runs": 10000, "seed": 1
                }
                """)
            .Describe<SimulationResponse>(
                "postSimulation",
                "Planning",
                "Play a policy on many sampled days",
                "Shows how good and bad days differ. The same seed always gives the same answer.");
    }

    private static SimulationResponse Simulate(Problem problem, SimulationOptions options, WorkBudget budget)
    {
        var (cost, idle, waiting, makespan) = Simulator.Run(problem, options, budget);
        return new(
            options.Runs, options.Seed, Simulated.Of(cost), Simulated.Of(idle), Simulated.Of(waiting), Simulated.Of(makespan));
    }
}
