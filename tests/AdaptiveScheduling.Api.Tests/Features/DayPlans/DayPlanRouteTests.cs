namespace AdaptiveScheduling.Api.Tests.Features.DayPlans;

public class DayPlanRouteTests
{
    private const string Route = "/v1/day-plan";

    private readonly Service _service = SharedService.Instance;

    [Fact]
    public async Task The_same_request_gives_the_same_answer_on_any_replica()
    {
        await using var replica = new Service();

        var answer = await _service.PostAsync(Route, Examples.Body(Route));

        Assert.Equal(
            ["done", "inService", "promised", "absent", "unscheduled", "unscheduled"],
            answer.Ok()["clients"]!.AsArray().Select(client => client.Text("status")));
        Assert.Equal(answer.Text, (await replica.PostAsync(Route, Examples.Body(Route))).Text);
    }

    [Theory]
    [InlineData(4, "startedAt", "2026-03-09T09:30", "Client 'e' is in service, and so is 'b'")]
    [InlineData(0, "finishedAt", "2026-03-09T08:59:59", "Client 'a' finished before they started")]
    [InlineData(1, "startedAt", "2026-03-09T09:05", "Client 'b' was served before they arrived")]
    [InlineData(4, "id", "a", "Client 'a' has the id of an earlier client")]
    [InlineData(4, "arrivedAt", "2026-03-09T10:41", "Client 'e' has an event in the future")]
    [InlineData(2, "appointment", "2026-03-08T02:30", "Client 'c' has a time that does not exist in America/New_York")]
    [InlineData(2, "appointment", "2026-11-01T01:30", "Client 'c' has a time that exists twice in America/New_York")]
    [InlineData(2, "appointment", "09:50", "Client 'c' has a time that must be an ISO 8601")]
    [InlineData(2, "appointment", "2062-03-09T09:50", "more than a year from now")]
    public async Task What_cannot_be_true_names_the_client_and_the_field(int client, string field, string value, string words)
    {
        var day = Examples.Body(Route);
        day["clients"]![client]![field] = value;

        Assert.Contains(words, (await _service.PostAsync(Route, day)).Error($"clients[{client}].{field}"));
    }

    [Theory]
    [InlineData("timeZone", "null", "clients[1].startedAt", "Client 'b' has a time that has no offset")]
    [InlineData("timeZone", "\"Eastern\"", "timeZone", "IANA")]
    [InlineData("closesAt", "\"2026-03-09T02:00\"", "closesAt", "next date")]
    [InlineData("roundToMinutes", "0.11", "roundToMinutes", "whole number of seconds")]
    [InlineData("serviceTime", "null", "clients[4].serviceTime", "Client 'e' has no service time")]
    public async Task A_fault_of_the_day_is_named(string member, string json, string field, string words)
    {
        var day = Examples.Body(Route);
        day[member] = JsonNode.Parse(json);

        Assert.Contains(words, (await _service.PostAsync(Route, day)).Error(field));
    }

    [Fact]
    public async Task An_id_comes_back_as_the_text_it_was_and_is_never_logged()
    {
        const string Id = "=<b>Zoë \"7\"</b>";
        await using var service = new Service(
            ("/Logging:LogLevel:Default", "Trace"), ("/Logging:LogLevel:Microsoft.AspNetCore", "Trace"));
        var day = Examples.Body(Route);
        day["clients"]![0]!["id"] = Id;

        var answer = await service.PostAsync(Route, day);
        day["clients"]![1]!["id"] = Id;
        (await service.PostAsync(Route, day)).Error("clients[1].id");

        Assert.Equal(Id, answer.Ok()["clients"]![0].Text("id"));
        Assert.Contains(service.Logs, line => line.Text.Contains(Route));
        Assert.DoesNotContain(service.Logs, line => line.Text.Contains("Zo"));
    }
}
