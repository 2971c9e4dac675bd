using Microsoft.Extensions.DependencyInjection;

namespace AdaptiveScheduling.Api.Tests.Features.DayPlans;

public class ClockTests
{
    private const string Common = """ "idleWeight": 0.5, "serviceTime": { "mean": 15, "scv": 0.3 } """;

    [Theory]
    [InlineData("""
        "now": "2026-03-08T01:30", "timeZone": "America/New_York", "opensAt": "2026-03-08T13:00"
        """, "2026-03-08T13:00:00-04:00")]
    [InlineData("""
        "now": "2026-03-08T06:30:00Z", "timeZone": "America/New_York", "opensAt": "2026-03-08T17:00:00Z", "roundToMinutes": 45
        """, "2026-03-08T13:00:00-04:00")]
    [InlineData("""
        "now": "2026-03-08T01:45", "timeZone": "America/New_York", "noticeMinutes": 20, "roundToMinutes": 15
        """, "2026-03-08T03:15:00-04:00")]
    [InlineData("""
        "now": "2026-11-01T01:50:00-04:00", "timeZone": "America/New_York", "noticeMinutes": 15, "roundToMinutes": 45
        """, "2026-11-01T01:30:00-05:00")]
    [InlineData("""
        "now": "2026-03-09T03:40:00Z", "timeZone": "Asia/Kolkata", "noticeMinutes": 10, "roundToMinutes": 60
        """, "2026-03-09T10:00:00+05:30")]
    [InlineData("""
        "now": "2026-03-09T09:10:00+05:30", "roundToMinutes": 60
        """, "2026-03-09T10:00:00+05:30")]
    [InlineData("""
        "now": "2026-03-09T09:39:59.999Z", "noticeMinutes": 20, "roundToMinutes": 5
        """, "2026-03-09T10:00:00+00:00")]
    [InlineData("""
        "now": "2026-03-09T09:40:00.001Z", "noticeMinutes": 20, "roundToMinutes": 5
        """, "2026-03-09T10:05:00+00:00")]
    [InlineData("""
        "now": "2026-03-09 09:00:00+0100", "opensAt": "2026-03-09T08:10+01", "noticeMinutes": 10, "roundToMinutes": 45
        """, "2026-03-09T09:40:00+01:00")]
    public async Task The_first_free_slot_is_on_the_local_clock(string day, string expected)
    {
        var plan = await PlanAsync(day, """{ "id": "a" }""");

        Assert.Equal(expected, plan["clients"]![0].Text("appointment"));
        Assert.True((bool)plan["clients"]![0]!["tellNow"]!);
    }

    [Fact]
    public async Task A_day_from_half_past_ten_to_two_runs_across_midnight()
    {
        var plan = await PlanAsync(
            """
            "now": "2026-03-09T23:50", "timeZone": "Europe/Amsterdam", "opensAt": "2026-03-09T22:30", "closesAt": "2026-03-10T02:00",
            "noticeMinutes": 20, "roundToMinutes": 20
            """,
            """{ "id": "a", "startedAt": "2026-03-09T23:48" }, { "id": "b" }, { "id": "c" }""");

        Assert.Equal("2026-03-10T00:10:00+01:00", plan["clients"]![1].Text("appointment"));
        Assert.StartsWith("2026-03-10T00:", plan.Text("expectedEnd"));
        Assert.Equal(0, plan.Number("overtimeProbability"));
    }

    [Fact]
    public async Task Rounding_never_cuts_into_the_notice()
    {
        var random = new Random(1);
        for (var trial = 0; trial < 60; trial++)
        {
            var now = new DateTimeOffset(2026, 3, 8, 5, 0, 0, TimeSpan.Zero).AddMilliseconds(random.Next(3 * 3_600_000));
            var (notice, spacing) = (Math.Round(90 * random.NextDouble(), 3), random.GetItems([1, 5, 15, 60], 1)[0]);

            var plan = await PlanAsync(
                $""" "now": "{now:O}", "timeZone": "America/New_York", "noticeMinutes": {notice}, "roundToMinutes": {spacing} """,
                $$"""{ "id": "a", "startedAt": "{{now.AddMinutes(-random.Next(30)):O}}" }, { "id": "b" }, { "id": "c" }, { "id": "d" }""");

            Assert.All(plan["clients"]!.AsArray().Skip(1).Select(client => client.Time("appointment")), time =>
            {
                Assert.True(time >= now.AddMinutes(notice), $"{time:O} is under {notice} min after {now:O}");
                Assert.Equal(0, time.TimeOfDay.TotalMinutes % spacing);
            });
        }
    }

    [Fact]
    public async Task Now_is_the_servers_clock_by_default()
    {
        await using var service = new Service(services => services.AddSingleton<TimeProvider>(new StoppedClock()));

        var plan = (
            await service.PostAsync("/v1/day-plan", $$"""{ {{Common}}, "timeZone": "Asia/Tokyo", "clients": [] }""")
        ).Ok();

        Assert.Equal("2030-01-02T12:04:05+09:00", plan.Text("now"));
    }

    private static async Task<JsonNode> PlanAsync(string day, string clients) =>
        (await SharedService.Instance.PostAsync("/v1/day-plan", $$"""{ {{Common}}, {{day}}, "clients": [{{clients}}] }""")).Ok();

    private sealed class StoppedClock : TimeProvider
    {
        public override DateTimeOffset GetUtcNow() => new(2030, 1, 2, 3, 4, 5, TimeSpan.Zero);
    }
}
