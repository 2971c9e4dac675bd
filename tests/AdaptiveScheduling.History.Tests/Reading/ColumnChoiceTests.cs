using AdaptiveScheduling.History.Tests.Support;
using AdaptiveScheduling.Import;

namespace AdaptiveScheduling.History.Tests.Reading;

public class ColumnChoiceTests
{
    [Theory]
    [InlineData("Id,Wait (min),Service time (min)\n1,3,10\n2,4,20\n")]
    [InlineData("Arrival,Start,End\n8:40,9:00,9:10\n9:00,9:10,9:30\n")]
    [InlineData("Check-in,Check-out,Weekend,Gender\n9:00,9:10,0,1\n9:10,9:30,1,2\n")]
    [InlineData("Arrival,Departure,SOC arrival,SOC departure\n9:00,9:10,20,80\n9:10,9:30,15,90\n")]
    [InlineData("Start,End,Duration\n9:00,9:10,600\n9:10,9:30,1200\n")]
    [InlineData("Start,End,Duration (min)\n9:00,9:10,\n9:10,9:30,\n")]
    [InlineData("Appt time,Check-in,Check-out\n9:05,9:00,9:10\n9:15,9:10,9:30\n")]
    [InlineData("Beginn;Ende\n9:00;9:10\n9:10;9:30\n")]
    [InlineData("Monthly figures\nMinutes\n10\n20\n")]
    [InlineData("Booked minutes,Actual minutes\n15,10\n15,20\n")]
    [InlineData("Planned start,Actual start,End\n9:00,9:05,9:15\n9:15,9:15,9:35\n")]
    [InlineData("Appt time,Check-in,Seen,Check-out\n9:00,8:50,9:00,9:10\n9:15,9:05,9:10,9:30\n")]
    [InlineData("Time in clinic,Time out of clinic\n9:00,9:10\n9:10,9:30\n")]
    [InlineData("0:10:00\n0:20:00\n")]
    public async Task Plain_columns_need_no_options(string file)
    {
        var log = await Logs.Read(file);

        Assert.Equal([10, 20], log.Minutes());
        Assert.Empty(log.Skipped);
    }

    [Theory]
    [InlineData("Minutes,minutes\n15,10\n15,20\n", "durationColumn", "Minutes (column 1)|minutes (column 2)")]
    [InlineData("Arrived,Called in,Finished\n8:50,9:00,9:10\n9:05,9:10,9:30\n", "startColumn", "Arrived|Called in")]
    [InlineData("Start,End,Duration (min)\n9:00,9:10,15\n9:10,9:30,15\n", "durationColumn", "Duration (min)")]
    public async Task Several_likely_columns_are_put_to_the_user(string file, string option, string choices)
    {
        var refusal = await Logs.Refusal(file);

        Assert.Equal((LogFault.AmbiguousColumn, option), (refusal.Fault, refusal.Option));
        var likely = choices.Split('|');
        Assert.Equal(likely, refusal.Choices.Take(likely.Length));
        Assert.All(refusal.Columns, column => Assert.Contains($"'{column}'", refusal.Detail));

        var choice = likely[^1];
        var settled =
            await Logs.Read(file, option == "startColumn" ? new() { StartColumn = choice } : new() { DurationColumn = choice });
        Assert.Equal(choice, settled.ReadAs.DurationColumn ?? settled.ReadAs.StartColumn);
    }

    [Theory]
    [InlineData(
        "Start;End;Minutes\n9:00;9:10;15\n9:10;9:30;15\n",
        "durationColumn=Minutes|Start|End startColumn=Start|End|Minutes endColumn=End|Start|Minutes")]
    [InlineData("Who;A;B\nx;9:00;9:10\ny;9:10;9:30\n", "durationColumn=A|B startColumn=A|B endColumn=A|B")]
    [InlineData("Who;Minutes\nx;long\ny;short\n", "durationColumn=Who|Minutes")]
    public async Task A_refusal_offers_every_way_to_settle_it_and_says_how_far_the_reading_came(string file, string options)
    {
        var refusal = await Logs.Refusal("Report\n" + file);

        Assert.Equal(options.Split(' '), refusal.Options.Select(option => $"{option.Name}={string.Join('|', option.Choices)}"));
        Assert.Equal(("utf-8", ';', 2), (refusal.ReadAs!.Encoding, refusal.ReadAs.Delimiter, refusal.ReadAs.HeaderRow));
    }

    [Fact]
    public async Task A_duration_column_within_a_minute_of_the_times_is_used_and_the_difference_noted()
    {
        const string File = "Arrival,Departure,Stay (min)\n9:00,9:10,11\n9:10,9:30,21\n";

        var log = await Logs.Read(File);

        Assert.Equal([11, 21], log.Minutes());
        Assert.Equal("roundedDurations", Assert.Single(log.Notes).Code);
        Assert.Equal(
            [10, 20], (await Logs.Read(File, new LogOptions { StartColumn = "arrival", EndColumn = "departure" })).Minutes());
    }

    [Fact]
    public async Task A_departure_is_not_taken_for_the_end_while_another_time_could_be()
    {
        var refusal = await Logs.Refusal("Start,Done,Check-out\n9:00,9:10,9:25\n9:10,9:30,9:40\n");

        Assert.Equal((LogFault.AmbiguousColumn, "endColumn"), (refusal.Fault, refusal.Option));
        Assert.Equal(["Check-out", "Done", "Start"], refusal.Choices);
    }

    [Fact]
    public async Task An_arrival_that_stands_in_for_the_start_is_noted_unless_it_was_chosen()
    {
        const string File = "Check-in,Check-out\n9:00,9:10\n9:10,9:30\n";

        Assert.Equal("'Check-in'", (await Logs.Read(File)).OnlyNote("arrivalAsStart")["column"]);
        Assert.Empty((await Logs.Read(File, new LogOptions { StartColumn = "Check-in" })).Notes);
    }

    [Fact]
    public async Task Numbers_under_an_unknown_name_are_not_taken_for_durations()
    {
        var refusal = await Logs.Refusal("Name,Price\na,10\nb,20\n", new LogOptions { Unit = TimeUnit.Minutes });

        Assert.Equal((LogFault.MissingColumn, "durationColumn"), (refusal.Fault, refusal.Option));
        Assert.Equal(["Price"], refusal.Choices);
    }

    [Fact]
    public async Task A_misspelt_column_is_refused_with_those_found()
    {
        var refusal = await Logs.Refusal("Type,Minutes\na,10\nb,20\n", new LogOptions { GroupColumn = "Typ" });

        Assert.Equal((LogFault.UnknownColumn, "groupColumn"), (refusal.Fault, refusal.Option));
        Assert.Equal(["Type", "Minutes"], refusal.Columns);
    }

    [Fact]
    public async Task A_file_without_a_header_loses_no_row_and_takes_column_numbers()
    {
        var log = await Logs.Read("a,10\nb,cancelled\nc,20\n", new LogOptions { DurationColumn = "2", Unit = TimeUnit.Minutes });

        Assert.Equal([10, 20], log.Minutes());
        Assert.Equal("UnreadableDuration 2", log.Skips());
        Assert.Equal(["Column 1", "Column 2"], log.Columns);
        Assert.Null(log.ReadAs.HeaderRow);
    }
}
