using static AdaptiveScheduling.Desks.Tests.Support.Clinic;

namespace AdaptiveScheduling.Desks.Tests.Showing;

public class StreamTests
{
    [SkippableTheory, OnBothStores]
    public async Task Every_screen_sees_an_event_and_a_call_that_falls_due(Store store)
    {
        await using var clinic = new Clinic(store);
        var desk = await clinic.MakeDeskAsync(autoTell: true);
        await desk.ListSecondAsync("a");
        var replica = store == Store.Postgres ? clinic.AddReplica() : clinic.Service.Http;
        var far = desk.Through(() => replica);
        using var day = await far.Owner.FollowAsync($"{desk.Path}/stream");
        using var display = await far.Display.FollowAsync("/v1/display/stream");
        using var status = await (await far.ClientAsync("a")).FollowAsync("/v1/status/stream");
        var forecast = await status.UntilAsync();
        Assert.True(forecast["appointment"] is null && forecast["likelyAppointment"] is not null);

        await clinic.JumpToAsync("09:05");
        var promise = await status.UntilAsync(view => view["appointment"] is not null);
        var answer = await desk.SayAsync("arrived", "a");

        Assert.Equal(("09:25", null), (promise.Clock("appointment"), promise.Text("likelyAppointment")));
        Assert.Equal(answer.ToJsonString(), (await day.UntilAsync(view => view.Version() == answer.Version())).ToJsonString());
        await display.UntilAsync(view => view.All("tickets").Any(each => each.Text("status") == "waiting"));
        await status.UntilAsync(view => view.Text("status") == "waiting");
    }

    [Fact]
    public async Task A_quiet_stream_beats_renews_its_forecasts_and_turns_to_the_next_day()
    {
        await using var clinic = new Clinic();
        var desk = await clinic.MakeDeskAsync();
        using var stream = await desk.Display.FollowAsync("/v1/display/stream");
        Assert.Equal("display", (await stream.NextEventAsync())?.EventType);

        var beat = await WhileTimePassesAsync(clinic, TimeSpan.FromSeconds(5), stream.NextEventAsync());
        var renewed = await WhileTimePassesAsync(clinic, TimeSpan.FromSeconds(5), stream.UntilAsync());
        await WhileTimePassesAsync(clinic, TimeSpan.FromHours(1), stream.UntilAsync(view => view.Text("date") != Date));

        Assert.Equal("clock", beat?.EventType);
        Assert.True(JsonNode.Parse(beat!.Value.Data).Time("now") >= Moment("08:00:15"));
        Assert.True(renewed.Time("now") >= Moment("08:00:55"));
    }

    [Fact]
    public async Task The_desks_stream_brings_other_dates_and_a_days_stream_does_not()
    {
        await using var clinic = new Clinic();
        var desk = await clinic.MakeDeskAsync();
        using var all = await desk.Owner.FollowAsync($"{desk.Path}/stream");
        using var one = await desk.Owner.FollowAsync($"{desk.DayPath}/stream");

        await (desk with { Date = "2026-03-12" }).ListAsync("later");
        await desk.ListAsync("a");

        Assert.Equal(["later"], (await all.UntilAsync(view => view.Text("date") == "2026-03-12")).Ids());
        Assert.Equal(["a"], (await one.UntilAsync(view => view.Version() > 0)).Ids());
    }

    [Fact]
    public async Task A_head_request_opens_no_stream()
    {
        await using var clinic = new Clinic(Store.Sqlite, ("MaxStreams", "1"));
        var desk = await clinic.MakeDeskAsync();

        Assert.Equal(HttpStatusCode.OK, (await desk.Display.SendAsync(HttpMethod.Head, "/v1/display/stream")).Status);
        using var stream = await desk.Display.FollowAsync("/v1/display/stream");
    }

    // A stream sets its timer a moment after it has written, so one step of the clock could come too early.
    private static async Task<T> WhileTimePassesAsync<T>(Clinic clinic, TimeSpan step, Task<T> awaited)
    {
        await Eventually.TrueAsync(() =>
        {
            clinic.Clock.Advance(step);
            return awaited.IsCompleted;
        });
        return await awaited;
    }
}
