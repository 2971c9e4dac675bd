using AdaptiveScheduling.Api.Platform.Documentation;
using AdaptiveScheduling.Api.Platform.Requests;
using AdaptiveScheduling.Api.Platform.Work;
using AdaptiveScheduling.Dynamic;
using AdaptiveScheduling.ServiceTimes;

namespace AdaptiveScheduling.Api.Features.Policies;

/// <summary>The best rule in the middle of a very long day, in the unit of the mean.</summary>
/// <param name="InterarrivalTimes">τ, indexed `[inSystem - 1]`.</param>
/// <param name="CostPerClient">The long-run cost of each further client.</param>
internal sealed record StationaryPolicyResponse(double[] InterarrivalTimes, double CostPerClient);

internal static class StationaryPolicyRoute
{
    private const string Route = "/stationary-policy";

    private static readonly IntegerKey MaxInSystem = new(
        "maxInSystem", "The longest queue to give τ for.", 1, Limits.MaxListedClients)
    { Default = 20 };

    private static readonly ChoiceKey<ServiceTimeFamily> Family = new("family", "The shape of the service time.")
    { Default = ServiceTimeFamily.PhaseType };

    private static readonly QueryKey[] Keys =
    [
        ModelKeys.Mean,
        ModelKeys.Scv,
        ModelKeys.IdleWeight,
        ModelKeys.Elapsed,
        Family,
        MaxInSystem,
    ];

    public static void MapStationaryPolicy(this IEndpointRouteBuilder routes) => routes.MapGet(Route, GetAsync)
        .Describe<StationaryPolicyResponse>(
            "getStationaryPolicy",
            "Policy",
            "The policy of a very long day",
            "The optimal rule settles on this one once more than a few clients remain, so it fits on a card at the desk.")
        .Computes()
        .Takes(Keys);

    private static Task<IResult> GetAsync(HttpContext context, AnswerCache cache)
    {
        var query = new Query(context.Request, Keys);
        var (mean, scv, family) = (query.Get(ModelKeys.Mean), query.Get(ModelKeys.Scv), query.Get(Family).GetValueOrDefault());
        var (idleWeight, elapsed, maxInSystem) = (
            query.Get(ModelKeys.IdleWeight), query.Get(ModelKeys.Elapsed), query.Get(MaxInSystem));
        query.Errors.ThrowIfAny();
        return cache.JsonAsync(context, Route, (mean, scv, family, idleWeight, elapsed, maxInSystem), budget =>
        {
            var policy = DynamicScheduler.Stationary(
                ServiceTime.FromMoments(mean, scv, family), idleWeight, elapsed, maxInSystem, budget);
            return new StationaryPolicyResponse(policy.InterarrivalTimes, policy.CostPerClient);
        });
    }
}
