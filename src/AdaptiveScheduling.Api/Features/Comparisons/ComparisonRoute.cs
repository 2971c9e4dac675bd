using AdaptiveScheduling.Api.Platform.Documentation;
using AdaptiveScheduling.Api.Platform.Errors;
using AdaptiveScheduling.Api.Platform.Requests;
using AdaptiveScheduling.Api.Platform.Work;
using AdaptiveScheduling.Comparison;
using AdaptiveScheduling.ServiceTimes;

namespace AdaptiveScheduling.Api.Features.Comparisons;

/// <summary>A day to compare the policies on.</summary>
internal sealed class ComparisonRequest : ProblemRequest, IRequest<(Problem Problem, ServiceTime? Actual)>
{
    /// <summary>
    /// The service time that really holds for every client. Policies are planned on the stated one and judged on this.
    /// </summary>
    public ServiceTimeRequest? Actual { get; init; }

    public (Problem Problem, ServiceTime? Actual) Check()
    {
        var errors = new FieldErrors();
        var actual = Actual?.Check("actual", errors);
        return (CheckProblem(errors), actual);
    }
}

/// <summary>What each policy is expected to cost.</summary>
/// <param name="Results">For `dynamic`, `static`, `myopic`, `equalSlots` and `baileyWelch`, in that order.</param>
internal sealed record ComparisonResponse(ComparedPolicy[] Results);

/// <summary>One policy over a whole day, in the unit of the mean.</summary>
/// <param name="Policy">The policy.</param>
/// <param name="ExpectedCost">ω × idle time + (1 − ω) × waiting.</param>
/// <param name="ExpectedIdle">The server's idle time up to the last arrival.</param>
/// <param name="ExpectedWaiting">All clients' waiting, added up.</param>
internal sealed record ComparedPolicy(SchedulingPolicy Policy, double ExpectedCost, double ExpectedIdle, double ExpectedWaiting);

internal static class ComparisonRoute
{
    public static void MapComparison(this IEndpointRouteBuilder routes) => routes
        .MapComputed<ComparisonRequest, (Problem Problem, ServiceTime? Actual)>(
            "/comparison",
            (request, budget) => new ComparisonResponse(
            [
                .. PolicyComparison.Compare(request.Problem, request.Actual, budget)
                    .Select(each => new ComparedPolicy(each.Policy, each.ExpectedCost, each.ExpectedIdle, each.ExpectedWaiting)),
            ]),
            """{ "idleWeight": 0.5, "serviceTime": { "mean": 20, "scv": 0.5 }, "clientCount": 15 }""")
        .Describe<ComparisonResponse>(
            "postComparison",
            "Planning",
            "What is rescheduling worth?",
            "The expected idle time, waiting and cost of five policies, computed and not sampled. "
            + "Simulate `callAhead` to see its cost.");
}
