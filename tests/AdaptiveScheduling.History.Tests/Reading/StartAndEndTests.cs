using AdaptiveScheduling.History.Tests.Support;
using AdaptiveScheduling.Import;
using AdaptiveScheduling.Import.Cells;
using NodaTime;

namespace AdaptiveScheduling.History.Tests.Reading;

public class StartAndEndTests
{
    [Theory]
    [InlineData("13.03.2026 9.45;13.03.2026 10.10\n13.03.2026 9.30.00;13.03.2026 9.42.30\n")]
    [InlineData("1773395100000;1773396600000\n1773394200000;1773394950000\n")]
    public async Task Dotted_times_and_Unix_milliseconds_are_read(string rows) =>
        Assert.Equal("2026-03-13: 12.5 25", (await Logs.Read("Start;End\n" + rows, Logs.WithDays)).Diary());

    [Fact]
    public void The_short_cut_for_ISO_times_agrees_with_the_framework()
    {
        var random = new Random(1);
        for (var trial = 0; trial < 5000; trial++)
        {
            var text = $"{random.Next(1990, 2040)}-{Part(13)}-{Part(32)}T{Part(25)}:{Part(61)}:{Part(61)}";
            var isValid = DateTime.TryParseExact(text, "s", null, default, out var time);

            Assert.Equal(isValid ? SerialTime.SecondsOf(time) : null, DateText.ParseIso(text)?.Amount);
        }

        string Part(int most) => random.Next(50) == 0 ? "1x" : $"{random.Next(most + 1):00}";
    }

    [Fact]
    public async Task A_stopwatch_reading_after_a_date_is_not_taken_for_a_time_of_day()
    {
        var log = await Logs.Read("Start;End\n2026-03-13 9:30.5;2026-03-13 9:45\n9:45;9:50\n9:50;10:00\n");

        Assert.Equal("UnreadableDuration 2", log.Skips());
    }

    [Theory]
    [InlineData("2026-03-13 23:50:00", "2026-03-14 00:10:00")]
    [InlineData("2026-03-13T23:50", "2026-03-14T00:10")]
    [InlineData("2026-03-13T23:50:00.000Z", "2026-03-14T00:10:00.000Z")]
    [InlineData("2026-03-13T23:50:00+01:00", "2026-03-13 18:10:00 -0500")]
    [InlineData("20260313T235000Z", "20260314T001000Z")]
    [InlineData("2026/3/13 23:50", "2026/3/14 0:10")]
    [InlineData("13/03/2026 23:50", "14/03/2026 00:10")]
    [InlineData("13.03.26, 23:50 Uhr", "14.03.26, 00:10 Uhr")]
    [InlineData("3/13/2026 11:50 PM", "3/14/2026 12:10\u202FAM")]
    [InlineData("13-Mar-2026 23:50", "14-MAR-26 00:10")]
    [InlineData("Friday, March 13th, 2026 at 11:50pm", "Sat Mar 14 2026 00:10:00 CET")]
    [InlineData("13. März 2026 23:50", "14 mars 2026 à 00:10")]
    [InlineData("2026年3月13日 23:50", "2026年3月14日 0:10")]
    [InlineData("2026-03-13 23:50", "00:10")]
    [InlineData("46094.99305556", "46095.00694444")]
    [InlineData("1773445800", "1773447000")]
    public async Task Dates_and_times_are_read_in_their_usual_spellings(string start, string end)
    {
        var log = await Logs.Read($"Start\tEnd\n{start}\t{end}\n{start}\t{end}\n", Logs.WithDays);

        Assert.Equal("2026-03-13: 20 20", log.Diary());
    }

    [Fact]
    public async Task Times_of_day_may_cross_midnight_but_a_slip_is_negative()
    {
        var log = await Logs.Read("Start,End\n23:50,0:10\n9:10,9:00\n11:45 AM,12:15 PM\n9:00,9:00\n9:00,\n9:00,9:75\n");

        Assert.Equal([20, 30], log.Minutes());
        Assert.Equal("MissingDuration 6; ZeroDuration 5; NegativeDuration 3; UnreadableDuration 7", log.Skips());
        Assert.Equal("acrossMidnight", Assert.Single(log.Notes).Code);
    }

    [Fact]
    public async Task Dates_in_columns_of_their_own_are_joined_to_the_times()
    {
        var log = await Logs.Read(
            "Start date,Start time,End date,End time\n2026-03-02,09:00,2026-03-03,10:00\n2026-03-04,09:00,2026-03-04,09:30\n",
            Logs.WithDays);

        Assert.Equal("2026-03-02: 1500 | 2026-03-04: 30", log.Diary());
    }

