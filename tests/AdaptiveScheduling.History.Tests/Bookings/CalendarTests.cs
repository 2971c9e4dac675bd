using System.IO.Compression;
using System.Text;
using AdaptiveScheduling.History.Tests.Support;
using AdaptiveScheduling.Import.Columns;
using AdaptiveScheduling.Import.Files;

namespace AdaptiveScheduling.History.Tests.Bookings;

public class CalendarTests
{
    private const string Paris = "TZID=Europe/Paris";
    private const string Local = "TZID=America/New_York";

    // As Outlook writes a zone: with rules from 1601.
    private const string CustomZone = """
        BEGIN:VTIMEZONE
        TZID:Customized Time Zone
        BEGIN:STANDARD
        DTSTART:16010101T020000
        TZOFFSETFROM:-0500
        TZOFFSETTO:-0600
        RRULE:FREQ=YEARLY;INTERVAL=1;BYDAY=1SU;BYMONTH=11
        END:STANDARD
        BEGIN:DAYLIGHT
        DTSTART:16010101T020000
        TZOFFSETFROM:-0600
        TZOFFSETTO:-0500
        RRULE:FREQ=YEARLY;INTERVAL=1;BYDAY=2SU;BYMONTH=3
        END:DAYLIGHT
        END:VTIMEZONE
        """;

    [Theory]
    [InlineData(":20260309T130000Z")]
    [InlineData(":20260309T090000")]
    [InlineData($";{Paris}:20260309T140000")]
    [InlineData(";TZID=Pacific Standard Time:20260309T060000")]
    [InlineData(";TZID=\"W. Europe Standard Time\":20260309T140000")]
    [InlineData(";TZID=Tokyo Standard Time:20260309T220000")]
    [InlineData(";TZID=/mozilla.org/20050126_1/Europe/Paris:20260309T140000")]
    [InlineData(";TZID=(UTC+01:00) Amsterdam, Berlin:20260309T140000")]
    [InlineData(";TZID=(UTC-08:00) Pacific Time (US & Canada):20260309T060000")]
    [InlineData(";TZID=(UTC-06:00) Central Time (US & Canada);VALUE=DATE-TIME:20260309T080000")]
    [InlineData(";TZID=tzone://Microsoft/Utc:20260309T130000")]
    [InlineData(";TZID=Customized Time Zone:20260309T080000")]
    [InlineData(";TZID=\"(UTC-06:00) Central Time (US & Canada)\":20260309T080000")]
    public async Task A_start_is_read_in_its_own_zone(string start)
    {
        var named = CustomZone.Replace("Customized Time Zone", "(UTC-06:00) Central Time (US & Canada)");

        var list = await Lists.Read(Calendar(Event("Ann", $"DTSTART{start}", "DURATION:PT20M"), CustomZone, named));

        Assert.Equal(("09:00 Ann///20", FileFormat.ICalendar), (list.Day(), list.ReadAs.Format));
        Assert.Empty(list.Notes);
    }

    /// <summary>The definition is of Chicago, where 8:00 is 9:00 in New York.</summary>
    [Theory]
    [InlineData("GMT", "09:00")]
    [InlineData("EST", "09:00")]
    [InlineData("Eastern Standard Time", "09:00")]
    [InlineData("America/New_York", "08:00")]
    public async Task The_file_s_own_definition_outranks_any_name_but_a_city_s(string name, string time) => Assert.Equal(
        $"{time} Ann",
        (await Lists.Read(Calendar(
            Event("Ann", $"DTSTART;TZID={name}:20260309T080000"), CustomZone.Replace("Customized Time Zone", name)))).Day());

    [Theory]
    [InlineData("ATTENDEE;CN=Ann \"Annie\" Lee:mailto:ann@example.org")]
    [InlineData("ORGANIZER;CN=\"Desk: front:mailto:desk@example.org")]
    [InlineData("ATTENDEE:not an address")]
    [InlineData("RRULE:")]
    [InlineData("EXDATE:")]
    [InlineData("RDATE;VALUE=DATE-TIME:")]
    [InlineData("DTEND:")]
    [InlineData("EXDATE:20260302T130000Z,")]
    [InlineData("RRULE:FREQ=WEEKLY;X-EVOLUTION-ENDDATE=20260401T130000Z;COUNT=4;")]
    [InlineData("SEQUENCE:first")]
    [InlineData("LOCATION;ALTREP=http://example.org:Room 1")]
    public async Task A_careless_line_loses_no_booking(string line) =>
        Assert.Equal("09:00 Ann", (await Lists.Read(Calendar(Event("Ann", "DTSTART:20260309T130000Z", line)))).Day());

