using AdaptiveScheduling.DayPlanning;
using NodaTime;

namespace AdaptiveScheduling.Desks.Days;

/// <summary>Whether a command may become an event. Whether the day can then be true is for the day plan to say.</summary>
internal static class Decider
{
    // "Come now" has passed by the time that a long phone call is over and confirmed.
    private const int MostMinutesPast = 15;

    public static DayEvent Decide(Command command, DayState day)
    {
        var happened = command.Event;
        if (happened.ClientId is not { } clientId)
        {
            return happened;
        }

        if (happened.Type == EventType.Added)
        {
            RequireNew(day, clientId);
        }
        else
        {
            RequirePossible(command, Listed(day, clientId, "clientId"), day.Version);
        }

        return happened with { Place = Place(command, day) };
    }

    /// <summary>The checks that need the day's plan: of a promise, and of a client's own tap.</summary>
    public static void RequireFits(Command command, DayState day, DayPlan plan, int serverCount, bool isOver)
    {
        if (command.Event.Type == EventType.Told)
        {
            RequireFreeSlot(command, day, plan, serverCount);
        }
        else if (isOver)
        {
            throw new RefusedException(Refusal.DayOver, "This day is over. Please phone the desk.");
        }
    }

    /// <summary>Keeps two devices from giving one slot to two clients. What the plan advises now is always safe.</summary>
    private static void RequireFreeSlot(Command told, DayState day, DayPlan plan, int serverCount)
    {
        var (clientId, appointment) = (told.Event.ClientId, told.Event.Appointment);
        var isAdvised = plan.Clients.Any(each => each.Id == clientId && each.TellNow && each.Appointment == appointment);
        if (isAdvised || day.Find(clientId)?.Appointment == appointment)
        {
            return;
        }

        if (told.SeenVersion < day.TimesVersion)
        {
            throw new RefusedException(
                Refusal.StaleAdvice,
                $"Someone's time has changed since version {told.SeenVersion}, and the plan no longer advises this one. "
                + "Read the day again.");
        }

        var holders = day.Clients.Count(each => each.IsExpected && !each.Promises.IsEmpty && each.Appointment == appointment);
        if (told.SeenVersion is null && holders >= serverCount)
        {
            throw new RefusedException(
                Refusal.SlotTaken, "Another client has been told this time. To give it twice, send the day's version too.");
        }
    }

    public static bool CanUndo(DayEvent happened) => happened is { HasGoneOut: not true, Type: not EventType.Undone };

    /// <summary>Refuses an undo that would unsay a message, or take back more than its own event.</summary>
    /// <param name="target">The event to take back.</param>
    /// <param name="standing">The other events of its client that have not been undone.</param>
    public static void RequireUndoable(DayEvent target, IReadOnlyList<DayEvent> standing)
    {
        if (!CanUndo(target))
        {
            throw target.Type == EventType.Undone
                ? new(Refusal.CannotUndo, "An undo cannot be undone. Send the first event again, under a new id.")
                : new RefusedException(Refusal.AlreadySent, "This time has gone out to the client. Tell them another instead.");
        }

        if (target.Type == EventType.Added && standing.Count > 0 && standing[^1].Type != EventType.Removed)
        {
            throw new RefusedException(
                Refusal.CannotUndo, "More has happened to this client since. Undo that first, or send removed.");
        }
    }

    private static void RequireNew(DayState day, string clientId)
    {
        if (day.Find(clientId) is { IsListed: true })
        {
            throw new RefusedException(Refusal.ClientExists, $"Client '{clientId}' is on this day already. Send changed.");
        }
    }

    private static Client Listed(DayState day, string clientId, string field) =>
        day.Find(clientId) is { IsListed: true } client
            ? client
            : throw new RefusedException(
                Refusal.UnknownClient,
                new Fault(null, field, $"Client '{clientId}' is not on this day. Add or book them first."));

