using AdaptiveScheduling.History.Tests.Support;
using AdaptiveScheduling.Import;

namespace AdaptiveScheduling.History.Tests.Reading;

/// <summary>Headers with a promising word that mean something else.</summary>
public class WrongColumnTests
{
    [Theory]
    [InlineData("booked-length.csv", 50)]
    [InlineData("scheduled-start.csv", 25)]
    [InlineData("scheduled-start-end.csv", 25)]
    [InlineData("stay-id.csv", 45)]
    [InlineData("hhmm.csv", 30)]
    [InlineData("cancelled.csv", 45)]
    public async Task An_export_gives_the_lengths_that_happened(string name, double mean) =>
        Assert.Equal(mean, (await Logs.Read(Fixture(name))).Minutes().Average());

    [Theory]
    [InlineData("Booked Time (min)=slot,Wheels In=start,Wheels Out=end")]
    [InlineData("Appointment start=booked,Appointment end=bookedEnd,Start=start,End=end")]
    [InlineData("Appointment start=start,Appointment end=end")]
    [InlineData("Appointment length (min)=slot,Start=start,End=end")]
    [InlineData("Est. minutes=slot,Minutes=length")]
    [InlineData("Queue duration (min)=wait,Start=start,End=end")]
    [InlineData("Time since last (min)=gap,Service time (min)=length")]
    [InlineData("Wait start=arrival,Service start=start,Service end=end")]
    [InlineData("Total time in clinic (min)=stay,Duration (min)=length")]
    [InlineData("Total time in clinic (min)=stay,Start=start,End=end")]
    [InlineData("Time in chair (min)=length")]
    [InlineData("Stay=id,intime=start,outtime=end")]
    [InlineData("Service time=start,Minutes=length")]
    [InlineData("Minute of day=minuteOfDay,Start=start,End=end")]
    [InlineData("Time (min)=minuteOfDay,Duration (min)=length")]
    [InlineData("Start=compactStart,End=compactEnd")]
    [InlineData("Clinic start=opens,Clinic end=closes,Duration (min)=length")]
    [InlineData("Face to face minutes=length,Called=start,Released=end")]
    public async Task The_real_lengths_are_found(string columns) =>
        Assert.Equal(MadeUpClinic.Minutes, (await Logs.Read(MadeUpClinic.Export(columns))).Minutes());

    [Theory]
    [InlineData("Start=booked,End=bookedEnd,Roomed=start,Released=end")]
    [InlineData("Start=booked,Called=start,End=end")]
    [InlineData("Diary start=booked,Start=start,End=end")]
    [InlineData("Duration (min)=slot,Called=start,Released=end")]
    [InlineData("Tariff minutes=slot,Start=start,End=end")]
    [InlineData("Lobby minutes=wait,Roomed=start,Released=end")]
    [InlineData("Slot start=booked,Slot end=bookedEnd,Served=start,Closed=end")]
    [InlineData("List start=opens,List end=closes,Called=start,Released=end")]
    [InlineData("Time in=start,Time out=end,Recovery end=departure")]
    [InlineData("Cycle time (min)=stay,Arrival=arrival,Called=start,Released=end")]
    [InlineData("Arrival=arrival,Called=start,Departure=end")]
    [InlineData("Initiated=arrival,Connected=start,Disconnected=end,Contact duration (min)=stay")]
    [InlineData("Entry=arrival,Pre-consultation time=start,Completion=end")]
    public async Task A_doubt_is_put_to_the_user_with_the_right_columns_among_the_choices(string columns)
    {
        var file = MadeUpClinic.Export(columns);
        var headers = columns.Split(',').Select(column => column.Split('=')).ToDictionary(pair => pair[1], pair => pair[0]);

        var choices = (await Logs.Refusal(file)).Options.ToDictionary(option => option.Name, option => option.Choices);

        Assert.Contains(headers["start"], choices["startColumn"]);
        Assert.Contains(headers["end"], choices["endColumn"]);
        var settled = await Logs.Read(file, new() { StartColumn = headers["start"], EndColumn = headers["end"] });
        Assert.Equal(MadeUpClinic.Minutes, settled.Minutes());
    }

    [Theory]
    [InlineData("Driving duration (min)=wait,Time on site=length")]
    [InlineData("Pulse (/min)=stay,Consult=length")]
    [InlineData("Duration (min)=slot,Actual=length")]
    [InlineData("Minute=wait,Service=length")]
    public async Task A_doubtful_length_is_not_taken_while_other_numbers_could_be_the_service(string columns)
    {
        var refusal = await Logs.Refusal(MadeUpClinic.Export(columns));

        Assert.Equal(columns.Split(',').Select(column => column.Split('=')[0]), refusal.Choices);
    }

