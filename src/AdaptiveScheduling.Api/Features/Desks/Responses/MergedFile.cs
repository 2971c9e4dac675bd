using AdaptiveScheduling.Desks.Days;
using AdaptiveScheduling.Desks.Terms;
using AdaptiveScheduling.Desks.Wording;
using AdaptiveScheduling.History;
using AdaptiveScheduling.Import.Bookings;
using Faults = AdaptiveScheduling.Desks.Wording.ContactFaults;

namespace AdaptiveScheduling.Api.Features.Desks.Responses;

/// <summary>What a file of bookings did to a desk, or would do.</summary>
/// <param name="DryRun">True if nothing was stored.</param>
/// <param name="Source">As it was sent.</param>
/// <param name="Dates">Those that the file has bookings on or changes, in order.</param>
/// <param name="DoubtfulTitles">Taken for clients, but perhaps blocks. Answer with `blockTitle` or `clientTitle`.</param>
/// <param name="ContactCount">The bookings that have a phone number or e-mail address, kept or not.</param>
/// <param name="Read">How the file was read.</param>
internal sealed record MergedFile(
    bool DryRun, string? Source, MergedBookings[] Dates, string[] DoubtfulTitles, int ContactCount, FileReading Read);

/// <summary>What a file does to one date.</summary>
/// <param name="Date">The date.</param>
/// <param name="Added">New bookings.</param>
/// <param name="Changed">Bookings with another time or other details.</param>
/// <param name="Removed">Bookings that are taken off.</param>
/// <param name="Unchanged">The file's other bookings.</param>
/// <param name="Missing">This source's bookings that the file lacks, and that `removeMissing` would take off.</param>
/// <param name="Breaks">The blocks that become breaks.</param>
/// <param name="Changes">Every booking but those that the desk and the file agree on.</param>
internal sealed record MergedBookings(
    DateOnly Date, int Added, int Changed, int Removed, int Unchanged, int Missing, int Breaks, ChangedBooking[] Changes)
{
    public static MergedBookings Of(MergedDate merged, Settings settings) => new(
        merged.Date.ToDateOnly(),
        merged.Count(BookingChange.Added),
        merged.Count(BookingChange.Moved, BookingChange.Changed),
        merged.Count(BookingChange.Removed),
        merged.Count(BookingChange.Unchanged, BookingChange.Kept),
        merged.Count(BookingChange.Missing),
        merged.BlockCount,
        [
            .. from each in merged.Clients
               where each.Change != BookingChange.Unchanged || each.Client.Booking?.Impossible is not null
               select ChangedBooking.Of(each, settings),
        ]);
}

/// <summary>What a file does to one booking.</summary>
/// <param name="ClientId">The desk's id for it.</param>
/// <param name="Label">What the desk calls the client.</param>
/// <param name="Change">What becomes of it.</param>
/// <param name="Appointment">Its time in the file.</param>
/// <param name="Was">Its time at the desk before.</param>
/// <param name="Told">Whether the desk had told them that time. A new booking replaces it without a message.</param>
/// <param name="Begun">Whether their visit has begun.</param>
/// <param name="Server">The id of their server; null for anyone, and for a name that the day does not have.</param>
/// <param name="Kind">Their kind of visit.</param>
/// <param name="Minutes">Their booked length.</param>
/// <param name="ContactFaults">What is wrong with their contact. The booking is kept all the same.</param>
/// <param name="Impossible">A member that cannot be true, such as `arrivedAt`. The booking is kept without those times.</param>
internal sealed record ChangedBooking(
    string ClientId,
    string? Label,
    BookingChange Change,
    DateTimeOffset? Appointment,
    DateTimeOffset? Was,
    bool Told,
    bool Begun,
    string? Server,
    string? Kind,
    double? Minutes,
    ContactFault[] ContactFaults,
    string? Impossible)
{
    public static ChangedBooking Of(MergedClient merged, Settings settings) => new(
        merged.Client.Id,
        merged.Client.Label,
        merged.Change,
        merged.Appointment?.InZone(settings.Zone).ToDateTimeOffset(),
        merged.Was?.Appointment?.InZone(settings.Zone).ToDateTimeOffset(),
        merged.Was?.Promises.IsEmpty == false,
        merged.Client.HasBegun,
        merged.Server,
        merged.Client.Kind,
        merged.Client.Members.Minutes,
        merged.Client.Members.Contact?.Value is { } own ? Faults.Of(own, settings.Country) : [],
        merged.Client.Booking?.Impossible);
}

/// <summary>The reader's account of a file, over all its dates.</summary>
/// <param name="ReadAs">How it was read.</param>
/// <param name="Columns">What the column keys can name.</param>
/// <param name="Servers">The different servers that it names, before any `serverMap`.</param>
/// <param name="Kinds">The different kinds of visit.</param>
/// <param name="CalendarName">What a calendar calls itself.</param>
/// <param name="IsIncomplete">True if it is known to lack bookings. Then nobody is removed for missing from it.</param>
/// <param name="HasMorePages">True for a FHIR bundle that links to another page.</param>
/// <param name="OtherDates">Up to 10 dates that it has bookings on and that were not read, such as past ones.</param>
/// <param name="Skipped">What was left out, by reason.</param>
/// <param name="UnplacedRows">On a round, the rows that have neither coordinates nor a place. There is no geocoder.</param>
/// <param name="Notes">Whatever was assumed or changed in reading it.</param>
/// <param name="NoteDetails">The same notes, each with a code and its values.</param>
internal sealed record FileReading(
    BookingsReadAs ReadAs,
    IReadOnlyList<string> Columns,
    string[] Servers,
    string[] Kinds,
    string? CalendarName,
    bool IsIncomplete,
    bool HasMorePages,
    DateOnly[] OtherDates,
    SkippedBookings[] Skipped,
    int[] UnplacedRows,
    string[] Notes,
    NoteDetail[] NoteDetails)
{
    public static FileReading Of(IReadOnlyList<BookingList> lists) => new(
        lists[0].ReadAs,
        lists[0].Columns,
        [.. lists.SelectMany(list => list.Servers).Distinct()],
        [.. lists.SelectMany(list => list.Kinds).Distinct()],
        lists[0].CalendarName,
        lists.Any(list => list.IsIncomplete),
        lists.Any(list => list.HasMorePages),
        [.. lists[0].OtherDates.Except(lists.Select(list => list.Date))],
        [
            // A desk takes finished visits and no-shows in.
            .. from skipped in lists.SelectMany(list => list.Skipped)
               where skipped.Reason is not (BookingSkip.OtherDate or BookingSkip.Finished or BookingSkip.NoShow)
               group skipped by skipped.Reason into reason
               let rows = reason.SelectMany(each => each.Rows).Distinct().Order().ToArray()
               select new SkippedBookings(reason.Key, reason.Sum(each => each.Count), rows),
        ],
        [.. lists.SelectMany(list => list.UnplacedRows).Distinct().Order()],
        [.. lists.SelectMany(list => list.Notes).Distinct()],
        [.. lists.SelectMany(list => list.NoteDetails).DistinctBy(note => note.Message)]);
}