    private static void RequirePossible(Command command, Client client, long version)
    {
        var happened = command.Event;
        if (happened.By == Author.Client && client.OwnTaps >= DeskLimits.MaxOwnTaps)
        {
            throw new RefusedException(
                Refusal.LimitReached, $"A client's page may send {DeskLimits.MaxOwnTaps} messages. Please phone the desk.");
        }

        switch (happened.Type)
        {
            case EventType.Started when client.StartedAt is not null:
                RequireSameVisit(happened, client);
                break;
            case EventType.Told:
                RequireNotBegun(command, client);
                RequireAhead(happened, client);
                RequireAbsenceSeen(command, client, version);
                break;
            case EventType.Removed when command.HasTime:
                RequireNotSeenSince(happened, client);
                break;
        }
    }

    /// <summary>A time that was told before the visit began may still be reported after.</summary>
    private static void RequireNotBegun(Command told, Client client)
    {
        if (client.BegunAt is { } begun && (!told.HasTime || begun <= told.Event.At))
        {
            throw client.FinishedAt is null
                ? new(Refusal.AlreadyStarted, $"Client '{client.Id}' has started, so they cannot be told a time.")
                : new RefusedException(
                    Refusal.AlreadyFinished, $"Client '{client.Id}' has finished. Add a second visit under an id of its own.");
        }
    }

    private static void RequireAhead(DayEvent told, Client client)
    {
        if (told.Appointment != client.Appointment && told.Appointment < told.At - Duration.FromMinutes(MostMinutesPast))
        {
            var message = $"Is over {MostMinutesPast} minutes before it was told. "
                + "Say when that was with at, or correct a booking with changed.";
            throw new RefusedException(
                Refusal.CannotBeTrue, new Fault(null, Member.Appointment, message) { Code = DayFaultCode.OutOfRange });
        }
    }

    /// <summary>A new time brings an absent client back, which a call that crossed their cancellation must not.</summary>
    private static void RequireAbsenceSeen(Command told, Client client, long version)
    {
        if (client.IsAbsent && told.SeenVersion < version && !(told.Event.At < client.LatestEventAt))
        {
            throw new RefusedException(
                Refusal.StaleAdvice,
                $"Client '{client.Id}' is absent, and the day has changed since version {told.SeenVersion}. Read it again.");
        }
    }

    private static void RequireNotSeenSince(DayEvent removed, Client client)
    {
        if (Member.Facts.Any(fact => client.Members.Time(fact) > removed.At))
        {
            var message = "Is before the client's arrival, start or finish, which stands. Remove them again if it is wrong.";
            throw new RefusedException(Refusal.CannotBeTrue, new Fault(null, "at", message) { Code = DayFaultCode.Conflict });
        }
    }

    private static void RequireSameVisit(DayEvent happened, Client client)
    {
        if (client.FinishedAt < happened.At)
        {
            throw new RefusedException(
                Refusal.AlreadyFinished, $"Client '{client.Id}' has finished. Add a second visit under an id of its own.");
        }

        if (happened.Server is not null && client.Server is not null && happened.Server != client.Server)
        {
            throw new RefusedException(Refusal.AlreadyStarted, $"Client '{client.Id}' has started with '{client.Server}'.");
        }
    }

    /// <summary>Half-way to the neighbour, so that nobody else's place changes and an undo concerns one client.</summary>
    private static decimal? Place(Command command, DayState day)
    {
        if ((command.Before ?? command.After) is not { } neighbourId)
        {
            return null;
        }

        var isBefore = command.Before is not null;
        var place = Listed(day, neighbourId, isBefore ? "before" : "after").Order;
        var others = day.Listed().Where(each => each.Id != command.Event.ClientId).Select(each => each.Order);
        var beyond = isBefore
            ? others.LastOrDefault(other => other < place, place - 1)
            : others.FirstOrDefault(other => other > place, day.Clients.Count + 1);
        return (place + beyond) / 2;
    }
}
