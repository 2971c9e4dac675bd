using static AdaptiveScheduling.Desks.Tests.Support.Clinic;

namespace AdaptiveScheduling.Desks.Tests.Days;

/// <summary>Exports without ids, in which every booking is a John Smith's. A minus marks a cancelled one.</summary>
public class NamesakeTests
{
    [Theory]
    [InlineData("12:00", "2 12:00")]
    [InlineData("-11:00 12:00", "2 12:00")]
    [InlineData("11:15 12:15", "1 11:15, 2 12:15")]
    [InlineData("12:00 13:00", "2 12:00, 1 13:00")]
    [InlineData("10:30 11:00 12:00", "3 10:30, 1 11:00, 2 12:00")]
    [InlineData("10:30 11:00 12:00|10:30 11:00 12:15", "3 10:30, 1 11:00, 2 12:15")]
    public async Task A_newer_export_leaves_each_their_ticket(string exports, string expected)
    {
        await using var clinic = new Clinic();
        var desk = await clinic.MakeDeskAsync();
        var day = await BringAsync(desk, "11:00 12:00");

        foreach (var export in exports.Split('|'))
        {
            day = await BringAsync(desk, export, removeMissing: true);
            Assert.Equal(day.Version(), (await BringAsync(desk, export, removeMissing: true)).Version());
        }

        Assert.Equal(expected, Tickets(day));
    }

    [Theory]
    [InlineData("11:00 12:00", "12:00", "1 11:00, 2 12:00")]
    [InlineData("11:00 12:00", "12:30", "1 11:00, 2 12:30")]
    [InlineData("11:00", "15:00", "1 11:00, 2 15:00")]
    [InlineData("11:00", "11:10", "1 11:00")]
    public async Task A_visit_that_is_over_swallows_no_later_one(string older, string newer, string expected)
    {
        await using var clinic = new Clinic();
        var desk = await clinic.MakeDeskAsync();
        var first = (await BringAsync(desk, older)).Ids()[0];
        clinic.Clock.SetUtcNow(Moment("11:20"));
        await desk.SayAsync("started", first, new { at = At("11:00") });
        await desk.SayAsync("finished", first);

        await BringAsync(desk, newer, removeMissing: true);
        var day = await BringAsync(desk, newer, removeMissing: true);

        Assert.Equal(expected, Tickets(day));
        Assert.Empty(day.All("warnings"));
    }

    [Theory]
    [InlineData("10:30 -11:00 12:00", "3 10:30, 2 12:00")]
    [InlineData("10:30 11:00 -12:00", "3 10:30, 1 11:00")]
    [InlineData("-10:30 11:00 12:00", "1 11:00, 2 12:00")]
    public async Task A_cancellation_finds_its_booking_after_the_turns_have_shifted(string export, string expected)
    {
        await using var clinic = new Clinic();
        var desk = await clinic.MakeDeskAsync();
        await BringAsync(desk, "11:00 12:00");
        await BringAsync(desk, "10:30 11:00 12:00");

        Assert.Equal(expected, Tickets(await BringAsync(desk, export)));
    }

    [Fact]
    public async Task A_fault_names_the_row_that_was_sent()
    {
        await using var clinic = new Clinic();
        var desk = await clinic.MakeDeskAsync();
        await BringAsync(desk, "11:00 12:00");
        var list = await ReadAsync(desk, "12:00");
        list["clients"]![0]!["arrivedAt"] = At("11:50");

        Assert.Equal("inFuture", (await desk.TryBookAsync(new { clients = list["clients"] })).Code("clients[0].arrivedAt"));
    }

    private static async Task<JsonNode> ReadAsync(TestDesk desk, string times)
    {
        var rows = times.Split(' ').Select(time => $"{time[^5..]},John Smith,{(time[0] == '-' ? "Cancelled" : "Booked")}\n");
        using var request = new HttpRequestMessage(HttpMethod.Post, $"/v1/bookings/read?date={Date}&timeZone=Europe/Amsterdam")
        {
            Content = new StringContent($"Time,Name,Status\n{string.Concat(rows)}"),
            Headers = { { "X-Api-Key", Key } },
        };
        using var response = await desk.Owner.Http().SendAsync(request);
        return new Answer(response, await response.Content.ReadAsStringAsync()).Ok();
    }

    private static async Task<JsonNode> BringAsync(TestDesk desk, string times, bool removeMissing = false)
    {
        var list = await ReadAsync(desk, times);
        return (await desk.TryBookAsync(new { clients = list["clients"], cancelledIds = list["cancelledIds"], removeMissing }))
            .Ok();
    }

    private static string Tickets(JsonNode day) => string.Join(
        ", ",
        from id in day.Ids()
        let time = day.Record(id).Clock("appointment")
        orderby time
        select $"{day.Ticket(id).Text("ticket")} {time}");
}
