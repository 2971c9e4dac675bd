using AdaptiveScheduling.History.Fitting;
using AdaptiveScheduling.History.Tests.Support;

namespace AdaptiveScheduling.History.Tests.Reading;

/// <summary>Telling appointments and arrivals from what only looks like them.</summary>
public class BookedTimeTests
{
    [Theory]
    [InlineData("00:00,09:10", 1)]
    [InlineData("09:20,00:00", 0)]
    public async Task Midnight_far_from_its_visit_stands_for_a_blank(string bookedAndArrived, int walkIns)
    {
        var log = await Logs.Read($"""
            Date,Appointment,Arrival,Start,End
            2026-03-02,09:00,08:58,09:02,09:19
            2026-03-02,{bookedAndArrived},09:22,09:38
            2026-03-02,09:40,09:36,09:41,09:58
            """);

        var fit = LogFit.Of(log.Log, CancellationToken.None);

        Assert.Equal((-3, walkIns), (fit.Lateness!.Mean, fit.WalkIns?.Count ?? 0));
        Assert.Contains(log.DayNotes, note => note.Code == "blankMidnight");
    }

    [Fact]
    public async Task Midnight_near_its_visit_is_a_time()
    {
        var log = await Logs.Read("""
            Appointment,Arrival,Start,End
            2026-03-02 00:00,2026-03-02 00:04,2026-03-02 00:06,2026-03-02 00:19
            2026-03-02 00:20,2026-03-02 00:22,2026-03-02 00:23,2026-03-02 00:38
            """);

        Assert.Equal(3, LogFit.Of(log.Log, CancellationToken.None).Lateness!.Mean, 1e-9);
    }

    [Fact]
    public async Task A_header_that_says_UTC_is_believed()
    {
        var log = await Logs.Read(
            """
            Scheduled (UTC),Arrival,Start,End
            2026-03-02 08:00,2026-03-02 08:58,2026-03-02 09:02,2026-03-02 09:19
            2026-03-02 08:20,2026-03-02 09:16,2026-03-02 09:22,2026-03-02 09:38
            """,
            new() { TimeZone = NodaTime.DateTimeZoneProviders.Tzdb["Europe/Berlin"] });

        Assert.Equal(-3, LogFit.Of(log.Log, CancellationToken.None).Lateness!.Mean, 1e-9);
    }

    [Theory]
    [InlineData("Time,Arrived,Seen,Finished", "Time")]
    [InlineData("Start,Arrived,Actual start,Actual end", "Start")]
    public async Task A_round_time_beside_the_real_start_is_suggested_as_the_booking(string headers, string suggested)
    {
        var log = await Logs.Read($"{headers}\n9:00,8:52,9:01,9:17\n9:20,9:18,9:22,9:36\n9:40,9:41,9:43,10:09\n");

        Assert.Equal([suggested], log.Suggestions.Single(each => each.Name == "bookedColumn").Choices);
    }

    [Fact]
    public async Task An_instruction_to_arrive_by_a_time_is_no_arrival() => Assert.Null(
        (await Logs.Read("Appointment,Arrive by,Start,End\n9:00,8:45,9:01,9:17\n9:20,9:05,9:22,9:36\n")).ReadAs.ArrivalColumn);

    [Fact]
    public async Task The_date_on_which_a_visit_was_booked_is_not_its_day() => Assert.Equal(
        "dayColumn",
        (await Logs.Refusal("Date booked,Start,End\n2026-02-02,9:02,9:19\n2026-02-11,9:22,9:38\n", Logs.WithDays)).Option);

    [Fact]
    public async Task Round_starts_that_some_clients_arrive_after_are_in_doubt()
    {
        var rows = Enumerable.Range(9, 8).Select(hour =>
            $"{hour}:00,{hour}:20,{(hour == 12 ? "12:03" : $"{hour - 1}:52")},{hour}:27");

        var doubt = await Logs.Refusal(string.Join('\n', rows.Prepend("Start,End,Arrived,Checked out")));

        Assert.Contains("as round as bookings", doubt.Message);
    }

    [Fact]
    public async Task A_length_that_runs_from_the_check_in_is_said_to_hold_the_wait() => Assert.Contains(
        (await Logs.Read("Check in,Check out,Wait (min),Visit duration (min)\n8:51,9:22,10,31\n9:03,9:45,20,42\n")).Notes,
        note => note.Code == "lengthHoldsWait");
}
