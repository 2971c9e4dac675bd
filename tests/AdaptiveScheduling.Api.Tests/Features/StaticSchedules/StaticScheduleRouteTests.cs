namespace AdaptiveScheduling.Api.Tests.Features.StaticSchedules;

/// <summary>That a real day's conditions reach the library, whose own tests check the numbers at large.</summary>
public class StaticScheduleRouteTests
{
    [Theory]
    [InlineData(20, """ "serverCount": 2, "overtimeWeight": 2, "closesAt": 12 """, 8.476)]
    [InlineData(15, """ "noShowProbability": 0.2 """, 6.693)]
    public async Task The_cost_is_the_known_optimum(int clients, string members, double optimum) =>
        Assert.Equal(optimum, (await PostAsync(clients, members)).Ok().Number("expectedCost"), 0.005 * optimum);

    [Fact]
    public async Task A_turnover_holds_up_the_next_client_but_is_no_overtime()
    {
        var answer = (await PostAsync(2, """ "turnover": 3, "closesAt": 0, "fixedTimes": [0, 0] """)).Ok();

        Assert.Equal(1 + 3, answer.Number("expectedWaiting"), 0.001);
        Assert.Equal(1 + 3 + 1, answer.Number("expectedOvertime"), 0.001);
    }

    [Fact]
    public async Task Only_a_sampled_cost_has_a_standard_error()
    {
        var answer = (await PostAsync(6, """ "serverCount": 2 """)).Ok();

        Assert.InRange(answer.Number("costStandardError") / answer.Number("expectedCost"), 1e-5, 1e-3);
    }

    [Fact]
    public async Task Conditions_at_their_defaults_change_nothing()
    {
        var plain = await PostAsync(15, """ "inSystem": 0 """);
        var spelledOut = await PostAsync(
            15, """ "serverCount": 1, "turnover": 0, "noShowProbability": 0, "overtimeWeight": 0, "delayWeight": 0 """);

        Assert.Equal(plain.Text, spelledOut.Text);
        Assert.Equal(
            ["appointmentTimes", "expectedCost", "expectedIdle", "expectedWaiting", "expectedWaits"],
            plain.Ok().AsObject().Select(member => member.Key));
    }

    [Theory]
    [InlineData(""" "overtimeWeight": 1 """, "overtimeWeight", "conflict", "Needs closesAt")]
    [InlineData(""" "delayWeight": 0.1 """, "delayWeight", "conflict", "cannot honour")]
    [InlineData(""" "serverCount": 3, "inSystem": 4, "elapsed": 1 """, "elapsed", "conflict", "3 are under way")]
    [InlineData(""" "serverCount": 21 """, "serverCount", "outOfRange", "from 1 to 20")]
    [InlineData(""" "noShowProbability": 1 """, "noShowProbability", "outOfRange", "from 0 to 0.99")]
    [InlineData(""" "turnover": -1 """, "turnover", "outOfRange", "from 0 to")]
    public async Task What_has_no_meaning_is_named(string members, string field, string code, string words)
    {
        var answer = await PostAsync(15, members);

        Assert.Equal(code, answer.Code(field));
        Assert.Contains(words, answer.Error(field));
    }

    private static Task<Answer> PostAsync(int clients, string members) => SharedService.Instance.PostAsync(
        "/v1/static-schedule",
        $$"""{ "idleWeight": 0.5, "serviceTime": { "mean": 1, "scv": 1 }, "clientCount": {{clients}}, {{members}} }""");
}
