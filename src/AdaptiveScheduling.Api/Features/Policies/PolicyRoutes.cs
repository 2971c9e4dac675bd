using System.ComponentModel.DataAnnotations;
using System.Globalization;
using System.Text;
using System.Text.Json;
using AdaptiveScheduling.Api.Features.Table;
using AdaptiveScheduling.Api.Platform.Documentation;
using AdaptiveScheduling.Api.Platform.Requests;
using AdaptiveScheduling.Api.Platform.Work;
using AdaptiveScheduling.Dynamic;
using Microsoft.Net.Http.Headers;
using Microsoft.OpenApi;

namespace AdaptiveScheduling.Api.Features.Policies;

/// <summary>A day, and the elapsed time to give its policy at.</summary>
internal sealed class PolicyRequest : ProblemRequest, IRequest<PolicyQuestion>
{
    /// <summary>u: how long the service under way has lasted, in the unit of the mean; 0 by default.</summary>
    [Range(0, double.MaxValue)]
    public double? Elapsed { get; init; }

    /// <summary>
    /// True applies `elapsed` only where someone is ahead: a client who arrives and is alone has only just begun.
    /// </summary>
    public bool? AloneJustBegun { get; init; }

    public PolicyQuestion Check() => new(CheckProblem(new()), Elapsed ?? 0, AloneJustBegun ?? false);
}

internal sealed record PolicyQuestion(Problem Problem, double Elapsed, bool AloneJustBegun);

/// <summary>The best decision in every state, indexed `[clientIndex - 1][inSystem - 1]`, in the unit of the mean.</summary>
/// <param name="InterarrivalTimes">τ. It has one row fewer than there are clients, as the last has no successor.</param>
/// <param name="ExpectedCosts">ξ, with a row for every client.</param>
/// <param name="Source">Where the answer came from.</param>
internal sealed record PolicyResponse(double[][] InterarrivalTimes, double[][] ExpectedCosts, Source Source);

internal static class PolicyRoutes
{
    private const string Route = "/policy", Tag = "Policy", Csv = "text/csv";
    private const string Details =
        "τ and ξ for every arrival and queue at one elapsed time. `Accept: text/csv` gives a row per state.";

    private static readonly QueryKey[] Keys =
    [
        ModelKeys.Mean,
        ModelKeys.Scv,
        ModelKeys.IdleWeight,
        ModelKeys.ClientCount,
        ModelKeys.Elapsed,
    ];

    public static void MapPolicy(this IEndpointRouteBuilder routes)
    {
        routes.MapGet(Route, GetAsync)
            .Describe<PolicyResponse>("getPolicy", Tag, "The whole policy: identical clients", Details)
            .Computes()
            .Takes(Keys)
            .Edit(OfferCsv);
        routes.MapPost(Route, PostAsync)
            .Describe<PolicyResponse>("postPolicy", Tag, "The whole policy: any clients", Details)
            .Computes()
            .Takes<PolicyRequest>("""
                {
                  "idleWeight": 0.5, "serviceTime": { "mean": 20, "scv": 0.5, "family": "lognormal" },
                  "clientCount": 6, "elapsed": 5
                }
                """)
            .Edit(OfferCsv);
    }

    private static Task<IResult> GetAsync(HttpContext context, Advisor advisor, AnswerCache cache)
    {
        var query = new Query(context.Request, Keys);
        var day = UniformDay.Read(query);
        var elapsed = query.Get(ModelKeys.Elapsed);
        query.Errors.ThrowIfAny();
        return AnswerAsync(context, advisor, cache, new(day.ToProblem(), elapsed, AloneJustBegun: false), (day, elapsed));
    }

    private static async Task<IResult> PostAsync(HttpContext context, JsonRequests requests, Advisor advisor, AnswerCache cache)
    {
        var (question, digest) = await requests.ReadAsync<PolicyRequest, PolicyQuestion>(context);
        return await AnswerAsync(context, advisor, cache, question, digest);
    }

    private static async Task<IResult> AnswerAsync(
        HttpContext context, Advisor advisor, AnswerCache cache, PolicyQuestion question, object cacheKey)
    {
        var (problem, elapsed, aloneJustBegun) = question;
        var asCsv = PrefersCsv(context.Request);
        var answer = advisor.LookUp(UniformDay.Of(problem), elapsed, aloneJustBegun) is { } triangle
            ? Encode(triangle, Source.Table, asCsv)
            : await cache.GetAsync(
                Route,
                (cacheKey, asCsv),
                budget => Encode(Solve(budget), Source.Solver, asCsv),
                context.RequestAborted);
        context.Response.Headers.Append(HeaderNames.Vary, HeaderNames.Accept);
        return asCsv ? Results.Bytes(answer, $"{Csv}; charset=utf-8", "policy.csv") : Results.Bytes(answer, ApiJson.ContentType);

        PolicyTriangle Solve(WorkBudget budget) => aloneJustBegun
            ? DynamicScheduler.PolicyAtArrivals(problem, elapsed, budget)
            : DynamicScheduler.Policy(problem, elapsed, budget);
    }

    private static bool PrefersCsv(HttpRequest request)
    {
        var accepted = request.GetTypedHeaders().Accept;
        double Quality(string type) => accepted
            .Where(each => each.MediaType.Equals(type, StringComparison.OrdinalIgnoreCase))
            .Select(each => each.Quality ?? 1)
            .FirstOrDefault();
        return Quality(Csv) > Quality(ApiJson.MediaType);
    }

    private static byte[] Encode(PolicyTriangle triangle, Source source, bool asCsv)
    {
        using var bytes = new MemoryStream();
        if (!asCsv)
        {
            JsonSerializer.Serialize(
                bytes, new PolicyResponse(triangle.InterarrivalTimes, triangle.ExpectedCosts, source), ApiJson.Options);
            return bytes.ToArray();
        }

        using var csv = new StreamWriter(bytes, new UTF8Encoding(encoderShouldEmitUTF8Identifier: false));
        csv.Write("clientIndex,inSystem,interarrivalTime,expectedCost\r\n");
        foreach (var (row, costs) in triangle.ExpectedCosts.Index())
        {
            var gaps = triangle.InterarrivalTimes.ElementAtOrDefault(row);
            foreach (var (column, cost) in costs.Index())
            {
                csv.Write(string.Create(CultureInfo.InvariantCulture, $"{row + 1},{column + 1},{gaps?[column]},{cost}\r\n"));
            }
        }

        csv.Flush();
        return bytes.ToArray();
    }

    private static void OfferCsv(OpenApiOperation operation) =>
        operation.Responses?["200"].Content?[Csv] = new() { Schema = new OpenApiSchema { Type = JsonSchemaType.String } };
}
