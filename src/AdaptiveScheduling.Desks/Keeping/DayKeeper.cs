using AdaptiveScheduling.Desks.Access;
using AdaptiveScheduling.Desks.Days;
using AdaptiveScheduling.Desks.Past;
using AdaptiveScheduling.Desks.Planning;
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
    DeskStore desks,
    DayStore days,
    Plans plans,
    PastPaces paces,
    Turns turns,
    Changes changes,
    Channels channels,
    DeskOptions options,
    TimeProvider clock)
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
            RoundDesk.SettlesAt(advice, now),
            Offering.AskAgainAt(state, advice, now),
            .. state.Due.Values.Select(Announcer.AskAgainAt),
            .. state.OpenMoves.Values.Where(move => move.TellBy >= now).Select(move => move.TellBy + ShortestSleep),
        ];
        return reasons.Min() is { } first && Instant.Max(first, now + ShortestSleep) is var wake && advice.IsCalling(wake)
            ? wake
            : null;
    }

    // The desk is read first, so that its revision is never newer than the day.
    private async Task<(Desk, DayDraft)> OpenAsync(string deskId, LocalDate date)
    {
        var desk = await desks.GetAsync(deskId);
        return (desk, new(await days.ReadAsync(desk, date), clock.Now(), channels.InUse(desk).Length > 0));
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
        var (now, autoTell) = (draft.Now, desk.Profile.AutoTell);
        draft.State = draft.HasNewHours ? Staff.Remember(draft.Before, draft.Day, now) : draft.State;
        var news = draft.Events.Select(logged => logged.Event);
        var advice = await plans.MakeAsync(draft.Day, news, now, tellsAtOnce: autoTell, cancellation);

        // What the service says changes the day, and so the plan.
        async Task SayAsync(IReadOnlyList<ClientEvent> own)
        {
            own.ToList().ForEach(draft.RecordOwn);
            advice = own.Count > 0 ? await plans.MakeAsync(draft.Day, [], now, tellsAtOnce: false, cancellation) : advice;
        }

        await SayAsync(RoundDesk.Routing(advice, now));
        var made = autoTell ? advice.Calls(now) : [];
        await SayAsync([.. made.Select(call => new Told(call.Id, call.Appointment.GetValueOrDefault()) { HasGoneOut = true })]);
        await SayAsync([.. advice.Warnings(now).Select(each => each with { HasGoneOut = draft.Announcer.SendsMessages })]);
        var needsContact = channels.InUse(desk) is [_, ..] used && !used.Contains(Channel.Webhook);
        await SayAsync(Offering.Next(draft, advice, needsContact, cancellation));
        var askedCount = draft.Announcer.AskToConfirm(autoTell ? [] : advice.Calls(now));
        draft.Announcer.AddWindows(advice.Plan);
        draft.State = draft.State with
        {
            OpenMoves = autoTell ? draft.State.OpenMoves.Clear() : Followups.OpenMoves(draft, advice),
            Quotes = Followups.Quotes(draft, advice),
        };
        var row = new DayRow(draft.Day, advice.Span.KeptFrom(now), NextWake(desk, draft.State, advice, now));
        if (!await days.TryCommitAsync(desk, row, draft))
        {
            return null;
        }

        plans.Keep(draft.Day, advice, now);
        paces.Forget(draft.Day);
        changes.Announce(desk.Id, draft.Day.Date, hasMessages: draft.Messages.Count > 0);
        return new(desk, draft.Day, advice) { CallCount = made.Count + askedCount };
    }
}
