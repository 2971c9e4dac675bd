using AdaptiveScheduling.Api.Platform.Requests;
using NodaTime;
using NodaTime.TimeZones;

namespace AdaptiveScheduling.Api.Tests.Platform.Requests;

/// <summary>A day plan answers with the moment that it read, in the zone that it read.</summary>
public class TimestampTests
{
    [Theory]
    [InlineData("W. Europe Standard Time", "10:00:00+02:00")]
    [InlineData("w. europe standard time", "10:00:00+02:00")]
    [InlineData("India Standard Time", "13:30:00+05:30")]
    [InlineData("europe/amsterdam", "10:00:00+02:00")]
    [InlineData("AMERICA/NEW_YORK", "04:00:00-04:00")]
    [InlineData("Asia/Calcutta", "13:30:00+05:30")]
    [InlineData("utc", "08:00:00+00:00")]
    [InlineData("Z", "08:00:00+00:00")]
    [InlineData("+03:00", "11:00:00+03:00")]
    [InlineData("-0330", "04:30:00-03:30")]
    [InlineData("+03", "11:00:00+03:00")]
    [InlineData("UTC+5:45", "13:45:00+05:45")]
    [InlineData("GMT-03:00", "05:00:00-03:00")]
    [InlineData("UTC+03", "11:00:00+03:00")]
    [InlineData("Etc/GMT+3", "05:00:00-03:00")]
    [InlineData("Etc/Unknown", "09:00:00+01:00")]
    public async Task A_zone_may_be_named_in_any_usual_way(string zone, string time) =>
        Assert.Equal($"2026-07-10T{time}", (await PlanAsync("2026-07-10T09:00+01:00", zone)).Ok().Text("now"));

    [Theory]
    [InlineData("")]
    [InlineData("Amsterdam")]
    [InlineData("3")]
    [InlineData("+15:00")]
    [InlineData("UTC+18")]
    [InlineData("UTC+99")]
    [InlineData("+03:60")]
    [InlineData("+03:00:30")]
    public async Task Anything_else_is_no_zone(string zone) =>
        Assert.Equal("unknownTimeZone", (await PlanAsync("2026-07-10T09:00", zone)).Code("timeZone"));

    /// <summary>Amsterdam's clocks skip from 02:00 to 03:00 that night, so these visits last 20 and 30 minutes there.</summary>
    [Theory]
    [InlineData("W. Europe Standard Time", 25)]
    [InlineData("europe/amsterdam", 25)]
    [InlineData("+03:00", 85)]
    [InlineData("Etc/Unknown", 85)]
    public async Task A_log_takes_the_same_zones(string zone, double mean)
    {
        const string Log = "Start,End\n2026-03-29 01:50,2026-03-29 03:10\n2026-03-29 01:55,2026-03-29 03:25\n";
        var route = $"/v1/history/fit?timeZone={Uri.EscapeDataString(zone)}";

        var fit = await SharedService.Instance.SendAsync(new(HttpMethod.Post, route) { Content = new StringContent(Log) });

        Assert.Equal(mean, fit.Ok()["overall"].Number("mean"), 1e-9);
    }

    [Fact]
    public void Every_known_name_is_found_in_any_case_and_again_by_its_id()
    {
        var names = DateTimeZoneProviders.Tzdb.Ids.Concat(TzdbDateTimeZoneSource.Default.WindowsToTzdbIds.Keys);

        Assert.All(names.Append("+05:45").Append("-03"), name =>
        {
            var id = Zones.Find(name)!.Id;
            Assert.Equal(id, Zones.Find(name.ToUpperInvariant())!.Id);
            Assert.Equal(id, DateTimeZoneProviders.Tzdb[id].Id);
        });
    }

