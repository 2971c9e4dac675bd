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

    private static Client Apply(Client client, DayEvent happened) => happened.Type switch
    {
        EventType.Added => Change(client, happened) with { IsListed = true },
        EventType.Changed => Change(client, happened),
        EventType.Removed => Remove(client),
        EventType.Booked => BookingMerge.Apply(client, happened.Members ?? Members.None),
        EventType.Unbooked => client.HasCome ? client : Remove(client) with { Booking = null },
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

    private static Client Remove(Client client) =>
        new(client.Id, client.Ticket) { Booking = client.Booking, OwnTaps = client.OwnTaps };

    private static Client Tell(Client client, Instant at, Instant appointment)
    {
        if (client.Appointment == appointment)
        {
            return client;
        }

        var (firstTime, timesMoved) = (client.BookedFor ?? client.Appointment, client.Members.Get<int>(Member.TimesMoved));
        var members = firstTime < appointment
            ? client.Members.With(Member.BookedFor, firstTime).With(Member.TimesMoved, timesMoved + 1)
            : client.Members.Without(Member.BookedFor, Member.TimesMoved);
        return client with
        {
            Members = members.With(Member.Appointment, appointment),
            Promises = [.. client.Promises.TakeLast(MostPromises - 1), new(at, appointment, client.Appointment)],
        };
    }

    // Someone who left and came back has waited only since their return.
    private static Client Arrive(Client client, Instant at) =>
        Note(client.IsAbsent ? client with { Members = client.Members.Without(Member.ArrivedAt) } : client, Member.ArrivedAt, at);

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
