using System.Text.RegularExpressions;

namespace AdaptiveScheduling.Web.Tests.Desk;

public sealed class RunningADayTests(Stage stage) : DeskTest(stage)
{
    [SkippableFact]
    public async Task A_day_is_run_tap_by_tap_undone_and_reloaded()
    {
        await OpenDeskAsync("09:00");
        await AddAsync("", "");
        await Expect(Calls).ToContainTextAsync("Tell Client 1 to come at 09:15");
        await Button("Told: Client 1").ClickAsync();
        foreach (var (time, tap) in new[] { ("09:14", "Arrived"), ("09:16", "Started"), ("09:37", "Finished") })
        {
            await Page.Clock.SetFixedTimeAsync(At(time));
            await Button($"{tap}: Client 1").ClickAsync();
        }

        await Button("Absent: Client 2").ClickAsync();
        await Expect(Calls).ToContainTextAsync("The day is done");
        await Expect(Region("The day")).ToHaveAttributeAsync("aria-busy", "false");
        await Button("Undo").ClickAsync();
        await Page.ReloadAsync();
        await Expect(Row("Client 1")).ToContainTextAsync("Took 21 min waited 2 min");
        await Expect(Calls).ToContainTextAsync("Tell Client 2 to come at 09:55");
        await Expect(Page).ToHaveTitleAsync(new Regex(@"^\(1 to tell\)"));
    }

    [SkippableFact]
    public async Task Clients_are_reordered_by_keyboard_and_removed()
    {
        await OpenDeskAsync("09:00");
        await AddAsync("Client A", "Client B", "Client C");
        await Button("Move earlier: Client C").PressAsync("Enter");
        await Expect(Rows).ToContainTextAsync(["Client A", "Client C", "Client B"]);
        await Expect(Button("Move earlier: Client C")).ToBeFocusedAsync();
        await Page.Keyboard.PressAsync("Enter");
        await Expect(Calls.Locator(".call")).ToHaveTextAsync([new Regex("Tell Client C to come at 09:15")]);

        await Button("Edit or remove: Client A").ClickAsync();
        await Button("Remove").ClickAsync();
        await Expect(Rows).ToHaveTextAsync([new Regex("^Client C"), new Regex("^Client B")]);
    }

    [SkippableFact]
    public async Task The_time_that_was_on_show_is_the_time_that_is_kept()
    {
        await LetATimeOnShowAgeAsync();
        await Expect(Calls).ToContainTextAsync("under 15 min notice. By now 09:25 is better");
        await Page.ReloadAsync();
        await Expect(Button("Use 09:25")).ToBeVisibleAsync();
        await Expect(Calls).ToContainTextAsync("come at 09:15");
        await Button("Told: Client 1").ClickAsync();
        Assert.Equal(At("09:15"), (await SavedClientAsync(0)).Time("appointment").UtcDateTime);
    }

    [SkippableFact]
    public async Task A_time_on_show_that_has_passed_becomes_a_question()
    {
        await LetATimeOnShowAgeAsync();
        await Page.Clock.SetFixedTimeAsync(At("09:22"));
        await Page.ReloadAsync();
        await Expect(Calls).ToContainTextAsync("Did you tell Client 1 to come at 09:15? That time has passed.");
        await Button("Use 09:40").ClickAsync();
        await Expect(Calls).ToContainTextAsync("Tell Client 1 to come at 09:40");
    }

    [SkippableFact]
    public async Task A_better_time_replaces_the_one_on_show_when_it_is_chosen()
    {
        await LetATimeOnShowAgeAsync();
        await Button("Use 09:25").ClickAsync();
        await Button("Told: Client 1").ClickAsync();
        Assert.Equal(At("09:25"), (await SavedClientAsync(0)).Time("appointment").UtcDateTime);
    }

    [SkippableFact]
    public async Task The_desk_asks_again_when_the_plan_says_so()
    {
        // Client 5's grace ends in two seconds. The desk also asks once a minute, which would be too late for this test.
        await OpenDeskAsync("10:14:59", Format1);
        await Expect(Region("What the plan assumes")).ToContainTextAsync("assumed to arrive");
        await Page.Clock.SetFixedTimeAsync(At("10:15:01"));
        await Expect(Region("What the plan assumes")).ToContainTextAsync("assumed not to come");
    }

    [SkippableFact]
    public async Task Taps_are_kept_while_the_service_is_away_and_the_plan_catches_up()
    {
        await OpenDeskAsync("09:50", Format1, () => Page.RouteAsync("**/v1/**", route => route.AbortAsync()));
        await Expect(Alert).ToContainTextAsync("cannot be reached");
        await Button("Finished: Client 3").ClickAsync();
        await Page.ReloadAsync();
        await Expect(Row("Client 3")).ToContainTextAsync("Took 28 min");
        await Expect(Alert).ToBeVisibleAsync();
        await Page.UnrouteAllAsync();
        await Expect(Region("What the plan assumes")).ToContainTextAsync("Client 4: Nobody is in service");
        await Expect(Alert).ToHaveCountAsync(0);
    }

    [SkippableFact]
    public async Task A_slow_plan_never_replaces_a_newer_one()
    {
        await OpenDeskAsync("09:00", prepare: () => SlowAnswers.InstallAsync(Page, bodiesWith: "T09:00:00"));
        await AddAsync("Client 1");
        await SlowAnswers.WaitUntilHeldAsync(Page, "day-plan");
        await Page.Clock.SetFixedTimeAsync(At("09:30"));
        await AddAsync("Client 2");
        await Expect(Row("Client 2")).ToContainTextAsync("starts");
        var shown = await Region("The day").InnerTextAsync();
        await SlowAnswers.ReleaseAsync(Page);
        Assert.Equal(shown, await Region("The day").InnerTextAsync());
    }

    [SkippableFact]
    public async Task Names_stay_text_and_stay_in_the_browser()
    {
        const string Name = "=1+1<img src=x>";
        await OpenDeskAsync("09:00");
        var request = await Page.RunAndWaitForRequestAsync(() => AddAsync(Name), "**/v1/day-plan");
        await Expect(Calls).ToContainTextAsync($"Tell {Name} to come");
        Assert.DoesNotContain("img", request.PostData);
        Assert.Contains($"\n'{Name},Usual visit,", await DownloadAsync("Download CSV"));
    }

    [SkippableFact]
    public async Task The_demo_plays_a_whole_day_and_leaves_the_saved_one_alone()
    {
        await OpenDeskAsync("09:50", Format1, () => Page.AddInitScriptAsync("""
            const wait = setTimeout;
            window.setTimeout = (act, ms, ...rest) => wait(act, ms / 50, ...rest);
            """));
        await Button("Demo").ClickAsync();
        await Expect(Region("Result")).ToContainTextAsync(
            new Regex(@"Clients waited \d+ minutes in all, against 101"), new() { Timeout = 4 * Stage.PatienceMs });
        await Expect(Rows.Filter(new() { HasText = "Took" })).ToHaveCountAsync(8);
        await ExpectAccessibleAsync();
        await Button("Back to my day").ClickAsync();
        await Expect(Rows).ToHaveCountAsync(7);
        Assert.Equal(Format1, await SavedAsync());
    }

    private async Task LetATimeOnShowAgeAsync()
    {
        await OpenDeskAsync("09:00");
        await AddAsync("Client 1");
        await Expect(Calls).ToContainTextAsync("come at 09:15");
        await Page.Clock.SetFixedTimeAsync(At("09:07"));
        await AddAsync("Client 2");
    }
}
