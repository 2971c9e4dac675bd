using AdaptiveScheduling.History.Bookings.Fhir;
using AdaptiveScheduling.History.Bookings.Tables;
using AdaptiveScheduling.History.Files;

namespace AdaptiveScheduling.History.Bookings;

/// <summary>Reads one day's bookings from a table, a calendar or a FHIR bundle, whichever the upload is.</summary>
internal static class BookingReader
{
    /// <exception cref="LogException">The file is too large, unreadable or ambiguous.</exception>
    public static async Task<BookingList> ReadAsync(
        Stream file, BookingOptions options, LogLimits limits, CancellationToken cancellation)
    {
        var upload = await UploadStream.OpenAsync(file, limits.MaxBytes, cancellation);
        var format = FileFormats.Of(upload.Head.Span);
        return await (format switch
        {
            FileFormat.ICalendar => CalendarBookings.ReadAsync(upload, options, cancellation),
            FileFormat.Csv when FileFormats.MayBeFhir(UploadText.HeadOf(upload.Head.Span, options.Encoding)) =>
                FhirBookings.ReadAsync(upload, options, cancellation),
            _ => new TableBookings(options, limits, cancellation).ReadAsync(upload, format),
        });
    }
}
