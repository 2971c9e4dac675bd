using System.Globalization;
using System.Text.Unicode;
using AdaptiveScheduling.Api.Features.Table;
using AdaptiveScheduling.Api.Platform.Documentation;
using AdaptiveScheduling.Api.Platform.Requests;
using AdaptiveScheduling.Api.Platform.Work;
using AdaptiveScheduling.Dynamic;

namespace AdaptiveScheduling.Api.Features.NextAppointments;

internal static class NextAppointmentRoutes
{
    private const string Route = "/next-appointment", Tag = "Next appointment";

    private static readonly IntegerKey ClientIndex = new(
        "clientIndex", "i: the client who has just arrived; at most clientCount.", 1, Limits.MaxIdenticalClients)
    { Required = true, Example = 4 };

    private static readonly IntegerKey InSystem = new(
        "inSystem", "k: the clients present, that one included; at most clientIndex.", 1, Limits.MaxIdenticalClients)
    { Required = true, Example = 2 };

    private static readonly QueryKey[] Keys =
        [ModelKeys.Mean, ModelKeys.Scv, ModelKeys.IdleWeight, ModelKeys.ClientCount, ClientIndex, InSystem, ModelKeys.Elapsed];

    public static void MapNextAppointment(this IEndpointRouteBuilder routes)
    {
        var advisor = routes.ServiceProvider.GetRequiredService<Advisor>();
        var cache = routes.ServiceProvider.GetRequiredService<AnswerCache>();
        routes.MapGet(Route, Task (HttpContext context, CancellationToken _) => GetAsync(context, advisor, cache))
            .Describe<NextAppointmentResponse>(
                "getNextAppointment",
                Tag,
                "When should the next client come? Identical clients",
                "Ask when a client arrives. Inside the table's ranges the answer is interpolated, and elsewhere it is solved.")
            .Computes()
            .Takes(Keys);
        routes.MapPost(Route, PostAsync)
            .Describe<NextAppointmentResponse>(
                "postNextAppointment",
                Tag,
                "When should the next client come? Any clients",
                "The same for any distribution, and for clients who each have their own.")
            .Computes()
            .Takes<NextAppointmentRequest>("""
                {
                  "idleWeight": 0.5,
                  "clients": [
                    { "serviceTime": { "mean": 10, "scv": 0.3 } },
                    { "serviceTime": { "mean": 20, "standardDeviation": 12, "family": "lognormal" } },
                    { "serviceTime": { "samples": [12.5, 31, 18, 9, 22, 15, 40, 17] } },
                    { "serviceTime": { "mean": 15, "scv": 0.5, "family": "gamma" } }
                  ],
                  "clientIndex": 2,
                  "inSystem": 2,
                  "elapsed": 6
                }
                """);
    }

    private static Task GetAsync(HttpContext context, Advisor advisor, AnswerCache cache)
    {
        var query = new Query(context.Request, Keys);
        var day = UniformDay.Read(query);
        var (clientIndex, inSystem, elapsed) = (query.Get(ClientIndex), query.Get(InSystem), query.Get(ModelKeys.Elapsed));
        query.Errors.ThrowIfAny();
        var state = NextAppointmentRequest.CheckState(day.ClientCount, clientIndex, inSystem, elapsed, query.Errors);
        return advisor.LookUp(day, state) is { } decision
            ? WriteLookup(context.Response, decision)
            : SolveAsync(context, cache, day, state);
    }

    private static async Task SolveAsync(HttpContext context, AnswerCache cache, UniformDay day, ArrivalState state)
    {
        var answer = await cache.JsonAsync(context, Route, (day, state), budget => Solve(day.ToProblem(), state, budget));
        await answer.ExecuteAsync(context);
    }

    private static async Task<IResult> PostAsync(HttpContext context, JsonRequests requests, Advisor advisor, AnswerCache cache)
    {
        var ((problem, state), digest) = await requests.ReadAsync<NextAppointmentRequest, (Problem, ArrivalState)>(context);
        return advisor.LookUp(UniformDay.Of(problem, state.ClientIndex - state.InSystem), state) is { } decision
            ? ApiJson.Answer(NextAppointmentResponse.Of(decision, Source.Table))
            : await cache.JsonAsync(context, Route, digest, budget => Solve(problem, state, budget));
    }

    private static NextAppointmentResponse Solve(Problem problem, ArrivalState state, WorkBudget budget) =>
        NextAppointmentResponse.Of(DynamicScheduler.NextAppointment(problem, state, budget), Source.Solver);

    /// <summary>The hot path. With a known length and no serializer, the whole answer leaves in one write.</summary>
    private static Task WriteLookup(HttpResponse response, Decision decision)
    {
        Span<byte> json = stackalloc byte[128];
        var (gap, cost) = (decision.InterarrivalTime?.ToString(CultureInfo.InvariantCulture) ?? "null", decision.ExpectedCost);
        Utf8.TryWrite(
            json,
            CultureInfo.InvariantCulture,
            $$"""{"interarrivalTime":{{gap}},"expectedCost":{{cost}},"source":"table"}""",
            out var length);
        (response.ContentType, response.ContentLength) = (ApiJson.ContentType, length);
        return response.Body.WriteAsync(json[..length].ToArray(), 0, length);
    }
}
