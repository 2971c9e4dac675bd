using AdaptiveScheduling.History;
using NodaTime;
using NodaTime.Extensions;

namespace AdaptiveScheduling.Import.Bookings;

/// <summary>Collects the bookings of the wanted dates as a file is read, and only counts the others.</summary>
/// <param name="options">The dates and their zone.</param>
/// <param name="place">What the format calls a row, for notes.</param>
internal sealed class BookingDates(BookingOptions options, string place)
{
    private const int DatesListed = 10;

    // As many as a calendar may have events.
    private const int MostKept = 200_000;

    private readonly SortedDictionary<LocalDate, BookingDay> days = [];
    private readonly HashSet<LocalDate> otherDates = [];
    private readonly SkipTally<BookingSkip> skipped = new();
    private readonly List<(string SourceId, int Row)> undatedCancellations = [];
    private readonly DateInterval wanted = options.Dates;
    private readonly TitleReader titles = new(options);
    private int count;

    public NoteBook NoteBook { get; } = new(place);

    public string? CalendarName { get; set; }

    public bool IsIncomplete { get; set; }

    public bool HasAnyUntil(LocalDate last) => days.Keys.Any(date => date <= last);

    /// <summary>Whether a time is on a wanted date. If it is not, its row is counted as skipped.</summary>
    public bool Admits(Instant start, int row)
    {
        var date = DateOf(start);
        if (!wanted.Contains(date))
        {
            SkipOtherDate(start, row);
        }

        return wanted.Contains(date);
    }

    /// <summary>Takes a booking of any date, and says whether it is on a wanted one.</summary>
    public bool Add(Booking booking)
    {
        if (!Admits(booking.Start, booking.Row))
        {
            return false;
        }

        DayOf(DateOf(booking.Start)).Add(titles.Screen(booking));
        return ++count <= MostKept ? true : throw new LogException(
            LogFault.TooManyRows, $"The file has more than {MostKept:N0} coming bookings. Export a shorter period.");
    }

    /// <summary>Says that a server's diary has a slot at this time, at which a block without a length ends.</summary>
    public void AddEmptySlot(Instant start, string server) =>
        days.GetValueOrDefault(DateOf(start))?.EmptySlots.Add((start, server));

    /// <summary>A cancellation may have lost its time. Its id still says which booking to take off a desk.</summary>
    public void CancelUndated(string sourceId, int row) => undatedCancellations.Add((sourceId, row));

    public void SkipOtherDate(Instant start, int row)
    {
        otherDates.Add(DateOf(start));
        Skip(BookingSkip.OtherDate, row);
    }

    public void Skip(BookingSkip reason, int row) => skipped.Add(reason, row);

    /// <summary>Ends the reading. The first list accounts for the entries that are on none of the dates.</summary>
    /// <param name="readAs">How the file was read.</param>
    /// <param name="columns">What the column keys can name.</param>
    /// <param name="notes">Those on the file as a whole.</param>
    public List<BookingList> Finish(BookingsReadAs readAs, IReadOnlyList<string> columns, IEnumerable<Note> notes)
    {
        DayOf(options.Date);
        undatedCancellations.ForEach(each => Skip(BookingSkip.Cancelled, each.Row));
        var captions = new Captions(NoteBook);
        var lists = days.Select(day => day.Value.Finish(captions, day.Key == options.Date ? skipped : null, readAs)).ToList();
        var nearest = otherDates.OrderBy(date => (Math.Abs(Period.DaysBetween(options.Date, date)), date)).Take(DatesListed);
        List<DateOnly> others = [.. nearest.Order().Select(date => date.ToDateOnly())];
        List<NoteDetail> onFile = [.. notes.Details(), .. NoteBook.All];
        return lists.ConvertAll(list => list with
        {
            CancelledIds = [.. list.CancelledIds, .. UndatedIds(list.Date.ToLocalDate())],
            OtherDates = others,
            HasMorePages = IsIncomplete,
            IsIncomplete = IsIncomplete,
            CalendarName = CalendarName,
            Columns = columns,
            Notes = onFile.Concat(list.NoteDetails).Messages(),
            NoteDetails = [.. onFile, .. list.NoteDetails],
        });
    }

    private IEnumerable<string> UndatedIds(LocalDate date) =>
        undatedCancellations.Select(each => BookingIds.Of(date, BookingIds.KeyOf(each.SourceId), turn: 1)).Distinct();

    private LocalDate DateOf(Instant time) => time.InZone(options.Zone).Date;

    private BookingDay DayOf(LocalDate date) =>
        days.GetValueOrDefault(date) ?? (days[date] = new BookingDay(date, options, titles, NoteBook));
}