    [Theory]
    [InlineData("", "DTSTAMP:20260302T000000Z|DTSTART:20260309T150000Z", "11:00 Ann")]
    [InlineData("", "DTSTAMP:20260201T000000Z|DTSTART:20260309T150000Z", "09:00 Ann")]
    [InlineData("", "DTSTAMP:20260302T000000Z|DTSTART:20260309T130000Z|STATUS:CANCELLED", "")]
    [InlineData("", "DTSTAMP:20260301T000000Z|DTSTART:20260309T130000Z|STATUS:CANCELLED", "")]
    [InlineData("METHOD:CANCEL", "DTSTAMP:20260302T000000Z", "")]
    [InlineData("METHOD:CANCEL", "SEQUENCE:0", "")]
    [InlineData("METHOD:CANCEL", "DTSTAMP:20260201T000000Z", "09:00 Ann")]
    [InlineData("METHOD:REPLY", "DTSTAMP:20260302T000000Z|ATTENDEE;PARTSTAT=DECLINED:mailto:ann@example.org", "")]
    public async Task With_equal_sequences_the_later_stamp_wins(string method, string lines, string day)
    {
        var (first, other) = (Calendar(Event("Ann", "DTSTAMP:20260301T000000Z", "DTSTART:20260309T130000Z")),
            Calendar(method, Event("Ann", lines.Split('|'))));

        foreach (var list in new[] { await Lists.Read(first + other), await Lists.Read(other + first) })
        {
            Assert.Equal(day, list.Day());
            Assert.Equal((await Lists.Read(first)).Ids(), list.Ids().Concat(list.CancelledIds));
        }
    }

    [Fact]
    public async Task A_notice_with_only_a_uid_cancels_what_a_desk_has() => Assert.Equal(
        (await Lists.Read(Calendar(Weekly()))).Ids(), (await Lists.Read(Calendar("METHOD:CANCEL", Event("Ann")))).CancelledIds);

    [Theory]
    [InlineData("ATTENDEE;CN=Dr Rao;PARTSTAT=ACCEPTED:mailto:rao@example.org", "")]
    [InlineData("ATTENDEE;CUTYPE=RESOURCE;PARTSTAT=ACCEPTED:mailto:scanner@example.org", "")]
    [InlineData("ATTENDEE;PARTSTAT=NEEDS-ACTION:mailto:tom@example.org", "09:00 Ann")]
    public async Task An_event_is_off_once_all_its_guests_have_declined(string other, string day) => Assert.Equal(
        day,
        (await Lists.Read(Calendar(Weekly(
            "ORGANIZER:mailto:rao@example.org", "ATTENDEE;PARTSTAT=DECLINED:mailto:ann@example.org",
            other)))).Day().Replace("///20", ""));

    [Theory]
    [InlineData($";{Local}:20260309T090000")]
    [InlineData($";{Local}:20260309T000000")]
    [InlineData(":20260309T000000Z")]
    [InlineData(":20260309T040000Z")]
    [InlineData(";VALUE=DATE:20260309")]
    public async Task A_changed_occurrence_keeps_what_it_does_not_say(string original)
    {
        var change = $"BEGIN:VEVENT\nUID:of Ann\nRECURRENCE-ID{original}\nDTSTART;{Local}:20260309T110000\nEND:VEVENT";

        var list = await Lists.Read(
            Calendar(Weekly("LOCATION:Room 2", "CATEGORIES:Review"), change), Lists.Monday.Naming(Field.Server, "Location"));

        Assert.Equal("11:00 Ann/Room 2/Review", list.Day());
    }

    [Fact]
    public async Task A_resource_is_no_name() => Assert.Equal(
        "09:00 Ann \"Annie\" Lee///20",
        (await Lists.Read(
            Calendar(Weekly("ATTENDEE;CUTYPE=RESOURCE;CN=Scanner:mailto:s@example.org",
                "ATTENDEE;CN=Ann \"Annie\" Lee:mailto:a@example.org")),
            Lists.Monday.Naming(Field.Name, "Attendee"))).Day());

