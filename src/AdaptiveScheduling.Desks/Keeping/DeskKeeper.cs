using AdaptiveScheduling.Desks.Access;
using AdaptiveScheduling.Desks.Days;
using AdaptiveScheduling.Desks.Storage;
using NodaTime;

namespace AdaptiveScheduling.Desks.Keeping;

/// <summary>A desk with its new token, which is shown this once.</summary>
internal sealed record OpenedDesk(Desk Desk, string DeskToken);

/// <summary>Makes, changes and erases desks.</summary>
internal sealed class DeskKeeper(
    DeskStore desks, DayStore days, IAdvisor advisor, Turns turns, Changes changes, DeskOptions options, TimeProvider clock)
{
    // After a change of settings the open days are planned again one by one, so that weeks of bookings delay no call.
    private static readonly Duration BetweenDays = Duration.FromSeconds(1);

    public async Task<OpenedDesk> CreateAsync(DeskProfile profile, string address)
    {
        var id = Token.NewDeskId();
        var token = Token.NewDeskToken(id);
        var desk = new Desk(id, profile, Token.Hash(token), Token.NewSecret(), address);
        CheckUsualDay(desk);
        return await desks.TryAddAsync(desk, options.MaxDesks)
            ? new(desk, token)
            : throw new RefusedException(
                Refusal.LimitReached, $"The service keeps {options.MaxDesks} desks. The setting is MaxDesks.");
    }

    /// <summary>The new settings hold from today on, and for an earlier day that still runs.</summary>
    public Task<Desk> ChangeAsync(string id, DeskProfile profile, CancellationToken cancellation) => turns.TakeAsync(
        id,
        async () =>
        {
            var old = await desks.GetAsync(id);
            var desk = old with { Profile = profile, Version = old.Version + 1 };
            CheckUsualDay(desk);
            return await TryUpdateAsync(desk, await OpenDaysAsync(desk)) ? desk : null;
        },
        cancellation);

    public Task<OpenedDesk> ReplaceTokensAsync(string id, bool ofClientsToo, CancellationToken cancellation) => turns.TakeAsync(
        id,
        async () =>
        {
            var (old, token) = (await desks.GetAsync(id), Token.NewDeskToken(id));
            var desk = old with { TokenHash = Token.Hash(token), LinkKey = ofClientsToo ? Token.NewSecret() : old.LinkKey };
            return await TryUpdateAsync(desk, []) ? new OpenedDesk(desk, token) : null;
        },
        cancellation);

    public async Task EraseAsync(string id)
    {
        await desks.EraseAsync(id);
        changes.Announce(id, null);
    }

    // Tomorrow, as some faults show only in a day that is still whole.
    private void CheckUsualDay(Desk desk)
    {
        var now = clock.Now();
        var tomorrow = now.InZone(desk.Profile.Zone).Date.PlusDays(1);
        advisor.Check(advisor.Read(new(desk.Id, tomorrow, desk.Profile.Settings, new()), now));
    }

    private async Task<List<DayRow>> OpenDaysAsync(Desk desk)
    {
        var now = clock.Now();
        var today = now.InZone(desk.Profile.Zone).Date;
        List<DayRow> rows = [];
        foreach (var (date, _) in (await days.ListAsync(desk.Id)).Where(each => each.Date >= today || each.EndsAt > now))
        {
            var old = await days.ReadAsync(desk, date);
            var day = old with { Settings = desk.Profile.Settings, State = old.State with { Version = old.State.Version + 1 } };
            rows.Add(new(day, CheckedSpan(day, now).KeptFrom(now), now + rows.Count * BetweenDays));
        }

        return rows;
    }

    private DaySpan CheckedSpan(StoredDay stored, Instant now)
    {
        try
        {
            var day = advisor.Read(stored, now);
            advisor.Check(day);
            return DaySpan.Of(stored, day);
        }
        catch (RefusedException refused) when (refused.Refusal == Refusal.CannotBeTrue)
        {
            throw new RefusedException(
                Refusal.CannotBeTrue,
                [.. refused.Faults.Select(fault => fault with { Message = $"On {stored.Date:uuuu-MM-dd}: {fault.Message}" })]);
        }
    }

    private async Task<bool> TryUpdateAsync(Desk desk, IReadOnlyList<DayRow> openDays)
    {
        var isWritten = await desks.TryUpdateAsync(desk, openDays);
        if (isWritten)
        {
            changes.Announce(desk.Id, null);
        }

        return isWritten;
    }
}
