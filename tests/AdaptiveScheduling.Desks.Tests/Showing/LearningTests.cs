using static AdaptiveScheduling.Desks.Tests.Support.Clinic;

namespace AdaptiveScheduling.Desks.Tests.Showing;

public class LearningTests
{
    [SkippableTheory, OnBothStores]
    public async Task The_log_says_what_became_of_each_client(Store store)
    {
        await using var clinic = new Clinic(store);
        var desk = await clinic.MakeDeskAsync();
        await desk.BookAsync(
            new { id = "a", label = "Ann", kind = "new", appointment = At("09:00") },
            new { id = "b", appointment = At("09:15") },
            new { id = "c", appointment = At("09:30") },
            new { id = "neverTold" });
        await desk.SayAsync("absent", "b");
        await (desk with { Date = "2026-03-10" }).BookAsync(new { id = "onAnUnusedDay", appointment = "2026-03-10T09:00" });
        clinic.Clock.SetUtcNow(Moment("09:20"));
        await desk.SayAsync("arrived", "a", new { at = At("08:55") });
        await desk.SayAsync("started", "a", new { at = At("09:01") });
        await desk.SayAsync("finished", "a");
        clinic.Clock.Advance(TimeSpan.FromDays(3));

        var csv = await desk.Owner.GetAsync($"{desk.Path}/visits.csv");

        Assert.Equal(
            """
            Date,Ticket,Label,Kind,Server,Booked,Arrived,Start,End,Status
            2026-03-09,1,Ann,new,main,@09:00:00+01:00,@08:55:00+01:00,@09:01:00+01:00,@09:20:00+01:00,done
            2026-03-09,2,,,main,@09:15:00+01:00,,,,cancelled
            2026-03-09,3,,,main,@09:30:00+01:00,,,,no-show

            """.Replace("@", At("")).ReplaceLineEndings(),
            csv.Text.ReplaceLineEndings());
    }

    [Fact]
    public async Task The_history_routes_read_the_log_unaided()
    {
        await using var clinic = new Clinic();
        var desk = await WithAPastAsync(clinic);
        var csv = (await desk.Owner.GetAsync($"{desk.Path}/visits.csv")).Text;
        async Task<JsonNode> UploadAsync(string path) => (await clinic.Service.SendAsync(
            new(HttpMethod.Post, path) { Content = new StringContent(csv), Headers = { { "X-Api-Key", Key } } })).Ok();

        var (fit, backtest) = (await UploadAsync("/v1/history/fit"), await UploadAsync("/v1/history/backtest?idleWeight=0.5"));

        Assert.Equal((80, 20), (fit.Number("rowsUsed"), Math.Round(fit["overall"].Number("mean"), 6)));
        Assert.Equal(10, backtest.Number("trainDays") + backtest.Number("testDays"));
    }

    [Fact]
    public async Task A_desk_suggests_what_its_past_shows_until_it_is_taken()
    {
        await using var clinic = new Clinic();
        var desk = await WithAPastAsync(clinic);

        var suggested = (await desk.Owner.GetAsync($"{desk.Path}/suggested-settings")).Ok();

        var settings = suggested["settings"]!;
        Assert.Equal((10, 80), (suggested.Number("dayCount"), suggested.Number("visitCount")));
        Assert.Equal(
            (20, 15, 2),
            (settings["serviceTime"].Number("mean"), settings.Number("slotMinutes"), settings.Number("turnoverMinutes")));
        Assert.Equal(
            ["long 30", "short 10"], settings.All("kinds").Select(kind => $"{kind["id"]} {kind["serviceTime"]!["mean"]}"));
        Assert.Equal((-4, 0.2), (settings["lateness"].Number("mean"), settings.Number("noShowProbability")));
        Assert.Contains(
            "80 visits took 20 minutes on average.", suggested.All("changes").Select(change => change.Text("reason")));

        (await desk.Owner.PutAsync(desk.Path, new { name = "Elm Street", settings })).Ok();
        var again = (await desk.Owner.GetAsync($"{desk.Path}/suggested-settings")).Ok();
        Assert.Equal((null, 0), (again["settings"], again.All("changes").Length));
        var record = (await desk.BookAsync(new { id = "a", kind = "long" })).Record("a");
        Assert.Equal((30, 0.2), (record["serviceTime"].Number("mean"), record.Number("noShowProbability")));
    }

    [Fact]
    public async Task A_new_desk_says_what_it_takes()
    {
        await using var clinic = new Clinic();
        var desk = await clinic.MakeDeskAsync();

        var suggested = (await desk.Owner.GetAsync($"{desk.Path}/suggested-settings")).Ok();

        Assert.Null(suggested["settings"]);
        Assert.Equal(
            "It takes 30 visits with a start and a finish in the last 90 days. There are 0.", $"{suggested["notes"]![0]}");
    }

    /// <summary>Ten days of eight visits, of 10 and 30 minutes on average and 2 minutes apart, and two no-shows.</summary>
    private static async Task<TestDesk> WithAPastAsync(Clinic clinic)
    {
        var desk = await clinic.MakeDeskAsync();
        int[] lengths = [24, 8, 36, 12, 27, 9, 33, 11];
        foreach (var opening in Enumerable.Range(1, 10).Select(daysAgo => Moment("09:00").AddDays(-daysAgo)))
        {
            var visits =
                from turn in Enumerable.Range(0, lengths.Length)
                let appointment = opening.AddMinutes(15 * turn)
                let startedAt = opening.AddMinutes(lengths[..turn].Sum() + 2 * turn)
                select new
                {
                    id = $"c{turn}",
                    kind = turn % 2 == 0 ? "long" : "short",
                    minutes = 15,
                    appointment,
                    arrivedAt = appointment.AddMinutes(turn % 2 == 0 ? -6 : -2),
                    startedAt,
                    finishedAt = startedAt.AddMinutes(lengths[turn]),
                };
            var missing = Enumerable.Range(3, 2).Select(hours => new { id = $"m{hours}", appointment = opening.AddHours(hours) });
            await (desk with { Date = $"{opening:yyyy-MM-dd}" }).BookAsync([.. visits, .. missing]);
        }

        return desk;
    }
}
