using static AdaptiveScheduling.Desks.Tests.Support.Clinic;

namespace AdaptiveScheduling.Desks.Tests.Days;

public class CalendarTests
{
    private static readonly object[] Breaks = [new { from = "23:45", to = "00:15" }, new { from = "02:50", to = "03:00" }];

    private static readonly object NightShift = new
    {
        opensAt = "22:00",
        closesAt = "06:00",
        servers = new[] { new { id = "x", breaks = Breaks } },
    };

    [SkippableTheory, OnBothStores]
    public async Task A_day_runs_on_past_midnight(Store store)
    {
        await using var clinic = new Clinic(store);
        var desk = await clinic.MakeDeskAsync(autoTell: true, NightShift);
        await desk.BookAsync(new { id = "a", notBefore = "2026-03-10T01:00" });

        await clinic.RunToAsync("2026-03-10T00:50+01:00");

        Assert.Equal(["client.told a 01:00"], await clinic.MessagesAsync());
        Assert.Equal(Date, clinic.Receiver.Taken.Single().Data.Text("date"));
        Assert.Equal(Date, (await desk.Display.GetAsync("/v1/display")).Ok().Text("date"));
        var day = await (desk with { Date = "today" }).SayAsync("arrived", "a");
        Assert.Equal(
            ["2026-03-09T23:45", "2026-03-10T00:15", "2026-03-10T02:50", "2026-03-10T03:00"],
            day["day"].All("servers")[0].All("breaks").SelectMany(
                each => new[] { each.Text("from")![..16], each.Text("to")![..16] }));
        await clinic.JumpToAsync("2026-03-10T06:00+01:00");
        Assert.Equal("2026-03-10", (await desk.Owner.GetAsync(desk.Path)).Ok().Text("today"));
    }

    [Theory]
    [InlineData("2026-03-28", 7, "2026-03-29T01:50:00+01:00", "2026-03-29T03:10:00+02:00", "skippedTime")]
    [InlineData("2026-10-24", 9, "2026-10-25T02:50:00+02:00", "2026-10-25T02:10:00+01:00", "ambiguousTime")]
    public async Task The_notice_is_in_real_minutes_when_the_clocks_change(
        string date, int hours, string now, string told, string code)
    {
        await using var clinic = new Clinic();
        clinic.Clock.SetUtcNow(Moment(now));
        var desk = await clinic.MakeDeskAsync(autoTell: true, NightShift, date);
        await desk.SayAsync("back");

        var day = await desk.ListAsync("a");

        Assert.Equal(TimeSpan.FromHours(hours), day["day"].Time("closesAt") - day["day"].Time("opensAt"));
        Assert.Equal((date, told), (day.Text("today"), day.Record("a").Text("appointment")));
        await clinic.SettleAsync();
        Assert.Equal(told, clinic.Receiver.Taken.Single().Data.Text("appointment"));
        Assert.Equal(code, (await desk.TryAsync("told", "a", new { appointment = $"{now[..10]}T02:30" })).Code("appointment"));
    }

    [SkippableTheory, OnBothStores]
    public async Task A_day_that_nobody_closed_stops_calling_and_does_not_leak_into_the_next(Store store)
    {
        await using var clinic = new Clinic(store);
        var desk = await clinic.MakeDeskAsync(autoTell: true);
        clinic.Clock.SetUtcNow(Moment("16:30"));
        await desk.BookAsync(
            [new { id = "forgotten", startedAt = At("16:25") }, .. Enumerable.Range(0, 30).Select(id => new { id = $"c{id}" })]);

        await clinic.RunToAsync("2026-03-10T09:30+01:00");

        // An hour after the last sign of work.
        Assert.NotEmpty(clinic.Receiver.Taken);
        Assert.All(clinic.Receiver.Taken, each => Assert.True(each.Body.Time("timestamp") < Moment("17:25")));
        var (old, next) = (await desk.DayAsync(), await (desk with { Date = "today" }).DayAsync());
        Assert.Equal(("over", "unscheduled"), (old.Text("state"), old.Planned("c29").Text("status")));
        Assert.Empty(old.All("calls"));
        Assert.Equal(("2026-03-10", 0, 0), (next.Text("date"), next.Version(), next.Ids().Length));
        Assert.Empty((await desk.Display.GetAsync("/v1/display")).Ok().All("tickets"));
        Assert.Equal(0, await clinic.Store.CountAsync("desk_days WHERE wake_at IS NOT NULL"));
    }

    [Fact]
    public async Task A_closed_day_calls_nobody_until_it_is_opened_again()
    {
        await using var clinic = new Clinic();
        var desk = await clinic.MakeDeskAsync(autoTell: true);
        await desk.ListSecondAsync("a");
        await desk.SayAsync("dayChanged", more: new { day = new { closed = true } });

        await clinic.RunToAsync("10:00");

        Assert.Empty(await clinic.MessagesAsync());
        await desk.SayAsync("dayChanged", more: new { day = new { closed = false } });
        Assert.Equal(["client.told a 10:20"], await clinic.MessagesAsync());
    }

    [Fact]
    public async Task Without_usual_hours_tomorrows_clients_are_not_called_today()
    {
        await using var clinic = new Clinic();
        var desk = await clinic.MakeDeskAsync(true, new { opensAt = (string?)null, closesAt = (string?)null }, "2026-03-10");
        await desk.ListAsync("a");

        await clinic.RunToAsync("23:59");

        Assert.Empty(await clinic.MessagesAsync());
        await clinic.RunToAsync("2026-03-10T00:01+01:00");
        Assert.Equal(["client.told a 00:20"], await clinic.MessagesAsync());
    }

    [SkippableTheory, OnBothStores]
    public async Task New_settings_hold_from_today_and_leave_the_past_as_it_ran(Store store)
    {
        await using var clinic = new Clinic(store);
        var desk = await clinic.MakeDeskAsync(autoTell: true);
        var past = desk with { Date = "2026-03-08" };
        clinic.Clock.SetUtcNow(Moment("19:00"));
        await past.ListAsync("p");
        Assert.Equal("over", (await desk.ListAsync("a")).Text("state"));

        (await desk.Owner.PutAsync(desk.Path, TestDesk.Profile(autoTell: true, new { closesAt = "22:00" }))).Ok();

        Assert.Equal(["client.told a 19:20"], await clinic.MessagesAsync());
        Assert.Equal("17:00", (await past.DayAsync())["day"].Clock("closesAt"));
    }

    [Theory]
    [InlineData("2026-3-9", "invalidTime")]
    [InlineData("2026-02-30", "invalidTime")]
    [InlineData("2028-01-01", "outOfRange")]
    [InlineData("0001-01-01", "outOfRange")]
    [InlineData("2020-01-01", "outOfRange")]
    public async Task A_date_that_cannot_be_kept_is_refused(string date, string code)
    {
        await using var clinic = new Clinic();

        Assert.Equal(code, (await (await clinic.MakeDeskAsync(date: date)).TryAsync("added", "a")).Code("date"));
    }
}
