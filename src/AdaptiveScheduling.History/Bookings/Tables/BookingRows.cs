using System.Text.RegularExpressions;
using AdaptiveScheduling.History.Cells;
using AdaptiveScheduling.History.Files;
using NodaTime;

namespace AdaptiveScheduling.History.Bookings.Tables;

/// <summary>Turns the rows of a list into bookings, under one order of day and month.</summary>
internal sealed partial class BookingRows(
    ListHead head, BookingColumns columns, BookedLengths? lengths, BookingOptions options, DateOrder order, bool isText)
{
    // Each gets a note, and a wrong column could hold thousands.
    private const int MostUnknownStatuses = 10;

    private readonly ListClock clock = new(options, order, columns.Time);
    private readonly HashSet<string> unknownStatuses = [];
    private readonly string?[] examples = new string?[Enum.GetValues<Spelling>().Length];

    /// <summary>A delimiter inside an unquoted value pushes the cells after it beyond the header.</summary>
    private readonly int width = isText && head.Table.Header is { } header
        ? head.Table.Columns.Where(column => column.IsUsuallyFilled).Select(column => column.Index + 1).Append(header.Width).Max()
        : int.MaxValue;

    /// <summary>The last date seen, which holds for the rows below it that have none. Null below an unreadable one.</summary>
    private LocalDate? date = options.Date;

    public BookingDay Day { get; } = new(options, "row");

    public bool HasDates { get; private set; }

    private bool YearFirst => order == DateOrder.YearFirst;

    /// <summary>The first date in the file that is spelt in this way.</summary>
    public string? ExampleOf(Spelling spelling) => examples[(int)spelling];

    public void Add(IRow row)
    {
        var filled = Enumerable.Range(0, row.Width).Where(column => !row[column].IsBlank);
        if (!filled.Any())
        {
            return;
        }

        var cell = CellOf(row, BookingField.Time);
        var time = BookedTime.Of(cell, takesNumbers: true, YearFirst);
        if (time is null && filled.Count() == 1 && TakeDateLine(row[filled.First()], row))
        {
            return;
        }

        if (time is null)
        {
            var reason = ReasonForNoTime(row, row[filled.First()]);
            var isNoEntry = reason is BookingSkip.RepeatedHeader or BookingSkip.TotalRow;
            TakeDate(isNoEntry ? default : CellOf(row, BookingField.Date), row);
            Day.Skip(reason, row.Number);
        }
        else if (row.Width > width && filled.Last() >= width)
        {
            Day.Skip(BookingSkip.ExtraCells, row.Number);
        }
        else
        {
            TakeDate(time.Value.Start.IsDated ? cell : CellOf(row, BookingField.Date), row);
            Add(row, time.Value);
        }
    }

    /// <summary>Takes a date on a line of its own, which reports put above each day's bookings.</summary>
    public bool TakeDateLine(Cell cell, IRow row)
    {
        var text = DateLine().Match(cell.Text) is { Success: true } line ? new Cell(line.Groups["date"].Value) : cell;
        var isDate = text.Read(YearFirst).Kind == ValueKind.Date;
        TakeDate(isDate ? text : default, row);
        return isDate;
    }

    private void TakeDate(Cell cell, IRow row)
    {
        if (cell.IsBlank)
        {
            return;
        }

        var value = BookedTime.DateOf(cell, YearFirst) ?? BookedTime.Of(cell, takesNumbers: true, YearFirst)?.Start;
        (HasDates, date) = (true, value is { IsDated: true } dated ? clock.DateOf(dated) : null);
        examples[(int)(value?.Spelling ?? Spelling.Plain)] ??= $"{Wording.Quote(cell.Text)} in row {row.Number}";
    }

    private void Add(IRow row, BookedTime time)
    {
        if (date is not { } onDate || clock.InstantOf(time.Start, onDate) is not { } start)
        {
            Day.Skip(BookingSkip.UnreadableTime, row.Number);
            NoteSkippedHour(row);
            return;
        }

        if (start.InZone(options.Zone).Date is var localDate && localDate != options.Date)
        {
            Day.SkipOtherDate(localDate, row.Number);
            return;
        }

        Day.Add(BookingOf(row, start) with { Minutes = MinutesOf(row, time, start, onDate) });
        if (clock.DoubtOn(time.Start) is { } doubt)
        {
            Day.Notes.Add(doubt, row.Number);
        }

        if (clock.IsRepeated(time.Start, onDate))
        {
            Day.Notes.Add("A time that comes twice, as the clocks go back, was taken the first time", row.Number);
        }
    }

    private void NoteSkippedHour(IRow row)
    {
        if (date is not null)
        {
            Day.Notes.Add($"A time that the clocks skip in {options.Zone.Id} was left out", row.Number);
        }
    }

    private Booking BookingOf(IRow row, Instant start)
    {
        var (name, isMarked) = BookingStatuses.WithoutMark(NameOf(row));
        var id = TextOf(row, BookingField.Id);
        var isEmptySlot = columns[BookingField.Name] is not null && name.Length == 0 && id is null;
        return new Booking(row.Number, start)
        {
            SourceId = id,
            Name = name,
            Server = TextOf(row, BookingField.Server),
            Kind = TextOf(row, BookingField.Kind),
            Skip = isMarked ? BookingSkip.Cancelled
                : isEmptySlot || BookingStatuses.IsNoClient(name) ? BookingSkip.NotBooked
                : StatusOf(row),
        };
    }

    private string NameOf(IRow row)
    {
        var name = CellOf(row, BookingField.Name).Text is var text && text.Any(char.IsLetterOrDigit) ? text : "";
        var given = columns.GivenName is { } column ? row[column.Column.Index].Text : "";
        return name.Split(' ', ',').Contains(given) ? name : $"{given} {name}".Trim();
    }

    private BookingSkip? StatusOf(IRow row)
    {
        if (TextOf(row, BookingField.Status) is not { } status)
        {
            return null;
        }

        if (columns[BookingField.Status]!.Heading == Heading.CancelledFlag)
        {
            return No().IsMatch(status) ? null : BookingSkip.Cancelled;
        }

        if (!BookingStatuses.TryRead(status, out var skip))
        {
            unknownStatuses.UnionWith(unknownStatuses.Count < MostUnknownStatuses ? [status] : []);
            var subject = unknownStatuses.Contains(status) ? $"The status {Wording.Quote(status)}" : "Another status";
            Day.Notes.Add($"{subject} is not known, and was taken to mean booked", row.Number);
        }

        return skip;
    }

    private double? MinutesOf(IRow row, BookedTime time, Instant start, LocalDate onDate)
    {
        if (lengths?.MinutesOf(CellOf(row, BookingField.Length)) is { } minutes)
        {
            return minutes;
        }

        if ((BookedTime.Of(CellOf(row, BookingField.End), takesNumbers: true, YearFirst)?.Start ?? time.End) is not { } end)
        {
            return null;
        }

        // A time of day that is over half a day before the start is after midnight.
        var length = clock.InstantOf(end, onDate) - start;
        var endsNextDay = !end.IsDated && length?.TotalHours < -12;
        return (endsNextDay ? clock.InstantOf(end, onDate.PlusDays(1)) - start : length)?.TotalMinutes;
    }

    private BookingSkip ReasonForNoTime(IRow row, Cell first)
    {
        var time = CellOf(row, BookingField.Time);
        return !time.IsBlank && time.Text == head.Table.Header?[columns.Time.Column.Index].Text ? BookingSkip.RepeatedHeader
            : Total().IsMatch(first.Text) ? BookingSkip.TotalRow
            : time.Read(YearFirst).Kind == ValueKind.Date || AllDay().IsMatch(time.Text) ? BookingSkip.AllDay
            : time.Read().Kind == ValueKind.Missing ? BookingSkip.MissingTime
            : BookingSkip.UnreadableTime;
    }

    private Cell CellOf(IRow row, BookingField field) => columns[field] is { } sample ? row[sample.Column.Index] : default;

    private string? TextOf(IRow row, BookingField field) =>
        CellOf(row, field) is var cell && cell.Read().Kind != ValueKind.Missing ? cell.Text : null;

    [GeneratedRegex(@"^(date:|.{0,60}\bfor) (?<date>.{6,40})$", RegexOptions.IgnoreCase)]
    private static partial Regex DateLine();

    [GeneratedRegex(@"^(grand |sub-?)?(totals?|totaal|summe|gesamt|count)\b", RegexOptions.IgnoreCase)]
    private static partial Regex Total();

    [GeneratedRegex("^(all.day|ganztägig)$", RegexOptions.IgnoreCase)]
    private static partial Regex AllDay();

    [GeneratedRegex("^(n|no|false|0|nein|nee|non|falsch|faux)$", RegexOptions.IgnoreCase)]
    private static partial Regex No();
}
