using static AdaptiveScheduling.Desks.Tests.Support.Clinic;

namespace AdaptiveScheduling.Desks.Tests.Days;

public class BookingFileTests
{
    private const string Header = "Appointment ID,Date,Time,Patient,Doctor,Minutes,Phone\n";
    private const string Ann = "1,2026-03-09,09:00,Ann Lee,Dr Adams,15,+31612345678\n";
    private const string Bo = "2,2026-03-10,09:00,Bo Diaz,Dr Adams,15,\n";
    private const string Cy = "3,2026-03-10,10:00,Cy Fox,Dr Baker,15,\n";

    private static readonly object Doctors =
        new { servers = new[] { new { id = "a", name = "Dr Adams" }, new { id = "b", name = "Dr Baker" } } };

    [SkippableTheory, OnBothStores]
    public async Task A_file_is_merged_on_every_coming_date_and_the_same_again_writes_nothing(Store store)
    {
        await using var clinic = new Clinic(store);
        var desk = await clinic.MakeDeskAsync(settings: Doctors);
        var file = Header + "0,2026-03-06,09:00,Di Past,Dr Adams,15,\n" + Ann + Bo + Cy;

        var preview = await SendAsync(desk, file, "dryRun=true");
        Assert.Equal(0, await clinic.Store.CountAsync("desk_days"));
        var merged = await SendAsync(desk, file, "source=pms");
        var again = await SendAsync(desk, file, "source=pms");

        Assert.Equal(["Ann Lee added", "Bo Diaz added", "Cy Fox added"], Changes(merged));
        Assert.Equal(preview["dates"]!.ToJsonString(), merged["dates"]!.ToJsonString());
        Assert.Empty(Changes(again));
        Assert.Equal(3, await clinic.Store.CountAsync("desk_events"));
        var ticket = (await desk.DayAsync()).All("tickets").Single();
        Assert.Equal(
            ("pms", "1", null, 1),
            (ticket.Text("source"), ticket.Text("sourceId"), ticket["contact"], merged.Number("contactCount")));
    }

    [Fact]
    public async Task A_preview_says_what_the_desk_keeps_and_what_is_missing()
    {
        await using var clinic = new Clinic();
        var desk = await clinic.MakeDeskAsync(settings: Doctors);
        await SendAsync(desk, Header + Ann + Bo + Cy, "");
        await desk.SayAsync("told", more: new { sourceId = "1", appointment = At("09:30") });
        var file = Header + Ann + Bo.Replace("09:00", "11:00");

        Assert.Equal(["Ann Lee kept", "Bo Diaz moved", "Cy Fox missing"], Changes(await SendAsync(desk, file, "dryRun=true")));
        Assert.Equal("Cy Fox removed", Changes(await SendAsync(desk, file, "removeMissing=true")).Last());
        await clinic.SettleAsync();
        Assert.Equal("1", clinic.Receiver.Taken.Single().Data.Text("sourceId"));
    }

    [Fact]
    public async Task A_file_takes_nobody_off_a_date_that_it_does_not_reach()
    {
        await using var clinic = new Clinic();
        var desk = await clinic.MakeDeskAsync(settings: Doctors);
        await SendAsync(desk, Header + Ann + Bo, "");

        Assert.Empty(Changes(await SendAsync(desk, Header + Ann, "removeMissing=true")));
        Assert.Empty(Changes(await SendAsync(desk, Header + Bo, "removeMissing=true")));
    }

    [Fact]
    public async Task A_files_servers_can_be_renamed_or_left_out_and_contacts_are_kept_when_asked()
    {
        await using var clinic = new Clinic();
        var desk = await clinic.MakeDeskAsync(settings: Doctors);

        var merged = await SendAsync(desk, Header + Ann + Cy, "contacts=true&serverMap=dr adams=b|Dr Baker=-");

        var day = await desk.DayAsync();
        Assert.Equal(["Ann Lee added"], Changes(merged));
        Assert.Equal(
            ("b", "+31612345678"),
            (day["day"].All("clients")[0].Text("server"), day.All("tickets")[0]["contact"].Text("phone")));
    }