    [Theory]
    [InlineData("Tariff minutes,Price\n11,40\n23,55\n", "unheadedLength")]
    [InlineData("Date,Start,End\n2026-03-02,9:01,9:32\n2026-03-02,9:01,9:32\n", "repeatedVisits")]
    [InlineData("Start,End\n11:30,11:52\n12:10,12:41\n12:50,01:10\n", "noAfternoons")]
    [InlineData("Activity,Minutes\nRegistration,2\nConsultation,21\nRegistration,3\n", "everyActivity")]
    [InlineData("Status,Minutes\nCompleted,11\nOpen slot,60\nOpen slot,60\n", "unknownStatuses")]
    public async Task What_may_be_wrong_and_has_no_rival_is_noted(string file, string code) =>
        Assert.Equal(code, Assert.Single((await Logs.Read(file)).Notes).Code);

    [Theory]
    [InlineData("Wait (min)")]
    [InlineData("Lobby minutes")]
    [InlineData("Holdtime (s)")]
    [InlineData("Holding time (s)")]
    [InlineData("Time on hold (s)")]
    [InlineData("Speed of answer (s)")]
    [InlineData("Wartedauer (min)")]
    [InlineData("Reaktionszeit (min)")]
    [InlineData("Tiempo de respuesta (min)")]
    [InlineData("Wachtduur (min)")]
    [InlineData("等待时长(分钟)")]
    public async Task A_wait_is_never_a_length_unless_it_is_named(string header)
    {
        foreach (var file in new[] { $"{header}\n11\n23\n", $"Client,{header}\na,11\nb,23\n" })
        {
            Assert.Equal("durationColumn", (await Logs.Refusal(file)).Option);
            Assert.Equal(2, (await Logs.Read(file, new() { DurationColumn = header })).RowsUsed);
        }
    }

    [Theory]
    [InlineData("Start date,End date")]
    [InlineData("Admission date,Departure date")]
    public async Task Between_two_dates_a_visit_s_day_is_its_start_s(string headers) => Assert.Equal(
        "2026-03-02: 10 | 2026-03-04: 20",
        (await Logs.Read($"{headers},Minutes\n2026-03-02,2026-03-03,10\n2026-03-04,2026-03-04,20", Logs.WithDays)).Diary());

    [Fact]
    public async Task Booked_lengths_stand_in_with_a_note_where_there_are_no_others()
    {
        var log = await Logs.Read(MadeUpClinic.Export("Slot start=booked,Slot end=bookedEnd"));

        Assert.Equal("bookedLengths", Assert.Single(log.Notes).Code);
    }

    [Fact]
    public async Task Only_a_time_s_own_date_is_joined_to_it_and_the_join_is_shown()
    {
        var other =
            await Logs.Read(Fixture("end-date.csv"), new() { StartColumn = "Surgery Start", EndColumn = "Surgery Finish" });
        var own =
            await Logs.Read("Start date,Start,End date,End\n2026-03-02,9:00,2026-03-03,9:30\n2026-03-04,9:00,2026-03-04,9:30\n");

        Assert.Equal([60, 90, 120], other.Minutes());
        Assert.Null(other.ReadAs.EndDateColumn);
        Assert.Equal([1470, 30], own.Minutes());
        Assert.Equal(("Start date", "End date"), (own.ReadAs.StartDateColumn, own.ReadAs.EndDateColumn));
    }

    [Fact]
    public async Task A_gap_between_arrivals_does_not_order_a_day() =>
        Assert.StartsWith("1: 10 30 20 | 2: 12 35 18", (await Logs.Read(Fixture("interarrival.csv"), Logs.WithDays)).Diary());

    [Fact]
    public async Task Rooms_taken_for_days_get_a_note()
    {
        var log = await Logs.Read(Fixture("room-and-date.csv"), Logs.WithDays with { DayColumn = "Room" });

        Assert.Contains(log.Notes, note => note.Code == "daySpansDates");
    }

    [Fact]
    public async Task Numbers_that_may_be_times_of_day_are_put_to_the_user()
    {
        const string File = "Start,End\n1030,1110\n1150,1210\n";

        Assert.Contains((await Logs.Refusal(File)).Options, option => option.Name == "compactTimes");
        Assert.Equal([40, 20], (await Logs.Read(File, new() { CompactTimes = true })).Minutes());
        Assert.Equal([80, 60], (await Logs.Read(File, new() { Unit = TimeUnit.Minutes })).Minutes());
    }

    private static string Fixture(string name) => File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "Fixtures", name));
}
