using AdaptiveScheduling.History.Tests.Support;

namespace AdaptiveScheduling.History.Tests.Reading;

public class ServerTests
{
    private const string TwoRooms = """
        Date,Room,Start,End
        2026-03-02,A,9:00,9:11
        2026-03-02,B,9:01,9:13
        2026-03-02,A,9:11,9:24
        2026-03-02,B,9:13,9:27
        """;

    [Fact]
    public async Task A_day_is_one_server_s_date()
    {
        var log = await Logs.Read(TwoRooms, Logs.WithDays);

        Assert.Equal(("Room", "2026-03-02: 11 13 | 2026-03-02: 12 14"), (log.ReadAs.ServerColumn, log.Diary()));
        Assert.Empty(log.Notes);
    }

    [Theory]
    [InlineData("Seen by")]
    [InlineData("Rendering provider")]
    public async Task Whoever_saw_the_client_is_the_server(string header) =>
        Assert.Equal(header, (await Logs.Read(TwoRooms.Replace("Room", header), Logs.WithDays)).ReadAs.ServerColumn);

    [Fact]
    public async Task A_client_s_own_doctor_beside_the_one_who_saw_them_is_asked_about() => Assert.Equal(
        "serverColumn",
        (await Logs.Refusal("Date,GP,Seen by,Start,End\n2026-03-02,A,C,9:00,9:11\n2026-03-02,B,C,9:11,9:23\n", Logs.WithDays))
            .Option);

    [Fact]
    public async Task Pooled_servers_share_a_day() =>
        Assert.Equal("2026-03-02: 11 12 13 14", (await Logs.Read(TwoRooms, Logs.WithDays with { Pooled = true })).Diary());

    [Fact]
    public async Task The_column_can_be_declined_and_the_overlaps_are_then_noted()
    {
        var log = await Logs.Read(TwoRooms, Logs.WithDays with { ServerColumn = "none" });

        Assert.Equal("2026-03-02: 11 12 13 14", log.Diary());
        Assert.Equal("overlapsWithoutServers", Assert.Single(log.Notes).Code);
    }

    [Fact]
    public async Task Rooms_that_are_never_in_use_together_are_one_server_s()
    {
        var log = await Logs.Read("Date,Room,Start,End\n2026-03-02,A,9:00,9:11\n2026-03-02,B,9:11,9:23\n", Logs.WithDays);

        Assert.Equal("2026-03-02: 11 12", log.Diary());
        Assert.Equal(["Room"], log.Suggestions.Single(option => option.Name == "serverColumn").Choices);
    }

    [Fact]
    public async Task Of_two_columns_the_one_without_overlaps_is_the_server_and_a_tie_is_put_to_the_user()
    {
        static string File(string doctors) => "Doctor," + TwoRooms.Split('\n')[0] + "\n"
            + string.Join('\n', TwoRooms.Split('\n').Skip(1).Zip(doctors, (row, doctor) => $"{doctor},{row}"));

        Assert.Equal("Room", (await Logs.Read(File("xxxx"), Logs.WithDays)).ReadAs.ServerColumn);
        Assert.Equal(["Doctor", "Room"], (await Logs.Refusal(File("xyxz"), Logs.WithDays)).Choices);
    }

    [Fact]
    public async Task Pooling_needs_servers() => Assert.Equal(
        "serverColumn", (await Logs.Refusal("Day,Minutes\n1,5\n1,6\n", Logs.WithDays with { Pooled = true })).Option);
}