    [Theory]
    [InlineData("Annulé\u00A0: Ann|Annullato: Ann|Inställt: Ann|Отменено: Ann|已取消：Ann|キャンセル済み: Ann|Odwołano: Ann", "Cancelled 1")]
    [InlineData("Canceled event: Ann|Evento cancelado: Ann|[Abgesagt] Ann|Ann - cancelled|CANCELLED - Ann|Ann canceled",
        "Cancelled 1")]
    [InlineData("No-show: Ann|Ann (no show)", "NoShow 1")]
    [InlineData("Cancellation list: Ann|Review: Ann|Ann-Marie Can", "")]
    public async Task A_mark_on_a_title_is_read(string titles, string counts)
    {
        foreach (var title in titles.Split('|'))
        {
            Assert.Equal(
                (title, counts), (title, (await Lists.Read(Calendar(Event(title, "DTSTART:20260309T130000Z")))).Counts()));
        }
    }

    [Fact]
    public async Task A_zip_of_calendars_gives_each_its_server()
    {
        using var file = new MemoryStream();
        using (var zip = new ZipArchive(file, ZipArchiveMode.Create))
        {
            Add("index.html", "<p>");
            Add("Calendar/rao.ics", Calendar("X-WR-CALNAME:priya.rao@example.org", Event("Ann", "DTSTART:20260309T130000Z")));
            Add("Calendar/Dr Kim.ics", Calendar(Event("Bo", "DTSTART:20260309T140000Z")));

            void Add(string name, string text)
            {
                using var entry = new StreamWriter(zip.CreateEntry(name).Open(), Encoding.UTF8);
                entry.Write(text);
            }
        }

        Assert.Equal("09:00 Ann/priya.rao; 10:00 Bo/Dr Kim", (await Lists.Read(file.ToArray())).Day());
        Assert.Equal(
            "09:00 Ann/Dr Rao; 10:00 Bo/Kim",
            (await Lists.Read(file.ToArray(), Lists.Monday with { Servers = ["Dr Rao", "Kim"] })).Day());
    }

    [Fact]
    public async Task A_rule_gives_every_coming_date() => Assert.Equal(
        [9, 16, 23],
        (await Lists.ReadDates(Calendar(Weekly()), Lists.Monday with { Through = Lists.Monday.Date.PlusDays(14) }))
            .Select(list => list.Date.Day));

    [Fact]
    public async Task An_unknown_zone_is_noted()
    {
        var list = await Lists.Read(Calendar(Event("Ann", "DTSTART;TZID=Surgery:20260309T090000")));

        Assert.Equal("09:00 Ann", list.Day());
        list.AssertNote("unknownZone");
    }

    [Fact]
    public async Task What_is_no_visit_of_the_day_is_counted()
    {
        var list = await Lists.Read(Calendar(
            Event("Ann", "DTSTART:20260310T035900Z"),
            Event("Bo", "DTSTART:20260309T035900Z"),
            Event("Cy", "DTSTART:20260309T140000Z", "STATUS:CANCELLED"),
            Event("Canceled: Di", "DTSTART:20260309T150000Z"),
            Event("Holiday", "DTSTART;VALUE=DATE:20260309", "DTEND;VALUE=DATE:20260310"),
            Event("Away", $"DTSTART;{Local}:20260309T000000", "X-MICROSOFT-CDO-ALLDAYEVENT:TRUE"),
            Event("Lunch", "DTSTART:20260309T160000Z"),
            Event("Ed", "DTSTART:soon"),
            "BEGIN:VTODO\nUID:t\nDTSTART:20260309T140000Z\nSUMMARY:Order gloves\nEND:VTODO"));

        Assert.Equal("23:59 Ann", list.Day());
        Assert.Equal("OtherDate 1; Cancelled 2; NotBooked 1; AllDay 2; UnreadableTime 1", list.Counts());
        Assert.Equal(2, list.CancelledIds.Count);
    }