    [Theory]
    [InlineData("20260310T080000Z", "2026-03-10T08:00:00+00:00")]
    [InlineData("20260310T0900+0100", "2026-03-10T09:00:00+01:00")]
    [InlineData("20260310T090000,25+01", "2026-03-10T09:00:00.25+01:00")]
    [InlineData("2026-03-10t08z", "2026-03-10T08:00:00+00:00")]
    [InlineData("2026-03-10 09:00:00 +0100", "2026-03-10T09:00:00+01:00")]
    [InlineData("2026-03-10T09:00:00.500000000001-00:00", "2026-03-10T09:00:00.5+00:00")]
    [InlineData("2026-03-09T24:00Z", "2026-03-10T00:00:00+00:00")]
    [InlineData("2026-069T08:00Z", "2026-03-10T08:00:00+00:00")]
    [InlineData("2026-W11-2T08:00Z", "2026-03-10T08:00:00+00:00")]
    [InlineData("2026-03-10T09:00:00+01:00[Europe/Amsterdam]", "2026-03-10T09:00:00+01:00")]
    [InlineData("2026-03-10T09:00+01:00[!Europe/Amsterdam][u-ca=iso8601]", "2026-03-10T09:00:00+01:00")]
    [InlineData("2026-03-10T08:00Z[Europe/Amsterdam]", "2026-03-10T09:00:00+01:00")]
    [InlineData("2026-03-10T09:00[Europe/Amsterdam]", "2026-03-10T09:00:00+01:00")]
    [InlineData("2026-03-10T08:00Z[UTC]", "2026-03-10T08:00:00+00:00")]
    [InlineData("2026-03-10T09:00+01:00[GMT+01:00]", "2026-03-10T09:00:00+01:00")]
    [InlineData("2026-10-25T02:30+01:00[Europe/Amsterdam]", "2026-10-25T02:30:00+01:00")]
    public async Task A_time_may_be_written_in_any_standard_way(string written, string read) =>
        Assert.Equal(read, (await PlanAsync(written)).Ok().Text("now"));

    [Fact]
    public async Task A_times_own_zone_places_it_and_the_named_zone_shows_it() => Assert.Equal(
        "2026-03-10T17:00:00+09:00", (await PlanAsync("2026-03-10T09:00[Europe/Amsterdam]", "Asia/Tokyo")).Ok().Text("now"));

    [Theory]
    [InlineData("10/03/2026 09:00", "invalidTime")]
    [InlineData("2026-03-10", "invalidTime")]
    [InlineData("2026-02-30T09:00Z", "invalidTime")]
    [InlineData("2026-366T09:00Z", "invalidTime")]
    [InlineData("2025-W53-1T09:00Z", "invalidTime")]
    [InlineData("9999-W52-7T09:00Z", "invalidTime")]
    [InlineData("9999-12-31T24:00Z", "invalidTime")]
    [InlineData("2026-03-10T09:00+25:00", "invalidTime")]
    [InlineData("2026-03-10T09:00Z\n", "invalidTime")]
    [InlineData("2026-03-10T09:00Z[!u-ca=hebrew]", "invalidTime")]
    [InlineData("1970-01-01T00:00Z", "outOfRange")]
    [InlineData("2026-03-10T09:00+15:00", "outOfRange")]
    [InlineData("20260310T090000", "missingOffset")]
    [InlineData("2026-03-10T09:00+02:00[Europe/Amsterdam]", "conflict")]
    [InlineData("2026-03-10T09:00+01:00[Europe/Nowhere]", "unknownTimeZone")]
    [InlineData("2026-03-29T02:30[Europe/Amsterdam]", "skippedTime")]
    [InlineData("2026-10-25T02:30[Europe/Amsterdam]", "ambiguousTime")]
    public async Task A_time_that_names_no_one_moment_is_refused(string written, string code) =>
        Assert.Equal(code, (await PlanAsync(written)).Code("now"));

    private static Task<Answer> PlanAsync(string now, string? zone = null) => SharedService.Instance.PostAsync(
        "/v1/day-plan",
        new JsonObject { ["now"] = now, ["timeZone"] = zone, ["idleWeight"] = 0.5, ["clients"] = new JsonArray() });
}
