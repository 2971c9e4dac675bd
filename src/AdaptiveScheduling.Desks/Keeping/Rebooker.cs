using AdaptiveScheduling.DayPlanning;
using AdaptiveScheduling.Desks.Access;
using AdaptiveScheduling.Desks.Days;
using AdaptiveScheduling.Desks.Planning;
using AdaptiveScheduling.Desks.Storage;
using AdaptiveScheduling.Desks.Terms;
using NodaTime;

namespace AdaptiveScheduling.Desks.Keeping;

/// <summary>
/// Moves a client to another date. They are put on the new day first, so a failure between the two steps loses nobody, and the
/// same event again finishes the job.
/// </summary>
internal sealed class Rebooker(DayRecorder recorder, DayStore days, TimeProvider clock)
{
    public async Task<DayView> RebookAsync(Desk desk, LocalDate date, Command command, CancellationToken cancellation)
    {
        var day = await days.ReadAsync(desk, date);
        if (!await recorder.IsRepeatAsync(day, command.Event.Id, command.Digest))
        {
            var moved = (Rebooked)new Decider(day.State, _ => null).Decide(command);
            var other = await recorder.ChangeAsync(
                desk, DateOf(moved, day), draft => AddAsync(draft, moved, day.State.Find(moved.ClientId)!, date), cancellation);
            command = command with { Event = moved with { Ticket = other.Day.State.Find(moved.ClientId)!.Ticket } };
        }

        return await recorder.RecordAsync(desk, date, command, cancellation);
    }

    /// <summary>Who they are and what they come for, with nothing of the day that they leave.</summary>
    private static ClientFields Carried(ClientFields members, Staff staff) => new ClientFields(members)
    {
        Absent = null,
        TimesMoved = null,
        Seen = null,
        SeenWith = null,
        Server = members.Server is { } name ? staff.Find(name) : null,
        EligibleServers = members.EligibleServers?.Select(staff.Find).OfType<string>().ToArray() is [_, ..] ids ? ids : null,
        ServiceTime = members.ServiceTime,
        Label = members.Label,
        Kind = members.Kind,
        Minutes = members.Minutes,
        Source = members.Source,
        SourceId = members.SourceId,
        Contact = members.Contact,
        Address = members.Address,
        Location = members.Location,
    };

    private LocalDate DateOf(Rebooked moved, StoredDay day)
    {
        var (date, now) = (moved.Appointment.InZone(day.Settings.Zone).Date, clock.Now());
        var fault =
            date == day.Date ? "Is on this date. Send told instead."
            : moved.Appointment < now || moved.Appointment > now + Duration.FromDays(DeskLimits.MaxDaysAhead)
                ? $"Must be from now to {DeskLimits.MaxDaysAhead} days ahead."
                : null;
        return fault is null
            ? date
            : throw new RefusedException(
                Refusal.CannotBeTrue, new Fault(null, "appointment", fault) { Code = DayFaultCode.OutOfRange });
    }

    private async Task AddAsync(DayDraft draft, Rebooked moved, Client client, LocalDate from)
    {
        var id = $"{from:uuuu-MM-dd}.{moved.Id}";
        if (await recorder.IsRepeatAsync(draft.Day, id, digest: null))
        {
            return;
        }

        var added = new Added(client.Id, Carried(client.Members, Staff.Of(draft.Day))) { Id = id, At = draft.Now };
        await recorder.AddAsync(draft, new Decider(draft.State, _ => null).Decide(new(added)));
        var told = new Told(client.Id, moved.Appointment) { At = draft.Now, RebookedFrom = client.KnownTime };
        await recorder.AddAsync(draft, told);
    }
}