    [Theory]
    [InlineData($"{Local}:20260105T090000", "FREQ=WEEKLY", "09:00")]
    [InlineData($"{Paris}:20260105T140000", "FREQ=WEEKLY", "09:00")]
    [InlineData("TZID=Customized Time Zone:20260105T080000", "FREQ=WEEKLY", "09:00")]
    [InlineData($"{Local}:20260105T090000", "FREQ=WEEKLY;INTERVAL=2", "")]
    [InlineData($"{Local}:20260107T090000", "FREQ=WEEKLY;INTERVAL=3;BYDAY=MO,WE", "09:00")]
    [InlineData($"{Local}:20260105T090000", "FREQ=WEEKLY;COUNT=10", "09:00")]
    [InlineData($"{Local}:20260105T090000", "FREQ=WEEKLY;COUNT=9", "")]
    [InlineData($"{Local}:20260105T090000", "FREQ=WEEKLY;UNTIL=20260309T130000Z", "09:00")]
    [InlineData($"{Local}:20260105T090000", "FREQ=WEEKLY;UNTIL=20260309T125959Z", "")]
    [InlineData($"{Local}:20260105T090000", "FREQ=WEEKLY;UNTIL=20260309", "09:00")]
    [InlineData($"{Local}:20260112T090000", "FREQ=MONTHLY;BYDAY=2MO", "09:00")]
    [InlineData($"{Local}:20260112T090000", "FREQ=MONTHLY;BYDAY=MO;BYSETPOS=2", "09:00")]
    [InlineData($"{Local}:19900309T090000", "FREQ=YEARLY", "09:00")]
    [InlineData($"{Local}:19710101T090000", "FREQ=DAILY;BYHOUR=9,15", "09:00; 15:00")]
    [InlineData($"{Local}:19710101T090000", "FREQ=MINUTELY;INTERVAL=30;BYHOUR=9", "09:00; 09:30")]
    [InlineData($"{Local}:19710101T090000", "FREQ=SECONDLY;BYHOUR=9;BYMINUTE=0;BYSECOND=0", "09:00")]
    [InlineData($"{Local}:19710101T090000", "FREQ=DAILY;BYMONTH=2;BYMONTHDAY=30", "")]
    [InlineData($"{Local}:20260316T090000", "FREQ=WEEKLY", "")]
    public async Task A_rule_is_followed_on_the_events_own_clock(string start, string rule, string day) =>
        Assert.Equal(day, (await Lists.Read(Calendar(CustomZone, Event("", $"DTSTART;{start}", $"RRULE:{rule}")))).Day());

    [Theory]
    [InlineData("FREQ=SECONDLY", "more than 500 bookings")]
    [InlineData("FREQ=SECONDLY;COUNT=1000000000", "repeat too often")]
    public async Task A_rule_that_would_take_long_is_refused(string rule, string cause) => Assert.Contains(
        cause, (await Lists.Refusal(Calendar(Event("Ann", "DTSTART:19710101T090000Z", $"RRULE:{rule}")))).Message);

    [Theory]
    [InlineData($"EXDATE;{Local}:20260302T090000,20260309T090000")]
    [InlineData("EXDATE:20260309T130000Z")]
    [InlineData("EXDATE;VALUE=DATE:20260309")]
    public async Task A_deleted_occurrence_cancels_the_booking(string exception)
    {
        var (older, newer) = (await Lists.Read(Calendar(Weekly())), await Lists.Read(Calendar(Weekly(exception))));

        Assert.Empty(newer.Clients);
        Assert.Equal(older.Ids(), newer.CancelledIds);
    }

    [Theory]
    [InlineData("20260309T090000", "20260309T110000", "11:00 Ann///45")]
    [InlineData("20260309T090000", "20260310T090000", "")]
    [InlineData("20260316T090000", "20260309T150000", "09:00 Ann///20; 15:00 Ann///45")]
    [InlineData("20260302T090000", "20260302T100000", "09:00 Ann///20")]
    public async Task A_changed_occurrence_takes_the_place_of_the_regular_one(string from, string to, string day)
    {
        var change = Event("Ann", $"RECURRENCE-ID;{Local}:{from}", $"DTSTART;{Local}:{to}", "DURATION:PT45M");

        var (older, newer) = (await Lists.Read(Calendar(Weekly())), await Lists.Read(Calendar(change, Weekly())));

        Assert.Equal(day, newer.Day());
        Assert.Equal(day.Length > 0, newer.Ids().Contains(older.Ids()[0]));
    }

    [Fact]
    public async Task Changes_to_future_occurrences_and_added_dates_hold()
    {
        var change = Event(
            "Ann", $"RECURRENCE-ID;RANGE=THISANDFUTURE;{Local}:20260202T090000", $"DTSTART;{Local}:20260202T103000");

        Assert.Equal("10:30 Ann", (await Lists.Read(Calendar(Weekly(), change))).Day());
        Assert.Equal(
            "09:00 Ann///20; 16:00 Ann///20", (await Lists.Read(Calendar(Weekly("RDATE:20260309T200000Z")))).Day());
    }

