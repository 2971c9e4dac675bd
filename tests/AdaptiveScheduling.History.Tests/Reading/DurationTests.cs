using AdaptiveScheduling.History.Tests.Support;
using AdaptiveScheduling.Import;

namespace AdaptiveScheduling.History.Tests.Reading;

public class DurationTests
{
    [Theory]
    [InlineData("Duration (min)", "12.5", 12.5)]
    [InlineData("Duration (min)", "1.25E+01", 12.5)]
    [InlineData("Duration (min)", "12,5", 12.5)]
    [InlineData("duration_s", "750", 12.5)]
    [InlineData("DurationSeconds", "1,234.5", 20.575)]
    [InlineData("Dauer [Sek]", "1.234,5", 20.575)]
    [InlineData("Duration (s)", "1 234,5", 20.575)]
    [InlineData("duration_ms", "750000", 12.5)]
    [InlineData("Hours", "0.25", 15)]
    [InlineData("Duration", "0:12:30", 12.5)]
    [InlineData("Duration", "26:00:00", 1560)]
    [InlineData("Duration", "'0:12:30", 12.5)]
    [InlineData("Duration", "12:30.0", 12.5)]
    [InlineData("Duration (mm:ss)", "12:30", 12.5)]
    [InlineData("Duration (h:mm)", "12:30", 750)]
    [InlineData("Duration", "1h 5m", 65)]
    [InlineData("Duration", "1h05", 65)]
    [InlineData("Duration", "1 hour, 5 minutes", 65)]
    [InlineData("Duration", "PT12M30S", 12.5)]
    [InlineData("Duration", "0 days 00:12:30", 12.5)]
    [InlineData("Duration (min)", "90 s", 1.5)]
    public async Task A_duration_is_read_in_minutes(string header, string cell, double minutes) =>
        Assert.Equal([minutes, minutes], (await Logs.Read($"Who\t{header}\na\t{cell}\nb\t{cell}\n")).Minutes());

    [Fact]
    public async Task Numbers_need_a_unit()
    {
        const string File = "Who,ServTime\na,600\nb,90\n";

        var refusal = await Logs.Refusal(File);

        Assert.Equal((LogFault.MissingUnit, "unit"), (refusal.Fault, refusal.Option));
        Assert.Equal(["seconds", "minutes", "hours"], refusal.Choices);
        Assert.Equal(["Who", "ServTime"], refusal.Columns);
        Assert.Equal([10, 1.5], (await Logs.Read(File, new LogOptions { Unit = TimeUnit.Seconds })).Minutes());
    }

    [Fact]
    public async Task A_unit_that_overrules_the_header_is_noted()
    {
        var log = await Logs.Read("Minutes\n600\n90\n", new LogOptions { Unit = TimeUnit.Seconds });

        Assert.Equal([10, 1.5], log.Minutes());
        Assert.Equal("minutes", log.OnlyNote("unitOverruled")["inHeader"]);
    }

    [Fact]
    public async Task Two_part_clocks_need_a_unit()
    {
        const string File = "Duration\n12:30\n0:45\n";

        var refusal = await Logs.Refusal(File);

        Assert.Equal((LogFault.AmbiguousClock, "unit"), (refusal.Fault, refusal.Option));
        Assert.Contains("'12:30' in row 2", refusal.Message);
        Assert.Equal([750, 45], (await Logs.Read(File, new LogOptions { Unit = TimeUnit.Hours })).Minutes());
        Assert.Equal([12.5, 0.75], (await Logs.Read(File, new LogOptions { Unit = TimeUnit.Minutes })).Minutes());
        Assert.Equal(LogFault.AmbiguousClock, (await Logs.Refusal(File, new LogOptions { Unit = TimeUnit.Seconds })).Fault);
    }

    [Fact]
    public async Task A_mark_before_three_digits_needs_an_option()
    {
        const string File = "Who;Minutes\na;1.200\nb;900\n";

        var refusal = await Logs.Refusal(File);

        Assert.Equal((LogFault.AmbiguousDecimalSeparator, "decimalSeparator"), (refusal.Fault, refusal.Option));
        Assert.Equal([1.2, 900], (await Logs.Read(File, new LogOptions { DecimalSeparator = DecimalSeparator.Point })).Minutes());
        Assert.Equal(
            [1200, 900], (await Logs.Read(File, new LogOptions { DecimalSeparator = DecimalSeparator.Comma })).Minutes());
    }

    [Theory]
    [InlineData("Who;Minutes\na;1.200\nb;9,5\n", 1200)]
    [InlineData("Who;Minutes\na;1.200\nb;9.5\n", 1.2)]
    [InlineData("Who;Minutes\na;1,200\nb;9.5\n", 1200)]
    [InlineData("Who,Minutes\na,1.200\nb,9.500\n", 1.2)]
    public async Task The_rest_of_the_file_settles_such_a_mark(string file, double first) =>
        Assert.Equal([first, 9.5], (await Logs.Read(file)).Minutes());

    [Fact]
    public async Task Rows_without_a_duration_are_reported_by_reason()
    {
        var log = await Logs.Read(
            "Who,Minutes\na,10\nb,\nc,NA\nd,0\ne,-5\nf,about 5\ng,#DIV/0!\nh,1e999\ni,1e300\nj,12,5\nk\nl,20\nTotal,30\n");

        Assert.Equal([10, 20], log.Minutes());
        Assert.Equal(
            "MissingDuration 3 4 12; ZeroDuration 5; NegativeDuration 6; UnreadableDuration 7 8 9 10; TotalRow 14; ExtraCells 11",
            log.Skips());
    }

    [Fact]
    public async Task All_skipped_rows_are_counted_but_only_the_first_are_listed()
    {
        var log = await Logs.Read("Minutes\n1\n2\n" + string.Concat(Enumerable.Repeat("0\n", 1500)));

        var skipped = Assert.Single(log.Skipped);
        Assert.Equal(1500, skipped.Count);
        Assert.Equal(Enumerable.Range(4, 1000), skipped.Rows);
    }

    [Theory]
    [InlineData("Procedure,Minutes\nTotal knee replacement,10\nHip,20\nScope,30\n")]
    [InlineData("Client,Date,Minutes\nSum,2026-03-02,10\nLi,2026-03-02,20\nMean,2026-03-03,30\n")]
    public async Task Visits_that_resemble_totals_are_kept(string file) =>
        Assert.Equal([10, 20, 30], (await Logs.Read(file)).Minutes());

    [Fact]
    public async Task A_log_without_usable_rows_says_why()
    {
        var refusal = await Logs.Refusal("Who,Took\na,long\nb,0\n", new LogOptions { DurationColumn = "took" });

        Assert.Equal(LogFault.NoRows, refusal.Fault);
        Assert.Contains("zeroDuration: 1 row, from row 3", refusal.Message);
        Assert.Contains("'long' in row 2", refusal.Message);
    }
}
