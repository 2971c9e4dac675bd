using NodaTime;

namespace AdaptiveScheduling.Desks.Days;

/// <summary>
/// A change to a day in the making: its new state, events and messages, which are stored together or not at all.
/// </summary>
internal sealed class DayDraft
{
    // A busy half hour at a desk with three servers.
    private const int MostRecent = 50;

    private readonly List<LoggedEvent> _events = [];

    /// <param name="before">The day as it is stored.</param>
    /// <param name="now">The service's clock.</param>
    /// <param name="sendsMessages">Whether the desk has a webhook or a provider.</param>
    public DayDraft(StoredDay before, Instant now, bool sendsMessages) =>
        (Before, Now, State, Announcer) = (before, now, before.State, new(this, sendsMessages && !before.Settings.IsTrial));

    public StoredDay Before { get; }

    public DayState State { get; set; }

    public StoredDay Day => Before with { State = State };

    public Instant Now { get; }

    public Announcer Announcer { get; }

    public IReadOnlyList<LoggedEvent> Events => _events;

    public IReadOnlyList<Message> Messages => Announcer.Messages;

    public long NextVersion => Before.State.Version + 1;

    public bool HasNewHours => _events.Exists(logged => logged.Ticket == LoggedEvent.NoTicket);

    /// <summary>Whether an event can be put on top of its client's record, without the events before it.</summary>
    public bool Follows(DayEvent happened) => State.Find(happened.About) switch
    {
        null => happened.About is not null,
        var client => client.IsListed && !(happened.At < client.LatestEventAt),
    };

    public int TicketOf(DayEvent happened) =>
        happened.About is null ? LoggedEvent.NoTicket : State.Find(happened.About)?.Ticket ?? State.Clients.Count + 1;

    /// <summary>Records an event.</summary>
    /// <param name="happened">The event.</param>
    /// <param name="digest">Of its request.</param>
    /// <param name="earlier">The stored, standing events with its ticket; null if it <see cref="Follows"/> them.</param>
    public void Record(DayEvent happened, string? digest, IReadOnlyList<DayEvent>? earlier)
    {
        var ticket = TicketOf(happened);
        DayEvent[] All() =>
            [.. earlier ?? [], .. _events.Where(each => each.Ticket == ticket).Select(each => each.Event), happened];
        if (happened is not ClientEvent own)
        {
            Put(Hours.Replay(All().Cast<HoursEvent>()));
        }
        else
        {
            var known = State.Find(own.ClientId);
            var client = known is not null && earlier is null
                ? known.Evolve(own)
                : (known ?? new(own.ClientId, ticket)).Replay([.. All().Cast<ClientEvent>()]);
            Put(client, happened);
            happened = known is null ? happened : Announcer.Announce(happened, known, client);
        }

        Log(ticket, happened, digest);
    }

    /// <summary>Records what the service itself does to a client.</summary>
    public void RecordOwn(ClientEvent happened)
    {
        // A device's clock may be a little ahead, and this must come after all that it reported.
        var at = Instant.Max(Now, State.Find(happened.ClientId)?.LatestEventAt ?? Now);
        Record(happened with { At = at, By = Author.Service }, digest: null, earlier: null);
    }

    /// <summary>Records an undo.</summary>
    /// <param name="undo">The command.</param>
    /// <param name="target">The event that it takes back.</param>
    /// <param name="standing">The events with the target's ticket that remain.</param>
    public void Undo(Command undo, LoggedEvent target, IReadOnlyList<DayEvent> standing)
    {
        var undone = (Undone)undo.Event with { ClientId = target.Event.About };
        if (State.Find(undone.ClientId) is { } was)
        {
            var client = was.Replay([.. standing.Cast<ClientEvent>()]);
            Put(client, undone);
            Announcer.Announce(undone, was, client);
        }
        else
        {
            Put(Hours.Replay(standing.Cast<HoursEvent>()));
        }

        State = State with
        {
            Recent = State.Recent.ConvertAll(each => each.Event.Id == target.Event.Id ? each with { IsUndone = true } : each),
        };
        Log(target.Ticket, undone, undo.Digest);
    }

    /// <summary>An event for the list of what can be undone; null for one that nobody at the desk needs to see.</summary>
    private static DayEvent? Outline(DayEvent happened) => happened switch
    {
        Booked or Unbooked or Unlisted or Blocked or Reached or Routed => null,
        Described described => described with { Members = null },
        DayChanged changed => changed with { Members = null },
        _ => happened.WithoutPersonal(),
    };

    private void Put(Hours hours) => State = State with { Hours = hours, TimesVersion = NextVersion };

    private void Put(Client client, DayEvent cause)
    {
        if (client.Ticket > DeskLimits.MaxTickets)
        {
            throw new RefusedException(
                Refusal.LimitReached, $"A day has {DeskLimits.MaxTickets} tickets, those of removed clients included.");
        }

        var next = State.With(client with { OwnTaps = client.OwnTaps + (cause.By == Author.Client ? 1 : 0) });
        var hasNewTime = State.Holder(client.Ticket)?.Appointment != next.Holder(client.Ticket)?.Appointment;
        State = next with { TimesVersion = hasNewTime ? NextVersion : State.TimesVersion };
    }

    private void Log(int ticket, DayEvent happened, string? digest)
    {
        State = State with { Version = NextVersion, EventCount = State.EventCount + 1 };
        _events.Add(new(State.EventCount, ticket, happened, digest));
        if (Outline(happened) is { } outline)
        {
            State = State with { Recent = [new(outline, IsUndone: false), .. State.Recent.Take(MostRecent - 1)] };
        }
    }
}
