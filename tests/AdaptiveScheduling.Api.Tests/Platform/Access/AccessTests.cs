using AdaptiveScheduling.Api.Platform.Access;

namespace AdaptiveScheduling.Api.Tests.Platform.Access;

public class AccessTests
{
    [Theory]
    [InlineData("ApiKeys", "first, second")]
    [InlineData("ApiKeys:0", "second")]
    public async Task Keys_guard_everything_under_v1_and_nothing_else(string setting, string value)
    {
        await using var service = new Service((setting, value));
        Task<Answer> WithKeyAsync(string key) =>
            service.SendAsync(new(HttpMethod.Get, "/v1/table") { Headers = { { "X-Api-Key", key } } });

        foreach (var path in Examples.StatelessPaths.Concat(["/V1/TABLE", "/v1/nothing"]))
        {
            (await service.PostAsync(path, "{}")).Problem(HttpStatusCode.Unauthorized);
        }

        (await WithKeyAsync("second")).Ok();
        (await WithKeyAsync("secon")).Problem(HttpStatusCode.Unauthorized);
        (await WithKeyAsync("")).Problem(HttpStatusCode.Unauthorized);
        Assert.Equal(HttpStatusCode.OK, (await service.GetAsync("/health/live")).Status);
        Assert.Equal("""[{"ApiKey":[]}]""", (await service.GetAsync("/openapi/v1.json")).Ok()["security"]!.ToJsonString());
    }

    [Theory]
    [InlineData("http://localhost:5080", true)]
    [InlineData("http://127.0.0.2:80", true)]
    [InlineData("http://[::1]:80", true)]
    [InlineData("http://[::]:8080", false)]
    [InlineData("http://0.0.0.0:8080", false)]
    [InlineData("http://*:8080", false)]
    public void Only_loopback_needs_no_warning_without_a_key(string address, bool isLoopback) =>
        Assert.Equal(isLoopback, KeyGate.IsLoopback(address));

    [Theory]
    [InlineData("https://desk.example/", "https://desk.example", true)]
    [InlineData("HTTPS://Desk.Example:443", "https://desk.example", true)]
    [InlineData("http://[0:0:0:0:0:0:0:1]:80", "http://[::1]", true)]
    [InlineData("https://Büro.example:8443", "https://xn--bro-hoa.example:8443", true)]
    [InlineData("capacitor://localhost", "capacitor://localhost", true)]
    [InlineData("*", "https://desk.example", true)]
    [InlineData("https://desk.example:80", "https://desk.example", false)]
    [InlineData("https://desk.example", "https://other.example", false)]
    public async Task Only_listed_origins_may_call_from_a_browser(string listed, string origin, bool isAllowed)
    {
        await using var service = new Service(("AllowedOrigins", listed), ("ApiKeys", "key"));

        var preflight = await service.SendAsync(new(HttpMethod.Options, "/v1/day-plan")
        {
            Headers =
            {
                { "Origin", origin },
                { "Access-Control-Request-Method", "POST" },
                { "Access-Control-Request-Headers", "x-api-key" },
            },
        });
        var refused = await service.SendAsync(new(HttpMethod.Get, "/v1/table") { Headers = { { "Origin", origin } } });

        Assert.Equal((HttpStatusCode.NoContent, HttpStatusCode.Unauthorized), (preflight.Status, refused.Status));
        Assert.All([preflight, refused], answer =>
            Assert.Equal(isAllowed, answer.Response.Headers.Contains("Access-Control-Allow-Origin")));
    }

    [Fact]
    public async Task Under_a_path_prefix_routes_and_keys_work_as_without()
    {
        await using var service = new Service(("PathBase", "/scheduling"), ("ApiKeys", "key"));

        (await service.GetAsync("/scheduling/v1/table")).Problem(HttpStatusCode.Unauthorized);
        (await service.SendAsync(new(HttpMethod.Get, "/scheduling/v1/table") { Headers = { { "X-Api-Key", "key" } } })).Ok();
        (await service.GetAsync("/scheduling/openapi/v1.json")).Ok();
        Assert.Equal(HttpStatusCode.OK, (await service.GetAsync("/scheduling/swagger/index.html")).Status);
    }
}
