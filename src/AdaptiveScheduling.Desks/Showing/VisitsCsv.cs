using System.Globalization;
using AdaptiveScheduling.Desks.Access;
using AdaptiveScheduling.Desks.Days;
using AdaptiveScheduling.Desks.Keeping;
using AdaptiveScheduling.Desks.Storage;
using CsvHelper;
using NodaTime;
using NodaTime.Text;

namespace AdaptiveScheduling.Desks.Showing;

/// <summary>A desk's past as a log, under the headers that the history routes find by themselves.</summary>
internal sealed class VisitsCsv(DayStore days, IAdvisor advisor, TimeProvider clock)
{
    private static readonly string[] Headers =
        ["Date", "Ticket", "Label", "Kind", "Server", "Booked", "Arrived", "Start", "End", "Status"];

    private static readonly OffsetDateTimePattern TimePattern =
        OffsetDateTimePattern.CreateWithInvariantCulture("uuuu'-'MM'-'dd'T'HH':'mm':'sso<+HH:mm>");

    // A spreadsheet would run a label that begins with = as a formula.
    private static readonly CsvWriterOptions Format = new() { Injection = CsvInjection.Escape };

    /// <summary>Every day from <paramref name="from"/> up to today. Of a day that is still running, only what is settled.</summary>
    public async Task WriteAsync(Desk desk, LocalDate from, Stream output, CancellationToken cancellation)
    {
        var now = clock.Now();
        var today = now.InZone(desk.Profile.Zone).Date;
        var dates = await days.ListAsync(desk.Id);
        await using var csv = CsvWriter.Create(output, Format, leaveOpen: true);
        await csv.WriteRecordAsync(Headers, cancellation);
        foreach (var (date, endsAt) in dates.Where(each => each.Date >= from && each.Date <= today))
        {
            foreach (var row in Rows(await days.ReadAsync(desk, date), now, hasEnded: endsAt <= now))
            {
                await csv.WriteRecordAsync(row, cancellation);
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

    private IEnumerable<string?[]> Rows(StoredDay stored, Instant now, bool hasEnded)
    {
        var day = advisor.Read(stored, now);
        string? Local(Instant? time) => time is { } known ? TimePattern.Format(known.InZone(day.Zone).ToOffsetDateTime()) : null;

        // Bookings for a day on which the desk was not used are no evidence that nobody came.
        var wasRun = stored.State.Clients.Any(client => client.HasCome);
        var onlyServer = day.Servers is [var only] ? only.Id : null;
        return
            from each in stored.State.Listed().Zip(day.Clients, (record, planned) => (Record: record, planned.Server))
            let client = each.Record
            let status = Status(client, hasEnded && wasRun)
            where status is not null
            orderby client.StartedAt ?? client.FinishedAt ?? client.Appointment
            select new[]
            {
                stored.Date.ToColumn(),
                client.Ticket.ToString(CultureInfo.InvariantCulture),
                client.Label,
                client.Kind,
                each.Server ?? onlyServer,
                Local(client.Appointment),
                Local(client.ArrivedAt),
                Local(client.StartedAt),
                Local(client.FinishedAt),
                status,
            };
    }
}
