using System.Runtime.CompilerServices;
using AdaptiveScheduling.Desks.Access;
using AdaptiveScheduling.Desks.Days;
using AdaptiveScheduling.Desks.Keeping;
using AdaptiveScheduling.Desks.Storage;
using NodaTime;

namespace AdaptiveScheduling.Desks.Showing;

/// <summary>What became of one client.</summary>
/// <param name="Date">Their day.</param>
/// <param name="Zone">The zone that it ran in.</param>
/// <param name="Client">Their record.</param>
/// <param name="Server">The id of whoever saw them, if that is known.</param>
/// <param name="Status">done, no-show or cancelled.</param>
internal sealed record PastVisit(LocalDate Date, DateTimeZone Zone, Client Client, string? Server, string Status);

/// <summary>Reads a desk's past, one day at a time.</summary>
internal sealed class PastVisits(DayStore days, IAdvisor advisor, TimeProvider clock)
{
    /// <summary>
    /// Every day from <paramref name="from"/> up to today. Of a day that is still running, only what is settled.
    /// </summary>
    public async IAsyncEnumerable<PastVisit> ReadAsync(
        Desk desk, LocalDate from, [EnumeratorCancellation] CancellationToken cancellation)
    {
        var now = clock.Now();
        var today = now.InZone(desk.Profile.Zone).Date;
        foreach (var (date, endsAt) in (await days.ListAsync(desk.Id)).Where(each => each.Date >= from && each.Date <= today))
        {
            cancellation.ThrowIfCancellationRequested();
            foreach (var visit in VisitsOf(await days.ReadAsync(desk, date), now, hasEnded: endsAt <= now))
            {
                yield return visit;
            }
        }
    }

    /// <summary>Null where the records do not say what became of the client.</summary>
    private static string? Status(Client client, bool hasEnded) => client switch
    {
        { FinishedAt: not null } => "done",
        { StartedAt: not null } => hasEnded ? "done" : null,
        { IsAbsent: true } => client.HasCome || client.GaveNotice ? "cancelled" : "no-show",
        { HasCome: false, Appointment: not null } => hasEnded ? "no-show" : null,
        _ => null,
    };

    private IEnumerable<PastVisit> VisitsOf(StoredDay stored, Instant now, bool hasEnded)
    {
        var day = advisor.Read(stored, now);
        var onlyServer = day.Servers is [var only] ? only.Id : null;

        // Bookings for a day on which the desk was not used are no evidence that nobody came.
        var wasRun = stored.State.Listed().Any(client => client.HasCome);
        return
            from each in stored.State.Listed().Zip(day.Clients, (record, planned) => (Record: record, planned.Server))
            let client = each.Record
            let status = Status(client, hasEnded && wasRun)
            where status is not null
            orderby client.StartedAt ?? client.FinishedAt ?? client.Appointment
            select new PastVisit(stored.Date, day.Zone, client, each.Server ?? onlyServer, status);
    }
}
