namespace AdaptiveScheduling.Api.Tests.Features.Policies;

public class PolicyTests
{
    private readonly Service _service = SharedService.Instance;

    [Theory]
    [InlineData(15, "table")]
    [InlineData(25, "solver")]
    public async Task The_triangles_are_the_papers_in_the_unit_of_the_mean(int clientCount, string source)
    {
        var policy = (await _service.GetAsync($"/v1/policy?mean=10&scv=1&idleWeight=0.5&clientCount={clientCount}")).Ok();

        var (gaps, costs) = (policy["interarrivalTimes"]!.AsArray(), policy["expectedCosts"]!.AsArray());
        Assert.Equal(source, policy.Text("source"));
        Assert.Equal(Enumerable.Range(1, clientCount - 1), gaps.Select(row => row!.AsArray().Count));
        Assert.Equal(Enumerable.Range(1, clientCount), costs.Select(row => row!.AsArray().Count));
        Assert.Equal([8.8, 19.4, 29.9], gaps[2].Numbers(), (a, b) => Math.Abs(a - b) < 0.07);
        Assert.Equal(60.503, costs[clientCount - 15].Numbers()[0], 0.06);
        Assert.Equal(5 * (clientCount - 1), costs[^1].Numbers()[^1], 0.05);
    }

    [Theory]
    [InlineData("phaseType", "table")]
    [InlineData("lognormal", "solver")]
    public async Task A_client_who_is_alone_may_be_taken_to_have_just_begun(string family, string source)
    {
        async Task<JsonNode> AskAsync(string members) => (await _service.PostAsync("/v1/policy", $$"""
            { "idleWeight": 0.5, "serviceTime": { "mean": 1, "scv": 0.5, "family": "{{family}}" }, "clientCount": 6, {{members}} }
            """)).Ok();

        var (fresh, aged) = (await AskAsync("\"elapsed\": 0"), await AskAsync("\"elapsed\": 0.7"));
        var atArrivals = await AskAsync("\"elapsed\": 0.7, \"aloneJustBegun\": true");

        Assert.Equal(source, atArrivals.Text("source"));
        foreach (var triangle in new[] { "interarrivalTimes", "expectedCosts" })
        {
            Assert.All(atArrivals[triangle]!.AsArray(), (row, index) => Assert.Equal(
                [fresh[triangle]![index].Numbers()[0], .. aged[triangle]![index].Numbers()[1..]],
                row.Numbers(),
                (a, b) => Math.Abs(a - b) < 1e-6));
        }
    }

    [Theory]
    [InlineData("0.5")]
    [InlineData("5")]
    public async Task The_csv_holds_the_same_numbers(string scv)
    {
        var url = $"/v1/policy?scv={scv}&idleWeight=0.5&clientCount=3&elapsed=0.7";
        var json = (await _service.GetAsync(url)).Ok();

        var csv = await _service.SendAsync(
            new(HttpMethod.Get, url) { Headers = { { "Accept", "text/csv, application/json;q=0.5" } } });

        var rows = csv.Text.TrimEnd().Split("\r\n");
        Assert.Equal("text/csv", csv.Response.Content.Headers.ContentType!.MediaType);
        Assert.Equal(("clientIndex,inSystem,interarrivalTime,expectedCost", 7), (rows[0], rows.Length));
        Assert.Equal($"2,2,{json["interarrivalTimes"]![1]![1]},{json["expectedCosts"]![1]![1]}", rows[3]);
        Assert.StartsWith("3,3,,", rows[6]);
    }

    [Fact]
    public async Task An_error_is_a_problem_even_for_a_caller_who_wants_csv() =>
        (await _service.SendAsync(new(HttpMethod.Get, "/v1/policy") { Headers = { { "Accept", "text/csv" } } })).Error("scv");

    [Fact]
    public async Task The_stationary_policy_is_the_papers()
    {
        var policy = (await _service.GetAsync("/v1/stationary-policy?mean=100&scv=1&idleWeight=0.9&maxInSystem=3")).Ok();

        Assert.Equal([22, 77, 144], policy["interarrivalTimes"].Numbers(), (a, b) => Math.Abs(a - b) < 0.7);
    }
}