    [Fact]
    public async Task The_later_version_of_an_event_wins_and_a_notice_cancels_it()
    {
        var first = Event("Ann", "DTSTART:20260309T130000Z", "SEQUENCE:0");

        var list = await Lists.Read(Calendar(Event("Ann", "DTSTART:20260309T150000Z", "SEQUENCE:1"), first));
        var notice = await Lists.Read(Calendar("METHOD:CANCEL", first));

        Assert.Equal(("11:00 Ann", "Duplicate 1"), (list.Day(), list.Counts()));
        Assert.Equal(list.Ids(), notice.CancelledIds);
    }

    [Fact]
    public async Task Events_without_a_uid_keep_their_ids()
    {
        var file = Calendar("BEGIN:VEVENT\nDTSTART:20260309T130000Z\nSUMMARY:Ann\nEND:VEVENT");

        Assert.Equal(Assert.Single((await Lists.Read(file)).Ids()), Assert.Single((await Lists.Read(file)).Ids()));
    }

    [Fact]
    public async Task Texts_are_unfolded_and_can_be_chosen()
    {
        var file = Encoding.UTF8.GetBytes(Calendar("X-WR-CALNAME:Dr Rao", """
            BEGIN:VEVENT
            UID:1
            DTSTART:20260309T130000Z
            SUMMARY;LANGUAGE=de:Wei@\, Anna
            CATEGORIES:Review,Private
            ORGANIZER;CN=Front desk:mailto:desk@example.org
            ATTENDEE;CN=Front desk:mailto:desk@example.org
            ATTENDEE;CN="Lee, Ann":mailto:ann@example.org
            BEGIN:VALARM
            SUMMARY:Reminder
            DURATION:PT5M
            END:VALARM
            END:VEVENT
            """));
        var mark = Array.IndexOf(file, (byte)'@');
        byte[] folded = [.. file[..mark], 0xC3, .. "\r\n "u8, 0x9F, .. file[(mark + 1)..]];
        var options = Lists.Monday.Naming(Field.Name, "attendee").Naming(Field.Server, "Calendar");

        Assert.Equal("09:00 Weiß, Anna//Review", (await Lists.Read(folded)).Day());
        Assert.Equal("09:00 Lee, Ann/Dr Rao/Review", (await Lists.Read(folded, options)).Day());
    }

    [Fact]
    public async Task A_calendar_that_is_cut_short_is_refused() =>
        Assert.Contains("cut short", (await Lists.Refusal(Calendar(Weekly())[..^30])).Message);

    [Fact]
    public async Task A_calendar_is_a_log_of_booked_lengths()
    {
        var log = await Logs.Read(await File.ReadAllBytesAsync("Fixtures/calendar.ics"), Logs.WithDays);

        Assert.Equal("2026-03-13: 20 30 40", log.Diary());
        Assert.Contains(log.Notes, note => note.Code == "calendarLengths");
    }

    [Fact]
    public async Task As_a_log_an_endless_event_stops_at_the_latest_other_and_cancellations_are_left_out()
    {
        var log = await Logs.Read(
            Calendar(Weekly($"EXDATE;{Local}:20260112T090000"), Event("Bo", "DTSTART:20260120T150000Z", "DURATION:PT30M")),
            Logs.WithDays);

        Assert.Equal("2026-01-05: 20 | 2026-01-19: 20 | 2026-01-20: 30", log.Diary());
        Assert.Equal("1 cancelled event", log.Notes.Single(note => note.Code == "eventsLeftOut").Values["events"]);
    }

    private static string Weekly(params string[] lines) => Event(
        "Ann", [$"DTSTART;{Local}:20260105T090000", $"DTEND;{Local}:20260105T092000", "RRULE:FREQ=WEEKLY", .. lines]);

    private static string Event(string name, params string[] lines) =>
        $"BEGIN:VEVENT\nUID:of {name}\nSUMMARY:{name}\n{string.Join('\n', lines)}\nEND:VEVENT";

    private static string Calendar(params string[] parts) =>
        $"BEGIN:VCALENDAR\nVERSION:2.0\n{string.Join('\n', parts)}\nEND:VCALENDAR\n".ReplaceLineEndings("\r\n");
}
