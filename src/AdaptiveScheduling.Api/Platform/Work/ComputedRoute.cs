using AdaptiveScheduling.Api.Platform.Documentation;
using AdaptiveScheduling.Api.Platform.Requests;

namespace AdaptiveScheduling.Api.Platform.Work;

internal static class ComputedRoute
{
    /// <summary>Maps a POST whose answer depends on its body alone: checked, then queued, computed once and cached.</summary>
    public static RouteHandlerBuilder MapComputed<TBody, TChecked>(
        this IEndpointRouteBuilder routes, string route, Func<TChecked, WorkBudget, object> compute, string example)
        where TBody : IRequest<TChecked> =>
        routes.MapPost(route, async (HttpContext context, JsonRequests requests, AnswerCache cache) =>
        {
            var (request, digest) = await requests.ReadAsync<TBody, TChecked>(context);
            return await cache.JsonAsync(context, route, digest, budget => compute(request, budget));
        }).Computes().Takes<TBody>(example);
}
