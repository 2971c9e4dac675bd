using static AdaptiveScheduling.Desks.Tests.Support.Clinic;

namespace AdaptiveScheduling.Desks.Tests.Storage;

public class ErasingTests
{
    private static readonly string[] Tables = ["desks", "desk_days", "desk_events", "desk_messages"];

    [SkippableTheory, OnBothStores]
    public async Task Labels_go_after_a_week_and_days_after_their_retention(Store store)
    {
        await using var clinic = new Clinic(store, ("RetentionDays", "30"));
        var desk = await clinic.MakeDeskAsync();
        var later = desk with { Date = "2026-03-10" };
        await desk.BookAsync(new { id = "a", label = "Booked-Name", startedAt = At("07:00"), finishedAt = At("07:20") });
        await desk.SayAsync("added", "b", new { id = "add", client = new { label = "Added-Name" } });
        await desk.SayAsync("changed", "b", new { id = "slip", client = new { label = "Undone-Name" } });
        await desk.SayAsync("undone", more: new { eventId = "slip" });
        await later.BookAsync(new { id = "c", label = "Later" });
        var client = await desk.ClientAsync("a");

        await clinic.JumpToAsync("2026-03-16T17:00+01:00");

        await Eventually.TrueAsync(() => !clinic.Store.Contents().Contains("-Name", StringComparison.Ordinal));
        var day = await desk.SayAsync("added", "b", new { id = "add", client = new { label = "Added-Name" } });
        Assert.All(day.All("tickets"), ticket => Assert.Null(ticket["label"]));
        Assert.Equal(
            ("07:20", "Later"), (day.Record("a").Clock("finishedAt"), (await later.DayAsync()).Ticket("c").Text("label")));

        await clinic.JumpToAsync("2026-04-08T17:00+01:00");

        await Eventually.TrueAsync(async () => (await desk.DayAsync()).Version() == 0);
        Assert.Equal(["c"], (await later.DayAsync()).Ids());
        Assert.Equal(1, await clinic.Store.CountAsync("desk_events"));
        (await client.GetAsync("/v1/status")).Problem(HttpStatusCode.Unauthorized);
    }

    [SkippableTheory, OnBothStores]
    public async Task Labels_go_in_one_round_though_the_desk_is_busy(Store store)
    {
        await using var clinic = new Clinic(store);
        var desk = await clinic.MakeDeskAsync();
        TestDesk[] days = [.. Enumerable.Range(1, 8).Select(day => desk with { Date = $"2026-03-{day:00}" })];
        var busy = desk with { Date = "2026-03-20" };
        foreach (var day in days.Append(busy))
        {
            await day.BookAsync(new { id = "a", label = "Ann" });
        }

        // The clock then stands still, so no second round comes.
        clinic.Clock.SetUtcNow(Moment("2026-03-20T07:00+01:00"));
        await Task.WhenAll(
            Enumerable.Range(0, 200).Select(_ => busy.SayAsync("changed", "a", new { client = new { label = "Bo" } })));

        await Eventually.TrueAsync(async () => await clinic.Store.CountAsync("desk_days WHERE has_labels = 1") == 1);
        Assert.Null((await days[0].DayAsync()).Ticket("a")["label"]);
    }

    [Fact]
    public async Task Only_a_restored_day_keeps_its_labels_from_when_it_was_sent()
    {
        await using var clinic = new Clinic();
        var restored = await clinic.MakeDeskAsync(date: "2026-01-05");
        var resent = restored with { Date = "2026-01-06" };
        var clients = new[] { new { id = "a", label = "Ann" } };
        (await restored.TryBookAsync(new { clients, restored = true })).Ok();
        await resent.BookAsync(clients);
        static async Task<bool> IsErasedAsync(TestDesk desk) => (await desk.DayAsync()).Ticket("a")["label"] is null;

        await clinic.JumpToAsync("2026-03-16T07:59+01:00");

        await Eventually.TrueAsync(() => IsErasedAsync(resent));
        Assert.False(await IsErasedAsync(restored));
        await clinic.JumpToAsync("2026-03-16T08:00+01:00");
        await Eventually.TrueAsync(() => IsErasedAsync(restored));
    }

    [SkippableTheory, OnBothStores]
    public async Task An_erased_desk_leaves_nothing_behind(Store store)
    {
        await using var clinic = new Clinic(store);
        clinic.Receiver.Answer = _ => Task.FromResult(500);
        var desk = await clinic.MakeDeskAsync();
        await desk.BookAsync(new { id = "a", label = "Some-Name" });
        await desk.SayAsync("told", "a", new { appointment = At("09:00") });
        await clinic.SettleAsync();

        Assert.Equal(HttpStatusCode.NoContent, (await desk.Owner.SendAsync(HttpMethod.Delete, desk.Path)).Status);

        Assert.All(await Task.WhenAll(Tables.Select(clinic.Store.CountAsync)), count => Assert.Equal(0, count));
        Assert.DoesNotContain("Some-Name", clinic.Store.Contents());
    }
}
