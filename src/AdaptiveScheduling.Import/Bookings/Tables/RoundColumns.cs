using AdaptiveScheduling.Import.Cells;
using AdaptiveScheduling.Import.Columns;
using AdaptiveScheduling.Import.Files;
using NodaTime;

namespace AdaptiveScheduling.Import.Bookings.Tables;

/// <summary>The columns of a round: where each stop is, and the window in which its visit may begin.</summary>
internal sealed class RoundColumns
{
    private const int LongestAddress = 200;

    private readonly ColumnChooser chooser;
    private readonly List<Column> address;
    private readonly Column? pair;
    private readonly Column? windowEnd;
    private readonly CoordinateCheck coordinates;

    public RoundColumns(TableHead head, BookingOptions options)
    {
        (chooser, pair) = (head.Chooser, PairOf(head));
        chooser.Take(Field.Lat, chooser.Free(Heading.Latitude));
        chooser.Take(Field.Lon, chooser.Free(Heading.Longitude));
        chooser.Offer(Field.Place, chooser.Free(Heading.Place).FirstOrDefault());
        List<Column> lines = [.. chooser.Free(Heading.Address), .. chooser.Free(Heading.Town)];
        lines = lines is [] ? chooser.Free(Heading.Coordinates).FindAll(column => column != pair) : lines;
        address = chooser.Offer(Field.Address, lines.FirstOrDefault()) ? lines
            : chooser[Field.Address] is { } named ? [named]
            : [];

        // Beside a length of its own, a range under "Time" is a window too.
        var time = chooser[Field.Time]!;
        var hasRanges = time.Mostly(cell => BookedTime.Of(cell, takesNumbers: true)?.End is not null);
        var hasLengths = chooser[Field.Length] is not null || chooser.Free(Heading.Length).Count > 0;
        var window = head.Where(
            column => column.Heading is Heading.Window or Heading.WindowStart && (column.HoldsBookedTimes || column == time));
        chooser.Offer(Field.Window, window.FirstOrDefault() ?? (hasRanges && hasLengths ? time : null));
        windowEnd = chooser.Free(Heading.WindowEnd).FirstOrDefault();
        var home = chooser.IsNamed(Field.Lat) ? null : options.Zone;
        coordinates =
            new CoordinateCheck([.. head.Rows.Select(PointIn).OfType<BookedLocation>()], home, chooser[Field.Lon] ?? pair);
    }

    public Column? Window => chooser[Field.Window];

    /// <summary>False where the list gives its stops a window at most, and leaves their times to the plan.</summary>
    public bool HasTimes => chooser[Field.Time] is { IsInFile: true } time && time != Window;

    /// <summary>
    /// A clinic's list has addresses too, which stay unread. So it takes coordinates, or a window or van beside them.
    /// </summary>
    public static bool IsRound(TableHead head, BookingOptions options)
    {
        return options.Places ?? (PairOf(head) is not null || (Has(Heading.Latitude) && Has(Heading.Longitude))
            || (Has(Heading.Address, Heading.Place) && Has(Heading.Window, Heading.WindowStart, Heading.Vehicle))
            || new[] { Field.Address, Field.Lat, Field.Place, Field.Window }.Any(field => head.Chooser.Find(field) is not null));

        bool Has(params Heading[] headings) => head.Columns.Any(column => headings.Contains(column.Heading) && !column.IsEmpty);
    }

    /// <exception cref="LogException">The row's latitude and longitude are swapped.</exception>
    public BookedStop StopOf(IRow row, ListClock clock, LocalDate date, NoteBook notes)
    {
        var window = Window is null ? null : BookedTime.Of(Window.In(row), takesNumbers: true);
        var from = window is { } given ? clock.InstantOf(given.Start, date) : null;
        var end = window?.End ?? (windowEnd is null ? null : BookedTime.Of(windowEnd.In(row), takesNumbers: true)?.Start);
        var until = end is not { } last ? null
            : from is { } first ? first + clock.LengthOf(first, last, date)
            : clock.InstantOf(last, date);
        notes.AddIf(until < from, Notes.BackwardWindow, row.Number);

        var text = string.Join(", ", address.Select(line => line.TextIn(row)).OfType<string>());
        notes.AddIf(text.Length > LongestAddress, Notes.LongAddress.With(LongestAddress), row.Number);
        return new BookedStop(
            chooser[Field.Place]?.TextIn(row),
            text.Length is 0 or > LongestAddress ? null : text,
            PointIn(row) is { } point ? coordinates.Checked(point, row.Number) : null,
            from,
            until < from ? null : until,
            HasTimes);
    }

    private static Column? PairOf(TableHead head) => head.Columns.FirstOrDefault(
        column => column.Heading == Heading.Coordinates && column.Mostly(cell => CoordinateCheck.PairIn(cell.Text) is not null));

    private BookedLocation? PointIn(IRow row) => (chooser[Field.Lat]?.In(row).Read(), chooser[Field.Lon]?.In(row).Read()) switch
    {
        ({ Kind: ValueKind.Number } lat, { Kind: ValueKind.Number } lon) => new(lat.Amount, lon.Amount),
        _ => pair is null ? null : CoordinateCheck.PairIn(pair.In(row).Text),
    };
}
