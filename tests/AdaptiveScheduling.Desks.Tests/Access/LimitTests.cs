using static AdaptiveScheduling.Desks.Tests.Support.Clinic;

namespace AdaptiveScheduling.Desks.Tests.Access;

public class LimitTests
{
    private const HttpStatusCode Full = HttpStatusCode.UnprocessableEntity;

    [SkippableTheory, OnBothStores]
    public async Task Desks_and_events_are_limited_and_a_retry_still_answers(Store store)
    {
        await using var clinic = new Clinic(store, ("MaxDesks", "1"), ("MaxEventsPerDay", "2"));
        var desk = await clinic.MakeDeskAsync();
        await desk.SayAsync("added", "a", new { id = "first" });
        await desk.SayAsync("added", "b");

        Assert.Contains(
            "MaxDesks", (await clinic.Operator.PostAsync("/v1/desks", TestDesk.Profile())).Problem(Full).Text("detail"));
        Assert.Contains("MaxEventsPerDay", (await desk.TryAsync("added", "c")).Problem(Full).Text("detail"));
        Assert.Equal(["a", "b"], (await desk.SayAsync("added", "a", new { id = "first" })).Ids());
        await (desk with { Date = "2026-03-10" }).SayAsync("added", "c");
    }

    [Fact]
    public async Task A_day_holds_no_more_clients_or_breaks_than_the_day_plan_takes()
    {
        await using var clinic = new Clinic();
        var breaks = Enumerable.Range(10, 50).Select(minute => new { from = $"12:{minute}", minutes = 1 });
        var desk = await clinic.MakeDeskAsync(settings: new { servers = new[] { new { id = "x", breaks } } });
        await desk.BookAsync([.. Enumerable.Range(0, 500).Select(number => new { id = $"c{number}", absent = true })]);

        Assert.Equal("limitReached", (await desk.TryAsync("added", "more")).Refusal(Full));
        Assert.Equal("limitReached", (await desk.TryAsync("calledAway", more: new { until = At("09:00") })).Refusal(Full));
    }

    [Fact]
    public async Task One_link_cannot_use_up_a_days_events()
    {
        await using var clinic = new Clinic();
        var desk = await clinic.MakeDeskAsync();
        await desk.BookAsync(new { id = "a", appointment = At("09:00") });
        var client = await desk.ClientAsync("a");
        for (var minutes = 1; minutes <= 20; minutes++)
        {
            (await client.PostAsync("/v1/status", new { type = "late", minutes })).Ok();
        }

        Assert.Equal("limitReached", (await client.PostAsync("/v1/status", new { type = "here" })).Refusal(Full));
        await desk.SayAsync("arrived", "a");
    }

    [Fact]
    public async Task A_token_that_asks_too_often_is_refused_and_no_other_is()
    {
        await using var clinic = new Clinic(Store.Sqlite, ("MaxRequestsPerSecond", "1"));
        var desk = await clinic.MakeDeskAsync();

        var answers = await Task.WhenAll(Enumerable.Range(0, 100).Select(_ => desk.Display.GetAsync("/v1/display")));

        var refused = answers.First(each => each.Status != HttpStatusCode.OK);
        Assert.Equal("tooManyRequests", refused.Refusal(HttpStatusCode.TooManyRequests));
        Assert.NotNull(refused.Response.Headers.RetryAfter);
        Assert.InRange(answers.Count(each => each.Status == HttpStatusCode.OK), 10, 99);
        await desk.DayAsync();
    }

    [Fact]
    public async Task Streams_are_limited_by_token_and_in_all_and_a_closed_one_makes_room()
    {
        await using var clinic = new Clinic(Store.Sqlite, ("MaxStreams", "2"), ("MaxStreamsPerToken", "1"));
        var desk = await clinic.MakeDeskAsync();
        async Task<string?> RefusalAsync(Caller caller) =>
            (await caller.GetAsync($"{desk.Path}/stream")).Problem(HttpStatusCode.TooManyRequests).Text("detail");

        using var own = await desk.Owner.FollowAsync($"{desk.Path}/stream");
        Assert.EndsWith("MaxStreamsPerToken.", await RefusalAsync(desk.Owner));
        using var display = await desk.Display.FollowAsync("/v1/display/stream");
        Assert.EndsWith("MaxStreams.", await RefusalAsync(clinic.Operator));

        own.Dispose();
        await Eventually.TrueAsync(async () => (await desk.Owner.GetAsync($"{desk.Path}/stream")).Status == HttpStatusCode.OK);
    }
}
