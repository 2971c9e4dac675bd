using AdaptiveScheduling.Api.Platform.Documentation;
using AdaptiveScheduling.Api.Platform.Requests;
using AdaptiveScheduling.Api.Platform.Work;
using AdaptiveScheduling.Sequencing;

namespace AdaptiveScheduling.Api.Features.Sequences;

/// <summary>A day whose `clients` may be served in any order.</summary>
internal sealed class SequenceRequest : ProblemRequest, IRequest<Problem>
{
    public Problem Check() => CheckProblem(new());
}

/// <summary>An order of service.</summary>
/// <param name="Order">Positions in the request's list, from 0, in the order in which to serve them.</param>
/// <param name="ExpectedCost">The day's cost in that order under the dynamic policy, in the unit of the mean.</param>
/// <param name="GivenOrderCost">The same in the order of the request.</param>
/// <param name="ProvenOptimal">Whether every distinct order was tried.</param>
internal sealed record SequenceResponse(int[] Order, double ExpectedCost, double GivenOrderCost, bool ProvenOptimal);

internal static class SequenceRoute
{
    public static void MapSequence(this IEndpointRouteBuilder routes) => routes
        .MapComputed<SequenceRequest, Problem>(
            "/sequence",
            (problem, budget) =>
            {
                var best = Sequencer.BestOrder(problem, budget);
                return new SequenceResponse(best.Order, best.ExpectedCost, best.GivenOrderCost, best.ProvenOptimal);
            },
            """
            {
              "idleWeight": 0.5,
              "clients": [
                { "serviceTime": { "mean": 45, "standardDeviation": 25 } },
                { "serviceTime": { "mean": 10, "standardDeviation": 4 } },
                { "serviceTime": { "mean": 30, "standardDeviation": 8 } },
                { "serviceTime": { "mean": 20, "standardDeviation": 14 } }
              ]
            }
            """)
        .Describe<SequenceResponse>(
            "postSequence",
            "Planning",
            "The best order of mixed clients",
            "Tries every order where that is quick, and otherwise improves on smallest-variance-first. "
            + "Never worse than the given order.");
}
