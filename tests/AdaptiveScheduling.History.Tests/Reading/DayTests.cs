using AdaptiveScheduling.History.Tests.Support;

namespace AdaptiveScheduling.History.Tests.Reading;

public class DayTests
{
    [Theory]
    [InlineData("Start,Minutes\n2026-03-03 09:00,1\n2026-03-02 10:00,2\n2026-03-02 09:00,3\n")]
    [InlineData("Timestamp,Minutes\n2026-03-03 09:00,1\n2026-03-02 10:00,2\n2026-03-02 09:00,3\n")]
    [InlineData("Date,Time,Minutes\n2026-03-03,9:00,1\n2026-03-02,10:00,2\n2026-03-02,9:00,3\n")]
    [InlineData("Date of birth,Seen on,Minutes\n1980-01-01,2026-03-03,1\n1990-01-01,2026-03-02,3\n1970-01-01,2026-03-02,2\n")]
    [InlineData("Booked on,Seen on,Minutes\n2026-01-01,2026-03-03,1\n2026-01-02,2026-03-02,3\n2026-01-03,2026-03-02,2\n")]
    public async Task Days_and_visits_are_put_in_order_of_time(string file) =>
        Assert.Equal("2026-03-02: 3 2 | 2026-03-03: 1", (await Logs.Read(file, Logs.WithDays)).Diary());

    [Theory]
    [InlineData("Session,Start,Minutes\n10,9:00,1\n9,10:00,2\n9,9:00,3\n", "9: 3 2 | 10: 1", null)]
    [InlineData("Session,Start,Minutes\nDay 10,9:00,1\nDay 9,10:00,2\nday 9,9:00,3\n", "Day 9: 3 2 | Day 10: 1", null)]
    [InlineData("Session,Start,Minutes\nA,2026-03-03 9:00,1\nB,2026-03-02 9:00,2\n", "B: 2 | A: 1", null)]
    [InlineData("Session,Start,Minutes\n1,30,1\n1,0,2\n", "1: 2 1", null)]
    [InlineData("Session,Start,Minutes\nred,9:00,1\nblue,9:00,2\n", "red: 1 | blue: 2", "unorderedDays")]
    [InlineData("Session,Minutes\n1,2\n1,1\n", "1: 2 1", "noStarts")]
    [InlineData("Session,Start,Minutes\n1,11:00,1\n1,9:00,2\n1,,3\n", "1: 2 3 1", "missingStarts")]
    [InlineData("Session,Start,Minutes\n1,0:20,1\n1,23:30,2\n1,0:05,3\n", "1: 2 3 1", "nightSessions")]
    [InlineData("Session,Start,Minutes\n1,9:00,30\n1,9:05,31\n", "1: 30 31", "overlapsWithoutServers")]
    public async Task A_day_column_may_hold_numbers_or_labels(string file, string diary, string? note)
    {
        var log = await Logs.Read(file, Logs.WithDays with { DayColumn = "session" });

        Assert.Equal(diary, log.Diary());
        Assert.Equal(note, log.Notes.SingleOrDefault()?.Code);
    }

    [Theory]
    [InlineData("Session,Start,Minutes\n1,9:00,1\n2,9:00,2\n")]
    [InlineData("Start,Minutes\n0,1\n5,2\n")]
    [InlineData("Referred on,Seen on,Minutes\n2026-01-01,2026-03-02,1\n2026-01-02,2026-03-03,2\n")]
    public async Task Days_that_are_not_plain_are_asked_for_by_a_backtest_only(string file)
    {
        Assert.Equal("dayColumn", (await Logs.Refusal(file, Logs.WithDays)).Option);
        Assert.Equal([1, 2], (await Logs.Read(file)).Minutes());
    }

    [Fact]
    public async Task Visits_without_a_day_are_reported()
    {
        var log = await Logs.Read("Date,Minutes\n2026-03-02,1\n,2\n2026-02-30,3\n2026-03-03,4\n", Logs.WithDays);

        Assert.Equal("2026-03-02: 1 | 2026-03-03: 4", log.Diary());
        Assert.Equal("MissingDay 3 4", log.Skips());
    }
}
