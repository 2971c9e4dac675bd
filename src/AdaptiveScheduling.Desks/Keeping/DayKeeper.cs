using AdaptiveScheduling.DayPlanning;
using AdaptiveScheduling.Desks.Access;
using AdaptiveScheduling.Desks.Days;
using AdaptiveScheduling.Desks.Storage;
using NodaTime;

namespace AdaptiveScheduling.Desks.Keeping;

/// <summary>A change that was stored, or found to be stored already.</summary>
internal sealed record Outcome(Desk Desk, StoredDay Day, Advice Advice)
{
    /// <summary>The promises that the service made, or asked to have confirmed.</summary>
    public int CallCount { get; init; }
}

/// <summary>
/// The day plan's loop, and the one way in which a day changes: read it, add the events, plan, make the calls that are due,
/// and store all of that in one transaction.
/// </summary>
internal sealed class DayKeeper(
    DeskStore desks, DayStore days, Plans plans, Turns turns, Changes changes, DeskOptions options, TimeProvider clock)
{
    // Keeps a plan that always wants to be asked again from spinning.
    private static readonly Duration ShortestSleep = Duration.FromSeconds(1);

    /// <summary>Lets <paramref name="addEvents"/> add to the day. If it adds nothing, nothing is written.</summary>
    public Task<Outcome> ChangeAsync(
        string deskId, LocalDate date, Func<DayDraft, Task> addEvents, CancellationToken cancellation) =>
        turns.TakeAsync(
            deskId,
            async () =>
            {
                var (desk, draft) = await OpenAsync(deskId, date);
                await addEvents(draft);
                if (draft.Events.Count == 0)
                {
                    // What it repeats may have been stored by another replica since the draft was opened.
                    var stored = await days.ReadAsync(desk, date);
                    return new(desk, stored, await plans.GetAsync(stored, clock.Now(), cancellation));
                }

                RequireRoom(draft);
                return await TryCommitAsync(desk, draft, cancellation);
            },
            cancellation);

    /// <summary>Plans a day afresh from the present moment, however long ago its alarm was due.</summary>
    public Task<Outcome> WakeAsync(Alarm alarm, CancellationToken cancellation) => turns.TakeAsync(
        alarm.DeskId,
        async () =>
        {
            var (desk, draft) = await OpenAsync(alarm.DeskId, alarm.Date);
            return await TryCommitAsync(desk, draft, cancellation);
        },
        cancellation);

    private static Instant? NextWake(Desk desk, DayState state, Advice advice, Instant now)
    {
        if (now < advice.Span.CallsFrom)
        {
            return advice.Span.CallsFrom;
        }

        var hasCallsToMake = desk.Profile.AutoTell && advice.Calls(now).Count > 0;
        Instant?[] reasons =
        [
            hasCallsToMake ? now : advice.Plan.AskAgainAt,
            .. state.Due.Values.Select(DayDraft.AskAgainAt),
        ];
        return reasons.Min() is { } first && Instant.Max(first, now + ShortestSleep) is var wake && advice.Span.IsCalling(wake)
            ? wake
            : null;
    }

    // The desk is read first, so that its revision is never newer than the day.
    private async Task<(Desk, DayDraft)> OpenAsync(string deskId, LocalDate date)
    {
        var desk = await desks.GetAsync(deskId);
        return (desk, new(await days.ReadAsync(desk, date), clock.Now(), options.SendsMessages));
    }

    private void RequireRoom(DayDraft draft)
    {
        if (draft.State.EventCount > options.MaxEventsPerDay)
        {
            throw new RefusedException(
                Refusal.LimitReached, $"A day may have {options.MaxEventsPerDay} events. The setting is MaxEventsPerDay.");
        }
    }

    private async Task<Outcome?> TryCommitAsync(Desk desk, DayDraft draft, CancellationToken cancellation)
    {
        var now = draft.Now;
        var advice = await plans.MakeAsync(draft.Day, draft.Events.Select(logged => logged.Event), now, cancellation);
        var calls = advice.Calls(now);
        var callCount = desk.Profile.AutoTell ? calls.Count : 0;
        if (callCount > 0)
        {
            Tell(draft, calls);
            advice = await plans.MakeAsync(draft.Day, [], now, cancellation);
        }

        callCount += draft.AskToConfirm(desk.Profile.AutoTell ? [] : calls);
        var row = new DayRow(draft.Day, advice.Span.KeptFrom(now), NextWake(desk, draft.State, advice, now));
        if (!await days.TryCommitAsync(desk, row, draft))
        {
            return null;
        }

        plans.Keep(draft.Day, advice, now);
        changes.Announce(desk.Id, draft.Day.Date, hasMessages: draft.Messages.Count > 0);
        return new(desk, draft.Day, advice) { CallCount = callCount };
    }

    private static void Tell(DayDraft draft, IEnumerable<ClientPlan> calls)
    {
        foreach (var call in calls)
        {
            // A device's clock may be a little ahead, and the promise must come after all that it reported.
            var at = Instant.Max(draft.Now, draft.State.Find(call.Id)?.LatestEventAt ?? draft.Now);
            var told = new DayEvent(DayEvent.NewId(), EventType.Told, at, Author.Service)
            {
                ClientId = call.Id,
                Appointment = call.Appointment,
                HasGoneOut = true,
            };
            draft.Record(told, digest: null, earlier: null);
        }
    }
}
