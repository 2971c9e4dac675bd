using AdaptiveScheduling.Desks.Access;
using AdaptiveScheduling.Desks.Days;
using AdaptiveScheduling.Desks.Storage;
using NodaTime;

namespace AdaptiveScheduling.Desks.Keeping;

/// <summary>A booking system's list.</summary>
/// <param name="Clients">Each with their members.</param>
/// <param name="CancelledIds">Those to take off the day.</param>
/// <param name="RemovesMissing">Whether to take off, too, whoever an earlier list brought and this one leaves out.</param>
/// <param name="IsRestored">Whether it is a saved copy of a day.</param>
internal sealed record DayBookings(
    IReadOnlyList<(string Id, Members Members)> Clients,
    IReadOnlyList<string> CancelledIds,
    bool RemovesMissing,
    bool IsRestored);

/// <summary>Turns what callers send into a day's events.</summary>
internal sealed class DayRecorder(DayKeeper keeper, DayReader reader, DayStore days, Plans plans, IAdvisor advisor)
{
    public Task<DayView> RecordAsync(Desk desk, LocalDate date, Command command, CancellationToken cancellation) =>
        ChangeAsync(desk, date, draft => RecordAsync(draft, command, cancellation), cancellation);

    /// <summary>Merges a list. <paramref name="idsOfName"/> is as <see cref="Namesakes"/> takes it.</summary>
    public async Task<DayView> BookAsync(
        Desk desk,
        LocalDate date,
        DayBookings bookings,
        Func<string, IEnumerable<string>> idsOfName,
        CancellationToken cancellation)
    {
        string[] ids = [];
        Task MergeAsync(DayDraft draft)
        {
            (ids, var cancelled) = new Namesakes(draft.State, bookings.CancelledIds, idsOfName).Match(bookings.Clients);
            var clients = ids.Zip(bookings.Clients, (id, sent) => (id, sent.Members));
            return BookAsync(draft, bookings with { Clients = [.. clients], CancelledIds = [.. cancelled] });
        }

        // A fault names its row by the id that was sent.
        Fault AsSent(Fault fault) =>
            Array.IndexOf(ids, fault.ClientId) is >= 0 and var row ? fault with { ClientId = bookings.Clients[row].Id } : fault;
        try
        {
            return await ChangeAsync(desk, date, MergeAsync, cancellation);
        }
        catch (RefusedException refused) when (refused.Faults.Count > 0)
        {
            throw new RefusedException(refused.Refusal, [.. refused.Faults.Select(AsSent)]);
        }
    }

    private async Task<DayView> ChangeAsync(Desk desk, LocalDate date, Func<DayDraft, Task> add, CancellationToken cancellation)
    {
        // Callers can try again, so they give way to the timers. A desk asks for one plan at a time, so none alone causes this.
        if (advisor.IsOverloaded)
        {
            throw new RefusedException(
                Refusal.TooManyRequests, "The service is busy with other desks. Send the same request again.");
        }

        var outcome = await keeper.ChangeAsync(desk.Id, date, add, cancellation);
        return await reader.ViewAsync(outcome.Desk, outcome.Day, outcome.Advice, await reader.TodayAsync(outcome.Desk));
    }

    private async Task RecordAsync(DayDraft draft, Command command, CancellationToken cancellation)
    {
        if (await IsRepeatAsync(draft.Day, command))
        {
            return;
        }

        // An event without a time takes the moment of its turn, so that such events count in the order of recording.
        command = command.HasTime ? command : command with { Event = command.Event with { At = draft.Now } };
        if (command.Event.Type == EventType.Undone)
        {
            await UndoAsync(draft, command);
            return;
        }

        var happened = Decider.Decide(command, draft.State);
        if (happened.Type == EventType.Told || happened.By == Author.Client)
        {
            var advice = await plans.GetAsync(draft.Day, draft.Now, cancellation);
            Decider.RequireFits(command, draft.State, advice.Plan, advice.Day.Servers.Count, advice.Span.IsOver(draft.Now));
        }

        await AddAsync(draft, happened, command.Digest);
    }

    private async Task<bool> IsRepeatAsync(StoredDay day, Command command)
    {
        var earlier = await days.FindEventAsync(day, command.Event.Id);
        return earlier?.Digest is { } digest && digest != command.Digest
            ? throw new RefusedException(Refusal.IdReused, "This day has an event with this id and other content. Use a new id.")
            : earlier is not null;
    }

    private async Task UndoAsync(DayDraft draft, Command undo)
    {
        var target = await days.FindEventAsync(draft.Day, undo.Event.EventId ?? "")
            ?? throw new RefusedException(
                Refusal.UnknownEvent, new Fault(null, "eventId", "This day has no event with this id."));
        var standing = await days.StandingEventsAsync(draft.Day, target.Ticket);
        standing.RemoveAll(each => each.Id == target.Event.Id);
        if (!target.IsUndone)
        {
            Decider.RequireUndoable(target.Event, standing);
        }

        draft.Undo(undo, target, standing);
    }

    private async Task BookAsync(DayDraft draft, DayBookings bookings)
    {
        DayEvent About(string clientId, EventType type) =>
            new(DayEvent.NewId(), type, draft.Now, Author.Desk) { ClientId = clientId };

        var listed = bookings.Clients.Select(each => each.Id).ToHashSet();
        var cancelled = bookings.CancelledIds.ToHashSet();
        bool IsGone(Client client) => cancelled.Contains(client.Id) || (bookings.RemovesMissing && client.Booking is not null);
        foreach (var client in draft.State.Clients.Where(each => each is { IsListed: true, HasCome: false }).Where(IsGone))
        {
            if (!listed.Contains(client.Id))
            {
                // A cancellation settles an absence: whoever is booked after it is coming, even for the same time.
                string[]? settled = cancelled.Contains(client.Id) ? [Member.Absent] : null;
                await AddAsync(draft, About(client.Id, EventType.Unbooked) with { Clear = settled }, digest: null);
            }
        }

        var news = bookings.Clients.Where(each => BookingMerge.IsNews(draft.State.Find(each.Id), each.Members));
        foreach (var (id, members) in news)
        {
            await AddAsync(draft, About(id, EventType.Booked) with { Members = members }, digest: null);
        }

        if (bookings.IsRestored)
        {
            draft.MarkRestored();
        }
    }

    private async Task AddAsync(DayDraft draft, DayEvent happened, string? digest) => draft.Record(
        happened, digest, draft.Follows(happened) ? null : await days.StandingEventsAsync(draft.Day, draft.TicketOf(happened)));
}
