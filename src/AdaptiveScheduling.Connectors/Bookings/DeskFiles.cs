using AdaptiveScheduling.Desks.Access;
using AdaptiveScheduling.Desks.Days;
using AdaptiveScheduling.Desks.Keeping;
using AdaptiveScheduling.Desks.Terms;
using AdaptiveScheduling.Import.Bookings;
using AdaptiveScheduling.Rounds;
using NodaTime;

namespace AdaptiveScheduling.Connectors.Bookings;

/// <summary>Joins the reader of booking files to a desk, for an upload and for a feed.</summary>
internal static class DeskFiles
{
    /// <summary>With the desk's servers and the blocks that it remembers. A title in the options outranks those.</summary>
    public static BookingOptions OptionsFor(Desk desk, BookingOptions options)
    {
        var settings = desk.Profile.Settings.Remembering(options.BlockTitles, options.ClientTitles);
        return options with
        {
            Servers = [.. (settings.Servers ?? []).SelectMany(server => new[] { server.Id, server.Name }).OfType<string>()],
            BlockTitles = settings.BlockTitles ?? [],
        };
    }

    /// <summary>A file that is known to lack bookings takes nobody off for missing from it.</summary>
    public static SourceBookings ToBookings(
        IReadOnlyList<BookingList> lists, string? source, DateInterval? dates, bool removesMissing) => new(
        source,
        dates,
        lists.ToDictionary(list => LocalDate.FromDateOnly(list.Date), list => BookingsOf(list, source)),
        removesMissing && !lists.Any(list => list.IsIncomplete));

    /// <summary>Keeps the answers to doubtful titles, so that later files and feeds need not ask.</summary>
    public static async Task RememberTitlesAsync(
        this DeskKeeper keeper, Desk desk, BookingOptions options, CancellationToken cancellation)
    {
        Settings Remembering(Settings settings) => settings.Remembering(options.BlockTitles, options.ClientTitles);
        if (!ReferenceEquals(Remembering(desk.Profile.Settings), desk.Profile.Settings))
        {
            await keeper.ChangeAsync(desk.Id, profile => profile with { Settings = Remembering(profile.Settings) }, cancellation);
        }
    }

    private static DayBookings BookingsOf(BookingList list, string? source)
    {
        var clients = list.Clients.Concat(list.Past).OrderBy(each => each.Appointment);
        return new([.. clients.Select(each => (each.Id, FieldsOf(each)))], list.CancelledIds)
        {
            Blocks = list.IsIncomplete ? null : [.. list.Breaks.Select(each => BlockOf(each, source))],
            IdsOfName = name => BookingIds.OfName(LocalDate.FromDateOnly(list.Date), name),
        };
    }

    private static Block BlockOf(BookedBreak pause, string? source) =>
        new(source, pause.Server, Instant.FromDateTimeOffset(pause.Start), Instant.FromDateTimeOffset(pause.End));

    private static ClientFields FieldsOf(BookedClient client) => new()
    {
        Appointment = client.Unscheduled == true ? null : Time(client.Appointment),
        Label = client.Label,
        Server = client.Server,
        Kind = client.Kind,
        Minutes = client.Minutes,
        SourceId = client.SourceId,
        Contact = client.Contact is { } own ? new(new Contact(own.Phone, own.Email, own.Language)) : null,
        State = StateOf(client.State),
        ArrivedAt = Time(client.ArrivedAt),
        StartedAt = Time(client.StartedAt),
        FinishedAt = Time(client.FinishedAt),
        Place = client.Place,
        Address = client.Address is { } address ? new(address) : null,
        Location = client.Location is { } point ? new(new Location(point.Lat, point.Lon)) : null,
        NotBefore = Time(client.NotBefore),
        NotAfter = Time(client.NotAfter),
    };

    private static VisitState? StateOf(BookingState? state) => state switch
    {
        BookingState.Arrived => VisitState.Arrived,
        BookingState.Started => VisitState.Started,
        BookingState.Finished => VisitState.Finished,
        BookingState.NoShow => VisitState.NoShow,
        _ => null,
    };

    private static Instant? Time(DateTimeOffset? time) => time is { } known ? Instant.FromDateTimeOffset(known) : null;
}
