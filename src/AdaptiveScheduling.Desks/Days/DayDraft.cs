using AdaptiveScheduling.DayPlanning;
using NodaTime;

namespace AdaptiveScheduling.Desks.Days;

/// <summary>
/// A change to a day in the making: its new state, events and messages, which are stored together or not at all.
/// </summary>
/// <param name="before">The day as it is stored.</param>
/// <param name="now">The service's clock.</param>
/// <param name="sendsMessages">Whether a webhook is set.</param>
internal sealed class DayDraft(StoredDay before, Instant now, bool sendsMessages)
{
    // A busy half hour at a desk with three servers.
    private const int MostRecent = 50;

    private readonly List<LoggedEvent> _events = [];
    private readonly List<Message> _messages = [];

    public DayState State { get; private set; } = before.State;

    public StoredDay Day => before with { State = State };

    public Instant Now => now;

    public IReadOnlyList<LoggedEvent> Events => _events;

    public IReadOnlyList<Message> Messages => _messages;

    private long NextVersion => before.State.Version + 1;

    /// <summary>Whether an event can be put on top of its client's record, without the events before it.</summary>
    public bool Follows(DayEvent happened) => State.Find(happened.ClientId) switch
    {
        null => happened.ClientId is not null,
        var client => client.IsListed && !(happened.At < client.LatestEventAt),
    };

    public int TicketOf(DayEvent happened) =>
        happened.ClientId is null ? LoggedEvent.NoTicket : State.Find(happened.ClientId)?.Ticket ?? State.Clients.Count + 1;

    /// <summary>Records an event.</summary>
    /// <param name="happened">The event.</param>
    /// <param name="digest">Of its request.</param>
    /// <param name="earlier">The standing events with its ticket; null if it <see cref="Follows"/> them.</param>
    public void Record(DayEvent happened, string? digest, IReadOnlyList<DayEvent>? earlier)
    {
        var ticket = TicketOf(happened);
        if (happened.ClientId is null)
        {
            State = State with { Hours = Hours.Replay([.. earlier ?? [], happened]) };
        }
        else
        {
            var known = State.Find(happened.ClientId);
            var client = known is not null && earlier is null
                ? known.Evolve(happened)
                : (known ?? new(happened.ClientId, ticket)).Replay([.. earlier ?? [], happened]);
            Put(client with { OwnTaps = client.OwnTaps + (happened.By == Author.Client ? 1 : 0) });
            happened = Announce(happened, known, client);
        }

        Log(ticket, happened, digest);
    }

    /// <summary>Records an undo.</summary>
    /// <param name="undo">The command.</param>
    /// <param name="target">The event that it takes back.</param>
    /// <param name="standing">The events with the target's ticket that remain.</param>
    public void Undo(Command undo, LoggedEvent target, IReadOnlyList<DayEvent> standing)
    {
        if (State.Find(target.Event.ClientId) is { } client)
        {
            Put(client.Replay(standing));
        }
        else
        {
            State = State with { Hours = Hours.Replay(standing) };
        }

        State = State with
        {
            Recent = State.Recent.ConvertAll(each => each.Event.Id == target.Event.Id ? each with { IsUndone = true } : each),
        };
        Log(target.Ticket, undo.Event with { ClientId = target.Event.ClientId }, undo.Digest);
    }

    public void MarkRestored() => State = State with { RestoredAt = now };

    /// <summary>Asks once for each call to be confirmed, and again if the time that was asked for has passed.</summary>
    /// <returns>How many it asked for just now.</returns>
    public int AskToConfirm(IReadOnlyList<ClientPlan> calls)
    {
        var (due, saidBefore) = (State.Due.Clear(), _messages.Count);
        foreach (var call in sendsMessages ? calls : [])
        {
            var client = State.Find(call.Id)!;
            var asked = State.Due.GetValueOrDefault(client.Ticket);
            var stands = asked is not null && now < AskAgainAt(asked);
            due = due.Add(client.Ticket, stands ? asked! : SayTime(Message.Due, client, call.Appointment.GetValueOrDefault()));
        }

        State = State with { Due = due };
        return _messages.Count - saidBefore;
    }

    public static Instant AskAgainAt(Said asked) => Instant.Max(asked.Appointment, asked.At + Message.Overdue);

    private void Put(Client client)
    {
        if (client.Ticket > DeskLimits.MaxTickets)
        {
            throw new RefusedException(
                Refusal.LimitReached, $"A day has {DeskLimits.MaxTickets} tickets, those of removed clients included.");
        }

        var next = State.With(client);
        var hasNewTime = State.Holder(client.Ticket)?.Appointment != next.Holder(client.Ticket)?.Appointment;
        State = next with { TimesVersion = hasNewTime ? NextVersion : State.TimesVersion };
    }

    private void Log(int ticket, DayEvent happened, string? digest)
    {
        State = State with { Version = NextVersion, EventCount = State.EventCount + 1 };
        _events.Add(new(State.EventCount, ticket, happened, digest));
        if (happened.Type is not (EventType.Booked or EventType.Unbooked))
        {
            var recent = new RecentEvent(happened with { Members = null, Clear = null }, IsUndone: false);
            State = State with { Recent = [recent, .. State.Recent.Take(MostRecent - 1)] };
        }
    }

    private DayEvent Announce(DayEvent happened, Client? was, Client client)
    {
        if (!sendsMessages || was is null)
        {
            return happened;
        }

        if (happened.By == Author.Client)
        {
            var type = happened.Type switch
            {
                EventType.Arrived => Message.Arrived,
                EventType.Late => Message.Late,
                _ => Message.Cancelled,
            };
            _messages.Add(NewMessage(type, client) with { Until = happened.Until });
        }

        return happened.Type == EventType.Told && client.IsExpected ? AnnouncePromise(happened, was, client) : happened;
    }

    private DayEvent AnnouncePromise(DayEvent told, Client was, Client client)
    {
        if (client.Appointment is { } appointment && appointment != was.Appointment)
        {
            var said = SayTime(was.Appointment is null ? Message.Told : Message.Moved, was, appointment);
            State = State with { Told = State.Told.SetItem(client.Ticket, said), Due = State.Due.Remove(client.Ticket) };
            return told with { HasGoneOut = true };
        }

        // The same time again, once its message is overdue, means that someone has phoned.
        if (State.Told.GetValueOrDefault(client.Ticket) is { } sent
            && sent.Appointment == told.Appointment
            && sent.At + Message.Overdue <= now)
        {
            State = State with { Told = State.Told.Remove(client.Ticket) };
        }

        return told;
    }

    private Said SayTime(string type, Client was, Instant appointment)
    {
        var message = NewMessage(type, was) with { Appointment = appointment, MovedFrom = was.Appointment };
        _messages.Add(message);
        return new(message.Sequence, now, appointment);
    }

    private Message NewMessage(string type, Client client)
    {
        State = State with { MessageCount = State.MessageCount + 1 };
        var version = type == Message.Due ? State.Version : NextVersion;
        return new($"msg_{DayEvent.NewId()}", State.MessageCount, client.Ticket, type, now) { Version = version };
    }
}
