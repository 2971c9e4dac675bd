namespace AdaptiveScheduling.Api.Tests.Features.Planning;

/// <summary>That each route hands the library what was asked. The library's own tests check the numbers at large.</summary>
public class PlanningRouteTests
{
    private const string Day = """ "idleWeight": 0.5, "serviceTime": { "mean": 1, "scv": 0.5 }, "clientCount": 15 """;

    private readonly Service _service = SharedService.Instance;

    [Fact]
    public async Task A_fixed_schedule_builds_on_the_state_and_the_promises()
    {
        var fresh = (await PostAsync("static-schedule", "")).Ok();
        var underWay = (
            await PostAsync("static-schedule", """, "inSystem": 2, "elapsed": 1, "fixedTimes": [1.5], "notBefore": 9""")
        ).Ok();

        Assert.Equal(5.22, fresh.Number("expectedCost"), 0.005);
        Assert.Equal((0, 15), (fresh["appointmentTimes"].Numbers()[0], fresh["appointmentTimes"].Numbers().Length));
        Assert.Equal([1.5, 9], underWay["appointmentTimes"].Numbers()[..2]);
        Assert.Equal(2.0 / 3, underWay["expectedWaits"].Numbers()[1], 0.001);
    }

    [Fact]
    public async Task A_comparison_and_a_simulation_agree_on_the_true_distribution()
    {
        const string Actual = """, "actual": { "mean": 1, "scv": 0.5, "family": "lognormal" }""";

        var results = (await PostAsync("comparison", Actual)).Ok()["results"]!.AsArray();
        var cost = (await PostAsync("simulation", Actual + """, "policy": "dynamic", "runs": 40000, "seed": -5""")).Ok()["cost"];

        Assert.Equal(
            ["dynamic", "static", "myopic", "equalSlots", "baileyWelch"], results.Select(result => result.Text("policy")));
        Assert.Equal(4.162, results[0].Number("expectedCost"), 0.005);
        Assert.Equal(4.162, cost.Number("mean"), 4 * cost.Number("standardError"));
    }

    [Fact]
    public async Task A_simulation_calls_ahead_with_the_notice_given()
    {
        var cost = (await PostAsync("simulation", """, "policy": "callAhead", "notice": 2""")).Ok()["cost"];

        Assert.Equal(4.60, cost.Number("mean"), 4 * cost.Number("standardError"));
    }

    [Fact]
    public async Task A_sequence_gives_positions_in_the_request()
    {
        var answer = (await _service.PostAsync("/v1/sequence", Examples.Body("/v1/sequence"))).Ok();

        Assert.Equal([1, 2, 3, 0], answer["order"].Numbers());
        Assert.True((bool)answer["provenOptimal"]!);
        Assert.True(answer.Number("expectedCost") < answer.Number("givenOrderCost"));
    }

    [Theory]
    [InlineData("static-schedule", """, "elapsed": 1""", "elapsed", "inSystem")]
    [InlineData("static-schedule", """, "inSystem": 16""", "inSystem", "15")]
    [InlineData("static-schedule", """, "fixedTimes": [2, 1]""", "fixedTimes[1]", "no earlier")]
    [InlineData("static-schedule", """, "inSystem": 14, "fixedTimes": [1, 2]""", "fixedTimes", "not here yet: 1")]
    [InlineData("comparison", """, "actual": { "mean": 1 }""", "actual.scv", "standardDeviation")]
    [InlineData("simulation", """, "policy": "callAhead" """, "notice", "Is required")]
    [InlineData("simulation", """, "policy": "dynamic", "notice": 1""", "notice", "only for callAhead and runningLate")]
    [InlineData("simulation", """, "policy": 1""", "policy", "one of dynamic, static")]
    [InlineData("simulation", """, "policy": "static", "runs": 1""", "runs", "from 2 to 1000000")]
    public async Task What_does_not_fit_together_is_named(string route, string more, string field, string words) =>
        Assert.Contains(words, (await PostAsync(route, more)).Error(field));

    [Fact]
    public async Task Too_much_work_is_refused_with_what_to_reduce()
    {
        var answer = await _service.PostAsync(
            "/v1/simulation", $$"""{ {{Day.Replace("15", "1000")}}, "policy": "dynamic", "runs": 1000000 }""");

        Assert.Contains("fewer runs", answer.Problem(HttpStatusCode.UnprocessableEntity).Text("detail"));
    }

    private Task<Answer> PostAsync(string route, string more) => _service.PostAsync($"/v1/{route}", $"{{ {Day} {more} }}");
}
