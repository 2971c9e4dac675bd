using System.Collections.Immutable;
using NodaTime;

namespace AdaptiveScheduling.Desks.Days;

/// <summary>What each event does to a client's record.</summary>
internal static class ClientEvolution
{
    // More than a client's page has room for, and it keeps a record small however often they are told.
    private const int MostPromises = 10;

    /// <summary>The event that brought the client comes first, whenever it was sent; the rest go by their times.</summary>
    public static Client Replay(this Client client, IReadOnlyList<DayEvent> inOrderOfRecording)
    {
        var blank = new Client(client.Id, client.Ticket) { OwnTaps = client.OwnTaps };
        return inOrderOfRecording.Count == 0
            ? blank
            : inOrderOfRecording.Skip(1).OrderBy(each => each.At).Aggregate(Apply(blank, inOrderOfRecording[0]), Evolve);
    }

    public static Client Evolve(this Client client, DayEvent happened) =>
        Apply(client, happened) with { LatestEventAt = happened.At };

    private static Client Apply(Client was, DayEvent happened)
    {
        var client = Effect(was, happened);
        var isChange = client.Appointment != was.Appointment && (was.IsListed || was.Appointment is not null);
        return isChange && client.Appointment is { } time
            ? client with { Changes = Add(was.TimesGiven(), new(happened.At, time, was.Appointment)) }
            : client;
    }

    private static ImmutableList<Promise> Add(ImmutableList<Promise> earlier, Promise latest) =>
        [.. earlier.TakeLast(MostPromises - 1), latest];

    private static Client Effect(Client client, DayEvent happened) => happened.Type switch
    {
        EventType.Added => Change(client.IsListed ? client : client.Afresh(), happened),
        EventType.Changed => Change(client, happened),
        EventType.Removed => client with { IsListed = false, IsUnbooked = false },
        EventType.Booked => BookingMerge.Apply(client, happened.Members ?? Members.None),
        EventType.Unbooked => Unbook(client, happened),
        EventType.Told => Tell(client, happened.At, happened.Appointment.GetValueOrDefault()),
        EventType.Arrived => Arrive(client, happened.At),
        EventType.Started => Start(client, happened),
        EventType.Finished => Finish(client, happened),
        EventType.Absent => MarkAbsent(client, happened.At),
        EventType.Late => ExpectLater(client, happened.Until),
        _ => throw new ArgumentOutOfRangeException(nameof(happened), happened.Type, "It is not about a client."),
    };

    private static Client Change(Client client, DayEvent change) => client with
    {
        Members = client.Members.Without(change.Clear ?? []).With(change.Members ?? Members.None),
        Place = change.Place ?? client.Place,
    };

    // The record stays whole, as the next list may have them again, and they still hold what they were told.
    private static Client Unbook(Client client, DayEvent unbooked) =>
        client is { IsListed: true, HasCome: false }
            ? Change(client, unbooked) with { IsListed = false, IsUnbooked = true }
            : client;

    private static Client Tell(Client client, Instant at, Instant appointment)
    {
        // A start that is reported late can come before a move that was made without knowing of it.
        if (client.Appointment == appointment || client.BegunAt <= at)
        {
            return client;
        }

        client = client.ExpectedAgain();
        var (firstTime, timesMoved) = (client.BookedFor ?? client.Appointment, client.Members.Get<int>(Member.TimesMoved));
        var members = firstTime < appointment
            ? client.Members.With(Member.BookedFor, firstTime).With(Member.TimesMoved, timesMoved + 1)
            : client.Members.Without(Member.BookedFor, Member.TimesMoved);
        return client with
        {
            Members = members.With(Member.Appointment, appointment),
            Promises = Add(client.Promises, new(at, appointment, client.Appointment)),
        };
    }

    // Someone who left and came back has waited only since their return.
    private static Client Arrive(Client client, Instant at) => Note(client.ExpectedAgain(), Member.ArrivedAt, at);

    private static Client Start(Client client, DayEvent start) =>
        Note(SeenBy(client, start.Server ?? client.Server), Member.StartedAt, start.At);

    private static Client Finish(Client client, DayEvent finish) =>
        Note(SeenBy(client, client.Server ?? finish.Server), Member.FinishedAt, finish.At);

    private static Client SeenBy(Client client, string? server) =>
        client with { Members = client.Members.With(Member.Server, server) };

    private static Client MarkAbsent(Client client, Instant at) => client with
    {
        Members = client.Members.With(Member.Absent, true),
        GaveNotice = !(at >= client.Appointment),
        LateUntil = null,
    };

    private static Client ExpectLater(Client client, Instant? until) =>
        client.HasCome ? client : client with { Members = client.Members.Without(Member.Absent), LateUntil = until };

    /// <summary>Of two taps for the same thing the earlier stands. Either shows that the client came after all.</summary>
    private static Client Note(Client client, string fact, Instant at) => client with
    {
        Members = client.Members.Without(Member.Absent).With(fact, Instant.Min(client.Members.Time(fact) ?? at, at)),
        LateUntil = null,
    };
}
