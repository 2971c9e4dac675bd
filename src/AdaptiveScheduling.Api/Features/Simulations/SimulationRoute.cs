using AdaptiveScheduling.Api.Platform.Documentation;
using AdaptiveScheduling.Api.Platform.Work;
using AdaptiveScheduling.Simulation;

namespace AdaptiveScheduling.Api.Features.Simulations;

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

    private static SimulationResponse Simulate(Problem problem, SimulationOptions options, WorkBudget budget) =>
        SimulationResponse.Of(options, Simulator.Run(problem, options, budget));
}
