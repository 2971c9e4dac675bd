using AdaptiveScheduling.DayPlanning;
using NodaTime;

namespace AdaptiveScheduling.Desks.Days;

/// <summary>Which messages a change to a day brings.</summary>
internal sealed class Announcer(DayDraft draft, bool sendsMessages)
{
    private readonly List<Message> _messages = [];

    public IReadOnlyList<Message> Messages => _messages;

    public bool SendsMessages => sendsMessages;

    private DayState State => draft.State;

    public static Instant AskAgainAt(Said asked) => Instant.Max(asked.Appointment, asked.At + Message.Overdue);

    /// <summary>Gives the event as it is to be stored: marked, if it has now gone out for good.</summary>
    public DayEvent Announce(DayEvent happened, Client was, Client client)
    {
        if (!sendsMessages)
        {
            return happened;
        }

        if (happened is Told told)
        {
            return client.IsExpected ? AnnouncePromise(told, was, client) : told;
        }

        if (MessageOf(happened, was, client) is { } message)
        {
            Say(message);
        }

        return happened;
    }

    /// <summary>Asks once for each call to be confirmed, and again if the time that was asked for has passed.</summary>
    /// <returns>How many it asked for just now.</returns>
    public int AskToConfirm(IReadOnlyList<ClientPlan> calls)
    {
        var (due, saidBefore) = (State.Due.Clear(), _messages.Count);
        foreach (var call in sendsMessages ? calls : [])
        {
            var client = State.Find(call.Id)!;
            var asked = State.Due.GetValueOrDefault(client.Ticket);

            // After a break or its undo, the time that was asked for may be one at which the server is away.
            var stands = asked is not null
                && draft.Now < AskAgainAt(asked)
                && (!draft.HasNewHours || asked.Appointment == call.Appointment);
            due = due.Add(client.Ticket, stands ? asked! : SayTime(Message.Due, client, call.Appointment.GetValueOrDefault()));
        }

        draft.State = State with { Due = due };
        return _messages.Count - saidBefore;
    }

    /// <summary>On a round, a time goes out with its window, and "on the way" with the likely arrival.</summary>
    public void AddWindows(DayPlan plan)
    {
        foreach (var (index, message) in _messages.Index().ToArray())
        {
            var own = plan.Clients.FirstOrDefault(each => each.Id == State.Holder(message.Ticket)?.Id);
            _messages[index] = (message.Type, own) switch
            {
                (Message.OnTheWay, _) => message with { Appointment = own?.Start?.Expected ?? draft.Now },
                (Message.Due or Message.Told or Message.Moved, { Window: { } window }) when window.To > message.Appointment =>
                    message with { WindowEnd = window.To },
                _ => message,
            };
        }
    }

    private Message? MessageOf(DayEvent happened, Client was, Client client)
    {
        var isOwn = happened.By == Author.Client;
        var wasAhead = was.IsExpected && was.Appointment > draft.Now;
        return happened switch
        {
            Arrived when isOwn => New(Message.Arrived, client),
            Late late when isOwn => New(Message.Late, client) with { Until = late.Until },
            Absent when isOwn || wasAhead => New(Message.Cancelled, client),
            Undone when isOwn => New(Message.TookBack, client),
            Wrote => New(Message.Replied, client),
            Confirmed when isOwn => New(Message.Confirmed, client) with { Appointment = client.Appointment },
            Accepted => NewTime(Message.Accepted, was, client.Appointment),
            Declined => NewTime(Message.Declined, was, client.Appointment),
            Cancelled when was.IsExpected => New(Message.CancelledByPractice, client) with { Appointment = was.Appointment },
            Removed when wasAhead => New(Message.CancelledByPractice, client) with { Appointment = was.Appointment },
            Warned warned => NewTime(Message.Delayed, was, warned.Start),
            Offered offered => NewTime(Message.Offered, was, offered.Appointment) with { Until = offered.Until },
            LeftFor when was.Members.LeftForAt is null && client.IsExpected => New(Message.OnTheWay, client),
            Routed { Window: { } wide } => New(Message.Window, client) with { Appointment = wide.From, WindowEnd = wide.To },
            _ => null,
        };
    }

    private Told AnnouncePromise(Told told, Client was, Client client)
    {
        if (client.Appointment is { } appointment && appointment != was.Appointment)
        {
            var said = SayTime(was.Appointment is null ? Message.Told : Message.Moved, was, appointment, told.RebookedFrom);
            draft.State = State with { Told = State.Told.SetItem(client.Ticket, said), Due = State.Due.Remove(client.Ticket) };
            return told with { HasGoneOut = true };
        }

        // The same time again, once its message is overdue, means that someone has phoned.
        if (State.Told.GetValueOrDefault(client.Ticket) is { } sent
            && sent.Appointment == told.Appointment
            && sent.At + Message.Overdue <= draft.Now)
        {
            draft.State = State with { Told = State.Told.Remove(client.Ticket) };
        }

        return told;
    }

    private Said SayTime(string type, Client was, Instant appointment, Instant? rebookedFrom = null) =>
        new(Say(NewTime(type, was, appointment) with { RebookedFrom = rebookedFrom }).Sequence, draft.Now, appointment);

    private Message Say(Message message)
    {
        draft.State = State with { MessageCount = message.Sequence };
        _messages.Add(message);
        return message;
    }

    private Message NewTime(string type, Client was, Instant? appointment) =>
        New(type, was) with { Appointment = appointment, MovedFrom = was.Appointment == appointment ? null : was.Appointment };

    private Message New(string type, Client client) =>
        new($"msg_{DayEvent.NewId()}", State.MessageCount + 1, client.Ticket, type, draft.Now)
        {
            Version = type == Message.Due ? State.Version : draft.NextVersion,
        };
}
