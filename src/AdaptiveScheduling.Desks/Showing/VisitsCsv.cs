using System.Globalization;
using AdaptiveScheduling.Desks.Storage;
using CsvHelper;
using NodaTime;
using NodaTime.Text;

namespace AdaptiveScheduling.Desks.Showing;

/// <summary>A desk's past as a log, under the headers that the history routes find by themselves.</summary>
internal static class VisitsCsv
{
    public const string KindColumn = "Kind";

    private static readonly string[] Headers =
        ["Date", "Ticket", "Label", KindColumn, "Server", "Booked", "Arrived", "Start", "End", "Status"];

    private static readonly OffsetDateTimePattern TimePattern =
        OffsetDateTimePattern.CreateWithInvariantCulture("uuuu'-'MM'-'dd'T'HH':'mm':'sso<+HH:mm>");

    // A spreadsheet would run a label that begins with = as a formula.
    private static readonly CsvWriterOptions Format = new() { Injection = CsvInjection.Escape };

    public static async Task WriteAsync(IAsyncEnumerable<PastVisit> visits, Stream output, CancellationToken cancellation)
    {
        // Not disposed after a failure, which would send the rows so far as if they were all.
        var csv = CsvWriter.Create(output, Format, leaveOpen: true);
        await csv.WriteRecordAsync(Headers, cancellation);
        await foreach (var visit in visits)
        {
            await csv.WriteRecordAsync(Row(visit), cancellation);
        }

        await csv.DisposeAsync();
    }

    private static string?[] Row(PastVisit visit)
    {
        string? Local(Instant? time) =>
            time is { } known ? TimePattern.Format(known.InZone(visit.Zone).ToOffsetDateTime()) : null;
        var client = visit.Client;
        return
        [
            visit.Date.ToColumn(),
            client.Ticket.ToString(CultureInfo.InvariantCulture),
            client.Label,
            client.Kind,
            visit.Server,
            Local(client.Appointment),
            Local(client.ArrivedAt),
            Local(client.StartedAt),
            Local(client.FinishedAt),
            visit.Status,
        ];
    }
}
