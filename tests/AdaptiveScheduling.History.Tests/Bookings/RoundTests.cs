using AdaptiveScheduling.Import.Bookings;
using AdaptiveScheduling.Import.Columns;

namespace AdaptiveScheduling.History.Tests.Bookings;

public class RoundTests
{
    private const string Header = "Van,Customer,Address,Lat,Lon,Window,Job minutes\n";
    private const string Ann = "North,Ann,1 Elm Street,52.37,4.89,08:00-10:00,35\n";

    [Fact]
    public async Task A_round_has_vans_places_and_windows()
    {
        var list = await Lists.ReadFixture("round.csv");

        Assert.Equal("08:00 Ann Lee/North//35; 08:00 Cy Park/South//40; 10:00 Bo Diaz/North//50", list.Day());
        Assert.Equal(
            ["1 Elm Street 52.37 4.89 08:00-10:00", "3 Quay Lane 52.34 4.88 08:00-10:00", "8 Mill Road 52.39 4.91 10:00-12:00"],
            list.Clients.Select(StopOf));
        Assert.Empty(list.UnplacedRows);
    }

    [Theory]
    [InlineData("Driver,Name,Street,City,Latitude,Longitude,Earliest,Latest\nJo,Ann,1 Elm,Delft,52.37,4.89,8:00,10:00",
        "1 Elm, Delft")]
    [InlineData("Vehicle,Name,Location,Window start,Window end\nJo,Ann,\"52.37, 4.89\",8:00,10:00", "")]
    [InlineData("Fahrzeug;Kunde;Adresse;Breitengrad;Längengrad;Zeitfenster\nJo;Ann;Weg 1;52,370;4,890;8-10 Uhr", "Weg 1")]
    [InlineData("Van,Name,Lat,Lng,Not before,Not after,ETA\nJo,Ann,52.37,4.89,8am,10am,8:30", "")]
    public async Task Its_columns_may_have_other_names(string file, string address)
    {
        var list = await Lists.Read(file, Lists.Madrid);

        Assert.Equal(("08:00 Ann/Jo", $"{address} 52.37 4.89 08:00-10:00"), (list.Day(), StopOf(list.Clients[0])));
    }

    [Fact]
    public async Task Rows_that_lack_a_place_are_named_and_nobody_is_dropped()
    {
        var list = await Lists.Read($"{Header}{Ann}North,Bo,8 Mill Road,,,10:00-12:00,50\nNorth,Cy,,0,0,,20", Lists.Madrid);

        Assert.Equal("08:00 Ann/North//35; 08:00 Cy/North//20; 10:00 Bo/North//50", list.Day());
        Assert.Equal([3, 4], list.UnplacedRows);
        Assert.Null(list.Clients[1].NotBefore);
    }

    [Theory]
    [InlineData(Header + Ann, true)]
    [InlineData("Customer,Lat,Lon,Job minutes\nAnn,52.37,4.30,35\nBo,52.39,4.45,50", true)]
    [InlineData("Van,Customer,Address,Window\nNorth,Ann,1 Elm Street,\nNorth,Bo,8 Mill Road,", true)]
    [InlineData("Date;Customer;Location\n2026-03-09;Ann;52.37, 4.89\n2026-03-09;Bo;52.39, 4.91", true)]
    [InlineData("Customer,Lat,Lon,Appointment,Window\nAnn,52.37,4.89,8:30,08:00-10:00", null)]
    [InlineData("Customer,Lat,Lon,Time\nAnn,52.37,4.89,8:30", null)]
    public async Task Only_a_booked_time_is_a_stop_s_appointment(string file, bool? unscheduled)
    {
        var list = await Lists.Read(file, Lists.Madrid);

        Assert.Equal(file.Trim().Count(each => each == '\n'), list.Clients.Count);
        Assert.All(list.Clients, stop => Assert.Equal(unscheduled, stop.Unscheduled));
    }

    [Fact]
    public async Task Windows_that_cannot_be_read_are_not_dropped() => Assert.Equal(
        LogFault.MissingColumn, (await Lists.Refusal("Customer,Lat,Lon,Window\nAnn,52.37,4.89,after lunch", Lists.Madrid)).Fault);

    [Theory]
    [InlineData("North,Bo,,4.91,52.39,10:00-12:00,50", "Europe/Amsterdam", 2)]
    [InlineData("North,Bo,,-122.41,37.77,10:00-12:00,50", "UTC", 2)]
    [InlineData($"{Ann}{Ann}North,Bo,,4.91,52.39,10:00-12:00,50", "UTC", 4)]
    public async Task Swapped_coordinates_are_refused(string rows, string zone, int row)
    {
        var refusal = await Lists.Refusal(Header + rows, Lists.On("2026-03-09", zone));

        Assert.Equal((LogFault.AmbiguousColumn, "latColumn"), (refusal.Fault, refusal.Option));
        Assert.Contains($"row {row}", refusal.Message);
    }

    [Fact]
    public async Task Columns_that_are_named_are_believed()
    {
        var options = Lists.Madrid.Naming(Field.Lat, "Lon").Naming(Field.Lon, "Lat");

        Assert.Equal(new(4.89, 52.37), (await Lists.Read(Header + Ann, options)).Clients[0].Location);
    }

    [Fact]
    public async Task A_clinic_s_addresses_stay_unread_unless_they_are_asked_for()
    {
        const string File = "Time,Patient,Address\n9:00,Ann,1 Elm Street";

        Assert.Null((await Lists.Read(File)).Clients[0].Address);
        Assert.Equal("1 Elm Street", (await Lists.Read(File, Lists.Monday with { Places = true })).Clients[0].Address);
    }

    private static string StopOf(BookedClient stop) =>
        $"{stop.Address} {stop.Location?.Lat} {stop.Location?.Lon} {stop.NotBefore:HH:mm}-{stop.NotAfter:HH:mm}";
}
