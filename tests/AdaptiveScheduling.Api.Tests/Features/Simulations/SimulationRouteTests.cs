namespace AdaptiveScheduling.Api.Tests.Features.Simulations;

public class SimulationRouteTests
{
    [Fact]
    public async Task The_cost_is_made_of_the_terms_that_are_reported()
    {
        var days = (await Simulate("""
            "policy": "runningLate", "notice": 20, "serverCount": 2, "turnover": 2, "noShowProbability": 0.1, "slot": 14,
            "closesAt": 100, "overtimeWeight": 2, "delayWeight": 0.1, "moves": { "maxPerClient": 1, "minMinutes": 5 }
            """)).Ok();

        double Mean(string term) => (double)days[term]!["mean"]!;
        Assert.All(["idle", "waiting", "delay", "overtime", "messages"], term => Assert.True(Mean(term) > 0));
        var cost = 0.5 * Mean("idle") + 0.5 * (Mean("waiting") + 0.1 * Mean("delay")) + 2 * Mean("overtime");
        Assert.Equal(cost, Mean("cost"), 1e-6);
        Assert.Empty(days["warnings"]!.AsArray());
    }

    [Fact]
    public async Task Running_late_without_a_move_to_make_is_equal_slots()
    {
        var moved = await Simulate(""" "policy": "runningLate", "notice": 20, "moves": { "maxPerClient": 0 } """);

        Assert.Equal((await Simulate(""" "policy": "equalSlots" """)).Text, moved.Text);
    }

    [Theory]
    [InlineData("equalSlots", "overtimeWeight", "delayWeight")]
    [InlineData("myopic", "overtimeWeight", "delayWeight")]
    [InlineData("static", "delayWeight")]
    [InlineData("dynamic")]
    public async Task A_policy_that_cannot_steer_by_a_weight_says_so(string policy, params string[] weights)
    {
        var days = (await Simulate($""" "policy": "{policy}", "closesAt": 200, "overtimeWeight": 1, "delayWeight": 0.1 """)).Ok();

        Assert.Equal(weights, days["warnings"]!.AsArray().Select(warning => ((string)warning!).Split(' ')[0]));
    }

    [Theory]
    [InlineData(""" "policy": "runningLate" """, "notice")]
    [InlineData(""" "policy": "dynamic", "serverCount": 2 """, "serverCount")]
    [InlineData(""" "policy": "static", "overtimeWeight": 1 """, "overtimeWeight")]
    [InlineData(""" "policy": "static", "slot": 10 """, "slot")]
    [InlineData(""" "policy": "callAhead", "notice": 20, "moves": {} """, "moves")]
    public async Task What_a_policy_cannot_take_is_refused_by_name(string members, string field) =>
        Assert.NotEmpty((await Simulate(members)).Error(field));

    private static Task<Answer> Simulate(string members) => SharedService.Instance.PostAsync("/v1/simulation", $$"""
        { "idleWeight": 0.5, "serviceTime": { "mean": 15, "scv": 0.3 }, "clientCount": 14, "runs": 500, {{members}} }
        """);
}
