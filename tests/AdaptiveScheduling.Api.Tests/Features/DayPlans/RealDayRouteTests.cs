namespace AdaptiveScheduling.Api.Tests.Features.DayPlans;

public class RealDayRouteTests
{
    private const string Route = "/v1/day-plan";

    private readonly Service _service = SharedService.Instance;

    [Fact]
    public async Task Every_member_of_a_real_day_reaches_the_plan()
    {
        var plan = (await _service.PostAsync(Route, Day("""
            {
              "closesAt": "2026-03-09T12:00", "turnoverMinutes": 5, "queueOrder": "appointment", "roundToMinutes": 5,
              "lateness": { "samples": [-5, 0, 5] }, "walkInsPerHour": 0.1, "overtimeWeight": 0.1, "delayWeight": 0.01,
              "moves": { "maxPerClient": 3, "minMinutes": 15, "leadMinutes": 5 },
              "servers": [
                { "id": "x", "breaks": [{ "from": "2026-03-09T09:00", "to": "2026-03-09T10:30" }] },
                { "id": "y", "opensAt": "2026-03-09T09:30", "closesAt": "2026-03-09T11:00" }
              ],
              "clients": [
                {
                  "id": "moved", "server": "x", "appointment": "2026-03-09T09:29",
                  "bookedFor": "2026-03-09T09:00", "timesMoved": 2
                },
                { "id": "fixed", "eligibleServers": ["x"], "appointment": "2026-03-09T09:27", "movable": false },
                { "id": "first", "arrivedAt": "2026-03-09T09:01" },
                { "id": "urgent", "arrivedAt": "2026-03-09T09:02", "priority": 1, "turnoverMinutes": 30 },
                { "id": "late", "noticeMinutes": 45, "notBefore": "2026-03-09T11:00", "notAfter": "2026-03-09T11:40" }
              ]
            }
            """))).Ok();

        var clients = plan["clients"]!.AsArray().ToDictionary(client => client.Text("id")!);
        Assert.Equal(["moved"], clients.Where(client => (bool)client.Value!["tellNow"]!).Select(client => client.Key));
        Assert.Equal("2026-03-09T09:29:00+00:00", clients["moved"].Text("movedFrom"));
        Assert.Equal("2026-03-09T10:30:00+00:00", clients["fixed"].Text("expectedStart"));
        Assert.Equal("y", clients["urgent"].Text("likelyServer"));
        Assert.Equal("2026-03-09T09:30:00+00:00", clients["urgent"].Text("expectedStart"));
        Assert.StartsWith("2026-03-09T10:1", clients["first"].Text("expectedStart"));
        Assert.StartsWith("2026-03-09T11:", clients["late"].Text("likelyAppointment"));
        Assert.Equal(["fixed", "urgent"], plan["servers"]!.AsArray().Select(server => server.Text("nextClientId")));
        Assert.NotNull(plan["roomFor"]);
    }

    [Theory]
    [InlineData("""{ "clients": [{ "id": "a", "server": "z" }] }""", "clients[0].server", "unknownServer")]
    [InlineData(
        """{ "clients": [{ "id": "a", "eligibleServers": ["x", "z"] }] }""", "clients[0].eligibleServers[1]", "unknownServer")]
    [InlineData("""{ "clients": [{ "id": "a", "eligibleServers": [null] }] }""", "clients[0].eligibleServers[0]", "wrongType")]
    [InlineData("""{ "clients": [{ "id": "a", "eligibleServers": [] }] }""", "clients[0].eligibleServers", "conflict")]
    [InlineData("""{ "clients": [{ "id": "a", "server": "x", "eligibleServers": ["y"] }] }""", "clients[0].server", "conflict")]
    [InlineData("""{ "clients": [{ "id": "a", "bookedFor": "2026-03-09T10:00" }] }""", "clients[0].appointment", "required")]
    [InlineData(
        """{ "clients": [{ "id": "a", "notBefore": "2026-03-09T11:00", "notAfter": "2026-03-09T10:00" }] }""",
        "clients[0].notAfter",
        "outOfOrder")]
    [InlineData("""{ "servers": [{ "id": "x" }, { "id": "x" }] }""", "servers[1].id", "repeated")]
    [InlineData("""{ "servers": [] }""", "servers", "wrongLength")]
    [InlineData("""{ "servers": [{ "id": "x", "closesAt": "2026-03-09T08:00" }] }""", "servers[0].closesAt", "outOfOrder")]
    [InlineData(
        """{ "servers": [{ "id": "x", "breaks": [{ "from": "2026-03-09T12:00", "to": "2026-03-09T11:00" }] }] }""",
        "servers[0].breaks[0].to",
        "outOfOrder")]
    [InlineData(
        """{ "servers": [{ "id": "x", "breaks": [{ "from": "2026-03-09T12:00" }] }] }""", "servers[0].breaks[0].to", "required")]
    [InlineData("""{ "noticeMinutes": null }""", "noticeMinutes", "required")]
    [InlineData("""{ "noticeMinutes": null, "servers": null, "moves": {} }""", "noticeMinutes", "required")]
    [InlineData("""{ "overtimeWeight": 1 }""", "overtimeWeight", "conflict")]
    [InlineData("""{ "walkInsPerHour": 1 }""", "walkInsPerHour", "conflict")]
    [InlineData("""{ "delayWeight": 1.5 }""", "delayWeight", "outOfRange")]
    [InlineData("""{ "lateness": { "mean": 3 } }""", "lateness.standardDeviation", "required")]
    [InlineData("""{ "lateness": { "samples": [0, 9999] } }""", "lateness.samples[1]", "outOfRange")]
    [InlineData("""{ "queueOrder": "booked" }""", "queueOrder", "unknownValue")]
    public async Task What_cannot_be_true_is_refused_by_field_and_code(string members, string field, string code)
    {
        var answer = await _service.PostAsync(Route, Day(members));

        Assert.NotEmpty(answer.Error(field));
        Assert.Equal(code, (string?)JsonNode.Parse(answer.Text)!["codes"]![field]![0]);
    }

    [Theory]
    [InlineData("servers", 20)]
    [InlineData("clients", 500)]
    public async Task A_day_past_its_limits_is_refused(string member, int most)
    {
        JsonNode With(int count)
        {
            var day = Day("{}");
            day[member] = new JsonArray([.. Enumerable.Range(0, count).Select(id => new JsonObject { ["id"] = $"{id}" })]);
            return day;
        }

        Assert.Equal(most, (await _service.PostAsync(Route, With(most))).Ok()[member]!.AsArray().Count);
        Assert.Contains($"{most}", (await _service.PostAsync(Route, With(most + 1))).Error(member));
    }

    private static JsonNode Day(string members)
    {
        var day = JsonNode.Parse("""
            {
              "now": "2026-03-09T09:05", "timeZone": "UTC", "opensAt": "2026-03-09T09:00", "idleWeight": 0.5, "noticeMinutes": 20,
              "serviceTime": { "mean": 15, "standardDeviation": 7 }, "servers": [{ "id": "x" }, { "id": "y" }], "clients": []
            }
            """)!;
        foreach (var (name, value) in JsonNode.Parse(members)!.AsObject())
        {
            day[name] = value?.DeepClone();
        }

        return day;
    }
}
