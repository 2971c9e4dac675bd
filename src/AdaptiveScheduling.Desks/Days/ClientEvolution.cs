using AdaptiveScheduling.Desks.Terms;
using NodaTime;

namespace AdaptiveScheduling.Desks.Days;

/// <summary>Adds a client's events up to their record, with the changes that they share.</summary>
internal static class ClientEvolution
{
    /// <summary>The event that brought the client comes first, whenever it was sent; the rest go by their times.</summary>
    public static Client Replay(this Client client, IReadOnlyList<ClientEvent> inOrderOfRecording)
    {
        var blank = new Client(client.Id, client.Ticket) { OwnTaps = client.OwnTaps };
        return inOrderOfRecording.Count == 0
            ? blank
            : inOrderOfRecording.Skip(1).OrderBy(each => each.At).Aggregate(Apply(blank, inOrderOfRecording[0]), Evolve);
    }

    public static Client Evolve(this Client client, ClientEvent happened) =>
        Apply(client, happened) with { LatestEventAt = happened.At };

    // A time that is set by hand corrects the booking, and is no move.
    public static Client Change(this Client client, Described change)
    {
        var isRebooked = change.Members?.Appointment is { } time && time != client.Appointment;
        client = isRebooked ? client.WithNewBooking() : client;
        return client with { Members = client.Members.With(change.Members), Place = change.Place ?? client.Place };
    }

    public static Client Remove(this Client client) => client with
    {
        IsListed = false,
        IsUnbooked = false,
        Dialogue = client.IsExpected ? new() { IsCancelled = true } : client.Dialogue,
    };

    // The record stays whole, as the next list may have them again, and they still hold what they were told.
    public static Client Unbook(this Client client, Unbooked unbooked) => client is { IsListed: true, HasCome: false }
        ? client with { Members = client.Members.Without(unbooked.Clear), IsListed = false, IsUnbooked = true }
        : client;

    public static Client MarkAbsent(this Client client, bool gaveNotice) =>
        client with { Members = client.Members with { Absent = true, BackAt = null }, GaveNotice = gaveNotice, LateUntil = null };

    // Someone who is waiting steps out, and keeps their arrival and so their place.
    public static Client ExpectLater(this Client client, Instant until) =>
        client.IsWaiting ? client with { Members = client.Members with { BackAt = until } }
        : client.HasCome ? client
        : client.ExpectedAgain() with { LateUntil = until };

    public static Client Arrive(this Client client, Instant at) =>
        Present(client, client.Members with { ArrivedAt = Earlier(client.ArrivedAt, at) });

    // A driver may turn to someone else and back, so the later tap stands.
    public static Client SetOutFor(this Client client, Instant at) =>
        Present(client, client.Members with { LeftForAt = at }) with { LateUntil = client.LateUntil };

    public static Client Route(this Client client, Routed routed) => client with
    {
        Members = client.Members with { Window = routed.Window ?? client.Members.Window },
        Place = routed.Place ?? client.Place,
    };

    public static Client Start(this Client client, Started start) => Present(
        client,
        client.Members with
        {
            StartedAt = Earlier(client.StartedAt, start.At),
            SeenWith = start.With ?? client.Members.SeenWith,
            Seen = null,
        });

    public static Client Finish(this Client client, Instant at) =>
        Present(client, client.Members with { FinishedAt = Earlier(client.FinishedAt, at), Seen = null });

    public static Client MarkSeen(this Client client) =>
        client.BegunAt is null ? Present(client, client.Members with { Seen = true, NotSeenAt = null }) : client;

    public static Client SeenBy(this Client client, string? server) => server == client.Server
        ? client
        : client with { Members = client.Members with { Server = server }, BookedWith = new(client.BookedServer) };

    private static Client Apply(Client was, ClientEvent happened)
    {
        var client = NoteOwnTap(happened.ApplyTo(was.WithoutGuessesBefore(happened)), was, happened);
        var isChange = client.Appointment != was.Appointment && (was.IsListed || was.Appointment is not null);
        return isChange && client.Appointment is { } time
            ? client with { Changes = was.TimesGiven().Then(new(happened.At, time, was.Appointment)) }
            : client;
    }

    private static Client NoteOwnTap(Client client, Client was, DayEvent happened)
    {
        if (happened is not (Fact or Late or Absent or Cancelled or Seen))
        {
            return client;
        }

        OwnTap? tap = happened switch
        {
            { By: not Author.Client } => null,
            Arrived => new(happened.Id, OwnTapKind.Here),
            Late => new(happened.Id, OwnTapKind.Late),
            _ => new(happened.Id, was.HasCome ? OwnTapKind.Leave : OwnTapKind.CannotCome),
        };

        // A second tap for the same thing changes nothing, so it is the first that must be taken back.
        var isEcho = tap is not null && client.Members == was.Members && client.LateUntil == was.LateUntil;
        return isEcho ? client : client with { Dialogue = client.Dialogue with { LastTap = tap } };
    }

    /// <summary>Any such tap shows that the client is here after all.</summary>
    private static Client Present(Client client, ClientFields members) =>
        client.ExpectedAgain() with { Members = members with { Absent = null, BackAt = null }, LateUntil = null };

    /// <summary>Of two taps for the same thing the earlier stands.</summary>
    private static Instant Earlier(Instant? known, Instant at) => Instant.Min(known ?? at, at);
}