    [Fact]
    public async Task Plain_numbers_need_a_unit_even_in_the_range_of_serial_dates()
    {
        const string File = "Start,End\n32400.5,33000.5\n34000,34090\n";

        Assert.Equal(LogFault.MissingUnit, (await Logs.Refusal(File)).Fault);
        Assert.Equal(LogFault.MissingUnit, (await Logs.Refusal("Start,End\n0,10\n12,30\n")).Fault);
        Assert.Equal([10, 1.5], (await Logs.Read(File, new LogOptions { Unit = TimeUnit.Seconds })).Minutes());
        Assert.Equal([10, 18], (await Logs.Read("start_minutes,end_minutes\n0,10\n12,30\n")).Minutes());
    }

    [Fact]
    public async Task Dates_without_times_give_no_durations()
    {
        var options = new LogOptions { StartColumn = "From", EndColumn = "To" };

        var refusal = await Logs.Refusal("From,To\n2026-03-02,2026-03-02\n2026-03-03,2026-03-04\n", options);

        Assert.Contains("Dates without a time", refusal.Message);
    }

    [Fact]
    public async Task Day_or_month_first_is_asked_only_where_it_matters()
    {
        const string SameDay = "Start,End\n01/02/2026 09:00,01/02/2026 09:10\n02/01/2026 09:00,02/01/2026 09:20\n";
        const string Overnight = SameDay + "01/02/2026 23:50,02/02/2026 00:20\n";
        var monthFirst = Logs.WithDays with { DateOrder = DateOrder.MonthFirst };

        Assert.Equal([10, 20], (await Logs.Read(SameDay)).Minutes());
        Assert.Contains("changes the order of the days", (await Logs.Refusal(SameDay, Logs.WithDays)).Message);
        Assert.Equal("2026-01-02: 10 | 2026-02-01: 20", (await Logs.Read(SameDay, monthFirst)).Diary());

        var refusal = await Logs.Refusal(Overnight);
        Assert.Equal((LogFault.AmbiguousDateOrder, "dateOrder"), (refusal.Fault, refusal.Option));
        Assert.Equal(["dayFirst", "monthFirst"], refusal.Choices);
        Assert.Equal([10, 20, 30], (await Logs.Read(Overnight, new LogOptions { DateOrder = DateOrder.DayFirst })).Minutes());
    }

    [Fact]
    public async Task The_last_row_of_a_long_file_can_settle_the_date_order()
    {
        var file = "Date,Minutes\n" + string.Concat(Enumerable.Repeat("01/02/2026,5\n", 2000)) + "01/13/2026,5\n";

        var log = await Logs.Read(file, Logs.WithDays);

        Assert.Equal(["2026-01-02", "2026-01-13"], log.Log.Days.Select(day => day.Name));
        Assert.Equal(DateOrder.MonthFirst, log.ReadAs.DateOrder);
        Assert.Contains("contradicts", (await Logs.Refusal(file, Logs.WithDays with { DateOrder = DateOrder.DayFirst })).Message);
        Assert.Contains("mixed", (await Logs.Refusal(file + "13/01/2026,5\n", Logs.WithDays)).Message);
    }

    [Theory]
    [InlineData("03.04.2026", "2026-02-01: 1 | 2026-04-03: 2", true)]
    [InlineData("03.14.2026", "2026-01-02: 1 | 2026-03-14: 2", false)]
    public async Task Dotted_dates_have_the_day_first_unless_one_shows_otherwise(string second, string diary, bool dayFirst)
    {
        var log = await Logs.Read($"Date,Minutes\n01.02.2026,1\n{second},2\n", Logs.WithDays);

        Assert.Equal(diary, log.Diary());
        Assert.Equal(dayFirst ? DateOrder.DayFirst : DateOrder.MonthFirst, log.ReadAs.DateOrder);
    }

    [Fact]
    public async Task Two_digit_years_can_come_first()
    {
        var log =
            await Logs.Read("Date,Minutes\n26/03/02,1\n25/12/31,2\n", Logs.WithDays with { DateOrder = DateOrder.YearFirst });

        Assert.Equal("2025-12-31: 2 | 2026-03-02: 1", log.Diary());
    }

    [Fact]
    public async Task A_time_zone_places_UTC_times_in_local_days_and_spans_clock_changes()
    {
        const string Utc = "Start,End\n2026-03-02T23:50Z,2026-03-03T00:00Z\n2026-03-03T00:10Z,2026-03-03T00:30Z\n";
        var newYork = Logs.WithDays with { TimeZone = DateTimeZoneProviders.Tzdb["America/New_York"] };

        var unzoned = await Logs.Read(Utc, Logs.WithDays);
        var springForward =
            await Logs.Read("Start,End\n2026-03-08 01:50,2026-03-08 03:10\n2026-03-08 04:00,2026-03-08 04:05\n", newYork);

        Assert.Equal("2026-03-02: 10 | 2026-03-03: 20", unzoned.Diary());
        Assert.Equal("utcDays", Assert.Single(unzoned.Notes).Code);
        Assert.Equal("2026-03-02: 10 20", (await Logs.Read(Utc, newYork)).Diary());
        Assert.Equal([20, 5], springForward.Minutes());
    }
}