    [Fact]
    public async Task A_block_is_its_servers_break_and_the_desk_remembers_its_title()
    {
        await using var clinic = new Clinic();
        var desk = await clinic.MakeDeskAsync(settings: Doctors);
        static string Diary(string from, string to) => $"""
            BEGIN:VCALENDAR
            X-WR-CALNAME:Dr Baker
            BEGIN:VEVENT
            UID:1
            SUMMARY:Greenfield
            DTSTART:20260309T{from}00
            DTEND:20260309T{to}00
            END:VEVENT
            END:VCALENDAR
            """;

        await SendAsync(desk, Diary("1200", "1300"), "source=baker&blockTitle=Greenfield");
        (await desk.Owner.PutAsync(desk.Path, TestDesk.Profile(settings: Doctors))).Ok();
        await SendAsync(desk, Diary("1400", "1500"), "source=baker");

        var day = await desk.DayAsync();
        Assert.Empty(day.Ids());
        Assert.Equal(
            ["b 14:00"],
            from own in day["day"].All("servers") from each in own.All("breaks") select $"{own["id"]} {each.Clock("from")}");
    }

    [Fact]
    public async Task A_row_that_cannot_be_true_is_kept_without_its_times_and_named_until_it_is_mended()
    {
        await using var clinic = new Clinic();
        var desk = await clinic.MakeDeskAsync();
        static string Rows(string arrival) =>
            $"Date,Booked,Patient,Arrived\n2026-03-09,09:00,Ann Lee,{arrival}\n2026-03-09,09:15,Bo Diaz,07:55\n";

        var merged = await SendAsync(desk, Rows("08:50"), "arrivalColumn=Arrived");

        Assert.Equal(["arrivedAt", null], merged.All("dates")[0].All("changes").Select(each => each.Text("impossible")));
        var day = await desk.DayAsync();
        Assert.Equal("impossibleTimes", day.All("warnings").Single().Text("code"));
        Assert.Equal("07:55", day["day"].All("clients")[1].Clock("arrivedAt"));
        await SendAsync(desk, Rows("07:50"), "arrivalColumn=Arrived");
        day = await desk.DayAsync();
        Assert.Equal((0, "07:50"), (day.All("warnings").Length, day["day"].All("clients")[0].Clock("arrivedAt")));
    }

    [Fact]
    public async Task A_title_that_is_a_client_is_asked_about_once_and_its_name_is_not_kept()
    {
        await using var clinic = new Clinic();
        var desk = await clinic.MakeDeskAsync();
        var file = Header + Ann.Replace("Ann Lee", "Jo Holiday");
        Assert.Single((await SendAsync(desk, file, "")).All("doubtfulTitles"));

        await SendAsync(desk, file, "clientTitle=Jo Holiday");

        Assert.Empty((await SendAsync(desk, file, "")).All("doubtfulTitles"));
        Assert.DoesNotContain("Holiday", (await clinic.Store.QueryAsync<string>("SELECT settings FROM desks"))[0]);
    }

    [Fact]
    public async Task A_round_s_windows_promise_no_times_so_a_job_without_one_is_done_first()
    {
        const string Jobs = "Customer,Lat,Lon,Window,Job minutes\nAnn,52.04,5.01,11:00-13:00,35\nBo,52.08,5.01,,50\n";
        await using var clinic = new Clinic();
        var van = new { id = "van", location = new { lat = 52.0, lon = 5.0 } };
        var desk = await clinic.MakeDeskAsync(settings: new { travel = new { }, reorder = true, servers = new[] { van } });

        await SendAsync(desk, Jobs, "source=pms");
        var again = await SendAsync(desk, Jobs, "source=pms");

        var day = await desk.DayAsync();
        var starts = day.All("tickets")
            .ToDictionary(each => each.Text("label")!, each => day.Planned(each.Text("clientId")!).Time("expectedStart"));
        Assert.All(day["day"].All("clients"), client => Assert.Null(client["appointment"]));
        Assert.InRange(starts["Bo"], Moment("09:00"), Moment("10:00"));
        Assert.InRange(starts["Ann"], Moment("11:00"), Moment("13:00"));
        Assert.Empty(Changes(again));
    }

    private static IEnumerable<string> Changes(JsonNode merged) =>
        merged.All("dates").SelectMany(date => date.All("changes")).Select(each => $"{each["label"]} {each["change"]}");

    private static async Task<JsonNode> SendAsync(TestDesk desk, string file, string query)
    {
        using var request = new HttpRequestMessage(HttpMethod.Post, $"{desk.Path}/bookings?{query}");
        request.Content = new StringContent(file);
        request.Headers.Authorization = new("Bearer", desk.Owner.Token);
        var response = await desk.Owner.Http().SendAsync(request);
        return new Answer(response, await response.Content.ReadAsStringAsync()).Ok();
    }
}
