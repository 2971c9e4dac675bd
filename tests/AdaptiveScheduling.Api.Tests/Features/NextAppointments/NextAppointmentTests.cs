using AdaptiveScheduling.Dynamic;
using AdaptiveScheduling.ServiceTimes;

namespace AdaptiveScheduling.Api.Tests.Features.NextAppointments;

public class NextAppointmentTests
{
    private const string Route = "/v1/next-appointment";

    private readonly Service _service = SharedService.Instance;

    [Theory]
    [InlineData(0.216, 0.5, 18, 5, 2, 6, "table")]
    [InlineData(1.0 / 3, 0.8, 1000, 1, 1, 0, "table")]
    [InlineData(1.000000001, 0.3, 30, 29, 20, 60, "table")]
    [InlineData(0.5, 0.5, 1, 1, 1, 0, "table")]
    [InlineData(0.5, 0.5, 9, 9, 4, 10, "table")]
    [InlineData(0.19, 0.5, 18, 5, 2, 6, "solver")]
    [InlineData(0.5, 0.81, 18, 5, 2, 6, "solver")]
    [InlineData(0.5, 0.5, 1000, 70, 60, 6, "solver")]
    [InlineData(0.5, 0.5, 18, 5, 2, 60_000, "solver")]
    [InlineData(10, 0.99, 12, 1, 1, 0, "solver")]
    [InlineData(0.01, 0.01, 1000, 70, 60, 1e300, "solver")]
    public async Task The_table_answers_inside_its_ranges_and_the_solver_outside(
        double scv, double idleWeight, int clientCount, int clientIndex, int inSystem, double elapsed, string source)
    {
        var day = Problem.Identical(ServiceTime.FromMoments(13.365, scv), clientCount, idleWeight);
        var solved = DynamicScheduler.NextAppointment(day, new(clientIndex, inSystem, elapsed));

        var answer = (await _service.GetAsync($"{Route}?mean=13.365&scv={scv}&idleWeight={idleWeight}&clientCount={clientCount}"
            + $"&clientIndex={clientIndex}&inSystem={inSystem}&elapsed={Uri.EscapeDataString($"{elapsed}")}")).Ok();

        Assert.Equal(source, answer.Text("source"));
        Assert.True(answer.AsObject().ContainsKey("interarrivalTime"));
        Assert.Equal(solved.InterarrivalTime ?? -1, (double?)answer["interarrivalTime"] ?? -1, 0.005 * 13.365);
        Assert.Equal(solved.ExpectedCost, answer.Number("expectedCost"), 0.001 * solved.ExpectedCost);
    }

    [Fact]
    public async Task The_mean_is_one_and_no_time_has_elapsed_by_default()
    {
        var answer = (await _service.GetAsync($"{Route}?scv=0.25&idleWeight=0.5&clientCount=15&clientIndex=1&inSystem=1")).Ok();

        Assert.Equal(3.07372, answer.Number("expectedCost"), 0.003);
    }

    [Theory]
    [InlineData("""
        "serviceTime": { "mean": 20, "scv": 0.25 }, "clientCount": 3
        """, "table")]
    [InlineData("""
        "serviceTime": { "mean": 20, "standardDeviation": 10, "family": "phaseType", "samples": null }, "clientCount": 3
        """, "table")]
    [InlineData("""
        "clients": [{ "serviceTime": { "mean": 20, "scv": 0.25 } }, { "serviceTime": { "mean": 20, "standardDeviation": 10 } },
          { "serviceTime": { "mean": 20, "scv": 0.25000000000000006 } }]
        """, "table")]
    [InlineData("""
        "serviceTime": { "mean": 20, "scv": 0.25, "family": "gamma" }, "clientCount": 3
        """, "solver")]
    [InlineData("""
        "clients": [{ "serviceTime": { "mean": 20.000001, "scv": 0.25 } }, { "serviceTime": { "mean": 20, "scv": 0.25 } },
          { "serviceTime": { "mean": 20, "scv": 0.25 } }]
        """, "solver")]
    public async Task The_same_day_gets_the_same_answer_however_it_is_sent(string day, string source)
    {
        var byQuery = (
            await _service.GetAsync($"{Route}?mean=20&scv=0.25&idleWeight=0.5&clientCount=3&clientIndex=2&inSystem=2&elapsed=4")
        ).Ok();

        var answer = (
            await _service.PostAsync(Route, $$"""{ {{day}}, "idleWeight": 0.5, "clientIndex": 2, "inSystem": 2, "elapsed": 4 }""")
        ).Ok();

        Assert.Equal(source, answer.Text("source"));
        Assert.Equal(byQuery.Number("interarrivalTime"), answer.Number("interarrivalTime"), 0.1);
    }

    [Theory]
    [InlineData("scv", "0,5", "with a point for decimals")]
    [InlineData("scv", "NaN", "from 0.01 to 10")]
    [InlineData("scv", "", "from 0.01 to 10")]
    [InlineData("scv", "10.01", "from 0.01 to 10")]
    [InlineData("mean", "0", "from 0.000001")]
    [InlineData("elapsed", "Infinity", "0 or more")]
    [InlineData("elapsed", "1e999", "0 or more")]
    [InlineData("elapsed", "-1", "0 or more")]
    [InlineData("idleWeight", "1", "from 0.01 to 0.99")]
    [InlineData("clientCount", "1001", "whole number from 1 to 1000")]
    [InlineData("clientCount", "15.5", "whole number")]
    [InlineData("clientIndex", "16", "the number of clients, 15")]
    [InlineData("inSystem", "5", "clientIndex, 4")]
    [InlineData("elapsd", "5", "Use one of mean, scv")]
    [InlineData("Mean", "5", "not known")]
    public async Task A_bad_query_value_is_named_with_what_is_allowed(string key, string value, string words)
    {
        var query = Examples.Query(Route);
        query[key] = value;

        Assert.Contains(words, (await _service.GetAsync(Examples.Url(Route, query))).Error(key));
    }

    [Fact]
    public async Task One_answer_names_every_missing_and_repeated_key()
    {
        var answer = await _service.GetAsync($"{Route}?scv=0.5&scv=0.5&clientCount=5");

        Assert.Contains("more than once", answer.Error("scv"));
        Assert.All(["idleWeight", "clientIndex", "inSystem"], key => Assert.Contains("Is required", answer.Error(key)));
    }
}
