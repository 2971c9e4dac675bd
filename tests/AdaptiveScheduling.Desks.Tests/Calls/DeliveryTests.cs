using static AdaptiveScheduling.Desks.Tests.Support.Clinic;

namespace AdaptiveScheduling.Desks.Tests.Calls;

public class DeliveryTests
{
    [SkippableTheory, OnBothStores]
    public async Task A_failed_message_is_tried_again_under_its_id_and_shows_after_two_minutes(Store store)
    {
        await using var clinic = new Clinic(store);
        using var metrics = new Measurements(clinic.Service);
        var desk = await TellWhileFailingAsync(clinic, 500);
        using var stream = await desk.Owner.FollowAsync($"{desk.DayPath}/stream");

        await clinic.JumpToAsync("08:00:01");
        Assert.Equal(2, clinic.Receiver.Attempts.Count);
        await clinic.JumpToAsync("08:01:59");
        Assert.Empty((await desk.DayAsync()).All("undelivered"));
        await clinic.JumpToAsync("08:02");

        var overdue = (await stream.UntilAsync(day => day.All("undelivered").Length > 0)).All("undelivered").Single();
        Assert.Equal(("a", "09:00"), (overdue.Text("clientId"), overdue.Clock("appointment")));
        clinic.Receiver.Answer = _ => Task.FromResult(200);
        await clinic.JumpToAsync("08:02:30");
        await stream.UntilAsync(day => day.All("undelivered").Length == 0);
        Assert.Equal(["client.told a 09:00"], await clinic.MessagesAsync());
        Assert.Single(clinic.Receiver.Attempts.DistinctBy(each => (each.Id, each.Body.ToJsonString())));
        Assert.Equal(overdue.Text("id"), clinic.Receiver.Taken.Single().Id);
        Assert.Equal(4, metrics.Count("scheduling.desk.messages", "failed"));
        Assert.NotEqual(0, metrics.Count("scheduling.desk.messages.undelivered"));
    }

    [SkippableTheory, OnBothStores]
    public async Task A_message_waits_out_a_receiver_that_is_down_and_a_restart(Store store)
    {
        var port = PostgresCluster.FreePort();
        await using var clinic = new Clinic(store, ("Webhook:Url", $"http://127.0.0.1:{port}"));
        await TellWhileFailingAsync(clinic, 500);
        await clinic.RestartAsync();

        await using var receiver = new TestReceiver(port);
        await clinic.JumpToAsync("08:00:30");

        Assert.Equal("a", receiver.Taken.Single().ClientId);
    }

    [SkippableTheory, OnBothStores]
    public async Task What_is_overtaken_or_past_its_time_is_not_sent(Store store)
    {
        await using var clinic = new Clinic(store);
        var desk = await TellWhileFailingAsync(clinic, 503);
        await desk.BookAsync([.. "passed came phoned".Split().Select(id => new { id, appointment = At("08:09") })]);
        await desk.SayAsync("told", "a", new { appointment = At("09:30") });
        await desk.SayAsync("told", "passed", new { appointment = At("08:10") });
        await desk.SayAsync("told", "came", new { appointment = At("09:45") });
        await desk.SayAsync("told", "phoned", new { appointment = At("10:00") });
        await desk.SayAsync("arrived", "came");
        await clinic.JumpToAsync("08:05");
        await desk.SayAsync("told", "phoned", new { appointment = At("10:00") });

        clinic.Receiver.Answer = _ => Task.FromResult(200);
        await clinic.JumpToAsync("08:10");

        Assert.Equal(["client.moved a 09:30"], await clinic.MessagesAsync());
        Assert.Equal("passed", (await desk.DayAsync()).All("undelivered").Single().Text("clientId"));
    }

    [SkippableTheory, OnBothStores]
    public async Task A_clients_messages_keep_their_order(Store store)
    {
        await using var clinic = new Clinic(store);
        var desk = await clinic.MakeDeskAsync();
        await desk.BookAsync(new { id = "a", appointment = At("09:00") });
        var client = await desk.ClientAsync("a");
        clinic.Receiver.Answer = each => Task.FromResult(each.Type == "client.late" ? 500 : 200);
        (await client.PostAsync("/v1/status", new { type = "late", minutes = 10 })).Ok();
        (await client.PostAsync("/v1/status", new { type = "here" })).Ok();
        (await client.PostAsync("/v1/status", new { type = "cannotCome" })).Ok();
        Assert.Empty(await clinic.MessagesAsync());

        clinic.Receiver.Answer = _ => Task.FromResult(200);
        await clinic.JumpToAsync("08:01");

        Assert.Equal(["client.late a", "client.arrived a", "client.cancelled a"], await clinic.MessagesAsync());
        Assert.Equal("09:10", clinic.Receiver.Taken.First().Data.Clock("lateUntil"));
    }

    [SkippableTheory, OnBothStores]
    public async Task A_receiver_that_hangs_on_one_desk_holds_up_no_event_and_no_other_desk(Store store)
    {
        await using var clinic = new Clinic(store);
        var (slow, quick) = (await clinic.MakeDeskAsync(), await clinic.MakeDeskAsync());
        var release = new TaskCompletionSource<int>(TaskCreationOptions.RunContinuationsAsynchronously);
        clinic.Receiver.Answer = each => each.Data.Text("desk") == slow.Id ? release.Task : Task.FromResult(200);
        string[] ids = [.. Enumerable.Range(0, 70).Select(number => $"c{number}")];
        await slow.BookAsync([.. ids.Select(id => new { id, appointment = At("12:00") })]);
        await quick.BookAsync(new { id = "a", appointment = At("08:45") });
        foreach (var ticket in (await slow.DayAsync()).All("tickets"))
        {
            var client = slow.Owner with { Token = ticket.Text("statusToken") };
            (await client.PostAsync("/v1/status", new { type = "cannotCome" })).Ok();
        }

        await quick.SayAsync("told", "a", new { appointment = At("09:00") });

        await Eventually.TrueAsync(() => !clinic.Receiver.Taken.IsEmpty);
        Assert.Equal("a", clinic.Receiver.Taken.Single().ClientId);
        release.SetResult(200);
        await clinic.JumpToAsync("08:01");
        Assert.Equal(71, clinic.Receiver.Taken.DistinctBy(each => each.Id).Count());
    }

    [Fact]
    public async Task A_redirect_is_a_failure_and_is_not_followed()
    {
        await using var clinic = new Clinic();

        await TellWhileFailingAsync(clinic, 307);

        Assert.Single(clinic.Receiver.Attempts);
        Assert.Contains(clinic.Service.Logs, line => line.Text.Contains("it answered 307", StringComparison.Ordinal));
    }

    private static async Task<TestDesk> TellWhileFailingAsync(Clinic clinic, int status)
    {
        clinic.Receiver.Answer = _ => Task.FromResult(status);
        var desk = await clinic.MakeDeskAsync(autoTell: true);
        await desk.ListAsync("a");
        await clinic.SettleAsync();
        return desk;
    }
}
