using System.Text;

namespace AdaptiveScheduling.Api.Tests.Platform.Requests;

public class JsonBodyTests
{
    private const string Route = "/v1/comparison";

    private readonly Service _service = SharedService.Instance;

    [Theory]
    [InlineData("""{ "mean": 20, "svc": 0.5 }""", ".svc", "Use one of mean, scv")]
    [InlineData("""{ "mean": 20, "scv": 0.5, "scv": 0.6 }""", ".scv", "more than once")]
    [InlineData("""{ "mean": 20, "scv": "NaN" }""", ".scv", "a number from 0.01 to 10")]
    [InlineData("""{ "mean": 1e999, "scv": 0.5 }""", ".mean", "a number from")]
    [InlineData("""{ "mean": 20, "standardDeviation": 1e999 }""", ".standardDeviation", "a number of 0 or more")]
    [InlineData("""{ "mean": 20, "standardDeviation": 1 }""", ".standardDeviation", "from 2 to 63.2")]
    [InlineData("""{ "mean": 20, "scv": 0.5, "standardDeviation": 14 }""", ".standardDeviation", "not both")]
    [InlineData("""{ "mean": 20, "scv": 0.5, "family": "normal" }""", ".family", "one of phaseType, lognormal, gamma, weibull")]
    [InlineData("{}", ".mean", "Is required")]
    [InlineData("""{ "samples": [12] }""", ".samples", "2 to 100000 items")]
    [InlineData("""{ "samples": [12, null, 3] }""", ".samples[1]", "a number")]
    [InlineData("""{ "samples": [12, 5, 0] }""", ".samples[2]", "above zero")]
    [InlineData("""{ "samples": [12, 12, 12] }""", ".samples", "Their SCV is 0")]
    [InlineData("""{ "samples": [12, 20], "family": "gamma" }""", ".samples", "alone")]
    [InlineData("20", "", "an object")]
    [InlineData("null", "", "an object")]
    public async Task A_bad_service_time_is_named_by_its_path(string serviceTime, string field, string words)
    {
        var answer = await _service.PostAsync(
            Route,
            $$"""{ "idleWeight": 0.5, "clients": [{ "serviceTime": { "mean": 1, "scv": 1 } }, { "serviceTime": {{serviceTime}} }] }""");

        Assert.Contains(words, answer.Error("clients[1].serviceTime" + field));
    }

    [Theory]
    [InlineData("", "body", "Is empty")]
    [InlineData("{\n  \"idleWeight\": 0,5 }", "body", "line 2")]
    [InlineData("""{ "idleWeight": NaN }""", "body", "not valid JSON")]
    [InlineData("""{ "\ud800": 1 }""", "body", "half of a character")]
    [InlineData("null", "body", "an object")]
    [InlineData("{}", "idleWeight", "Is required: a number from 0.01 to 0.99")]
    [InlineData("""{ "idleWeight": 0.5 }""", "serviceTime", "Is required")]
    [InlineData("""{ "idleWeight": 0.5, "serviceTime": { "mean": 1, "scv": 1 } }""", "clientCount", "Is required")]
    [InlineData("""{ "idleWeight": 0.5, "clients": [] }""", "clients", "1 to 200")]
    [InlineData("""{ "idleWeight": 0.5, "clients": [null] }""", "clients[0]", "an object")]
    [InlineData("""{ "idleWeight": 0.5, "clientCount": 1, "clients": [{ "serviceTime": {} }] }""", "clientCount", "not both")]
    public async Task A_bad_body_is_named(string body, string field, string words) =>
        Assert.Contains(words, (await _service.PostAsync(Route, body)).Error(field));

    [Theory]
    [InlineData(0.3, 0.03)]
    [InlineData(7, 0.7)]
    public async Task A_deviation_of_exactly_a_tenth_is_the_smallest_scv(double mean, double deviation) =>
        (
            await _service.PostAsync(
                Route,
                $$"""{ "idleWeight": 0.5, "clientCount": 2, "serviceTime": { "mean": {{mean}}, "standardDeviation": {{deviation}} } }""")
        ).Ok();

    [Fact]
    public async Task A_byte_order_mark_is_fine_and_another_encoding_is_named()
    {
        Task<Answer> PostAsync(Encoding encoding) => _service.SendAsync(new(HttpMethod.Post, Route)
        {
            Content = new ByteArrayContent([.. encoding.Preamble, .. encoding.GetBytes(Examples.Body(Route).ToJsonString())]),
        });

        (await PostAsync(Encoding.UTF8)).Ok();
        Assert.Contains("UTF-8", (await PostAsync(Encoding.Unicode)).Error("body"));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task A_body_past_the_limit_is_refused_whether_or_not_its_length_is_given(bool chunked)
    {
        await using var service = new Service(("MaxBodyBytes", "200000"));
        Task<Answer> PostAsync(int length) => service.SendAsync(new(HttpMethod.Post, Route)
        {
            Content = new StringContent(Examples.Body(Route).ToJsonString().PadRight(length), null, "application/json"),
            Headers = { TransferEncodingChunked = chunked },
        });

        (await PostAsync(200_000)).Ok();
        Assert.Contains("200000 bytes", (await PostAsync(200_001)).Problem(HttpStatusCode.RequestEntityTooLarge).Text("detail"));
    }

    [Fact]
    public async Task The_limit_can_be_raised_past_the_web_servers_own()
    {
        await using var service = new Service(("MaxBodyBytes", "31000000"));

        (await service.PostAsync(Route, Examples.Body(Route).ToJsonString().PadRight(31_000_000))).Ok();
    }

    [Fact]
    public async Task Wrong_routes_methods_types_and_query_keys_are_problems_too()
    {
        (await _service.GetAsync("/v1/nothing")).Problem(HttpStatusCode.NotFound);
        Assert.Contains("POST", (await _service.GetAsync(Route)).Problem(HttpStatusCode.MethodNotAllowed).Text("detail"));
        (await _service.SendAsync(new(HttpMethod.Post, Route) { Content = new StringContent("{}") })).Problem(
            HttpStatusCode.UnsupportedMediaType);
        (await _service.PostAsync(Route + "?idleWeight=0.9", Examples.Body(Route))).Error("idleWeight");
    }
}
