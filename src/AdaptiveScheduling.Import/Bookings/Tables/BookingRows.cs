using AdaptiveScheduling.Import.Cells;
using AdaptiveScheduling.Import.Columns;
using AdaptiveScheduling.Import.Files;
using AdaptiveScheduling.Import.Words;
using NodaTime;

namespace AdaptiveScheduling.Import.Bookings.Tables;

/// <summary>Turns the rows of a list into bookings, under one order of day and month.</summary>
internal sealed class BookingRows
{
    private readonly BookingColumns columns;
    private readonly ListLengths? lengths;
    private readonly BookingOptions options;
    private readonly bool yearFirst;
    private readonly int width;
    private readonly ListClock clock;
    private readonly ListServers servers;
    private readonly ListProgress progress;

    /// <summary>The name last seen in each column of a diary's grid.</summary>
    private readonly Dictionary<Column, string?> namesAbove = [];

    public BookingRows(ListHead head, BookingColumns columns, ListLengths? lengths, BookingOptions options, DateOrder order)
    {
        (this.columns, this.lengths, this.options) = (columns, lengths, options);
        (yearFirst, width) = (order == DateOrder.YearFirst, head.MostCells);
        Days = new BookingDates(options, "row");
        clock = new ListClock(options, order, columns.Time);
        Dates = new ListDates(options.Date, order, clock);
        (servers, progress) = (new ListServers(columns, Days.NoteBook), new ListProgress(columns, options, clock, Days.NoteBook));
    }

    public BookingDates Days { get; }

    public ListDates Dates { get; }

    public void Add(IRow row)
    {
        var cell = columns.Time.In(row);
        if ((BookedTime.Of(cell, takesNumbers: true, yearFirst) ?? AnyTime(row)) is not { } time)
        {
            AddUntimed(row);
        }
        else if (Enumerable.Range(0, row.Width).Skip(width).Any(column => !row[column].IsBlank))
        {
            Days.Skip(BookingSkip.ExtraCells, row.Number);
        }
        else
        {
            Dates.Take(time.Start.IsDated ? cell : CellOf(row, Field.Date), row);
            servers.Follow(row);
            Add(row, time);
        }
    }

    /// <summary>Takes a date or a server on a line of its own, which reports put above its bookings.</summary>
    public bool TakeTitle(IRow row, bool isAboveHeader)
    {
        // Commas part "Monday, March 9, 2026" into cells. Among the bookings, other words beside a date may be a name.
        var cells = FilledCells(row);
        var title = new Cell(string.Join(", ", cells.Select(cell => cell.Text)));
        var isTitle = isAboveHeader || cells.Count == 1 || title.Read(yearFirst).Kind == ValueKind.Date;
        if (isTitle && columns.Wants(Field.Date) && Dates.TakeTitle(title, row))
        {
            if (columns[Field.Date] is null && !columns.Time.HoldsDatedTimes)
            {
                Days.NoteBook.Add(Notes.DateFromTitle, row.Number);
            }

            return true;
        }

        return cells.Count == 1 && servers.TakeTitle(title);
    }

    private static List<Cell> FilledCells(IRow row) =>
        [.. Enumerable.Range(0, row.Width).Select(column => row[column]).Where(cell => cell.Text.Any(char.IsLetterOrDigit))];

    private void AddUntimed(IRow row)
    {
        if (FilledCells(row) is not [var first, ..] || TakeTitle(row, isAboveHeader: false))
        {
            return;
        }

        var reason = ReasonForNoTime(row, first);
        if (reason is not (BookingSkip.RepeatedHeader or BookingSkip.TotalRow))
        {
            Dates.Take(CellOf(row, Field.Date), row);
        }

        Days.Skip(reason, row.Number);
    }

    private void Add(IRow row, BookedTime time)
    {
        if (Dates.Current is not { } date)
        {
            Days.Skip(BookingSkip.UnreadableTime, row.Number);
        }
        else if (clock.InstantOf(time.Start, date) is not { } start)
        {
            Days.Skip(BookingSkip.UnreadableTime, row.Number);
            Days.NoteBook.Add(Notes.SkippedTime.With(options.Zone.Id), row.Number);
        }
        else if (Days.Admits(start, row.Number))
        {
            var slot = new Booking(row.Number, start) { Minutes = MinutesOf(row, time, start, date) };
            var bookings = columns.Diaries.Count > 0 ? InDiaries(row, slot) : [BookingOf(row, slot, date)];
            bookings.ForEach(booking => Days.Add(booking));
            clock.DoubtsOn(columns.Time.In(row), time.Start, date).ForEach(doubt => Days.NoteBook.Add(doubt, row.Number));
        }
    }

    private Booking BookingOf(IRow row, Booking slot, LocalDate date)
    {
        var (name, id, kind) = (NameOf(row), columns[Field.Id]?.TextIn(row), columns[Field.Kind]?.TextIn(row));
        var booking = progress.Follow(slot, row, date) with
        {
            SourceId = id,
            Name = name,
            Title = name.Length > 0 ? name : kind,
            Server = servers.Of(row),
            Kind = kind,
            Contact = options.Contacts ? ContactOf(row) : null,
            Stop = columns.Round?.StopOf(row, clock, date, Days.NoteBook),
        };
        var isEmptySlot = columns[Field.Name] is not null && name.Length == 0 && id is null && booking.Stop?.Address is null;
        return isEmptySlot && booking.Status != Status.Blocked ? booking with { Status = Status.Free } : booking;
    }

    /// <summary>
    /// A stop without a window may be visited at any time, and is listed with the round's first.
    /// </summary>
    private BookedTime? AnyTime(IRow row)
    {
        if (columns.Round is not { HasTimes: false } || columns.Time.TextIn(row) is not null || FilledCells(row).Count < 2
            || Phrase.MentionsTotal(FilledCells(row)[0].Text))
        {
            return null;
        }

        Days.NoteBook.AddIf(columns.Time.IsInFile, Notes.NoWindow, row.Number);
        var earliest = columns.Time.Times.Values.Where(time => time.IsQuantity).Select(time => time.Amount % SerialTime.Day)
            .DefaultIfEmpty().Min();
        return new BookedTime(new Value(ValueKind.Clock, earliest), null);
    }

    /// <summary>A name that fills several slots in a row is one long visit.</summary>
    private List<Booking> InDiaries(IRow row, Booking slot)
    {
        var bookings = new List<Booking>();
        foreach (var diary in columns.Diaries)
        {
            var name = diary.TextIn(row);
            if (name is not null && name.Any(char.IsLetter) && name != namesAbove.GetValueOrDefault(diary))
            {
                bookings.Add(slot with { Name = name, Title = name, Server = diary.Header });
            }
            else if (name is null)
            {
                Days.AddEmptySlot(slot.Start, diary.Header);
            }

            namesAbove[diary] = name;
        }

        return bookings;
    }

    /// <summary>A column headed "Contact" may hold either.</summary>
    private BookedContact ContactOf(IRow row)
    {
        var texts = columns.ContactColumns.Select(column => (Column: column, Text: column.TextIn(row)))
            .Where(each => each.Text is not null);
        var areEmails =
            texts.ToLookup(each => each.Column.Heading == Heading.Email || each.Text!.Contains('@'), each => each.Text);
        return new()
        {
            Phone = areEmails[false].FirstOrDefault(),
            Email = areEmails[true].FirstOrDefault(),
            Language = columns[Field.Language]?.TextIn(row),
        };
    }

    private string NameOf(IRow row)
    {
        var name = CellOf(row, Field.Name).Text is var text && text.Any(char.IsLetterOrDigit) ? text : "";
        var given = columns.GivenName?.In(row).Text ?? "";
        return name.Split(' ', ',').Contains(given) ? name : $"{given} {name}".Trim();
    }

    private double? MinutesOf(IRow row, BookedTime time, Instant start, LocalDate date)
    {
        if (lengths?.MinutesOf(CellOf(row, Field.Length)) is { } minutes)
        {
            return minutes;
        }

        var cell = CellOf(row, Field.End);
        var end = cell.Read() is { IsClock: true, Amount: SerialTime.Day } midnight
            ? midnight
            : BookedTime.Of(cell, takesNumbers: true, yearFirst)?.Start
                ?? (columns.Round?.Window == columns.Time ? null : time.End);
        return end is { } given ? clock.LengthOf(start, given, date)?.TotalMinutes : null;
    }

    private BookingSkip ReasonForNoTime(IRow row, Cell first)
    {
        var time = columns.Time.In(row);
        return !time.IsBlank && time.Text == columns.Time.Header ? BookingSkip.RepeatedHeader
            : Phrase.MentionsTotal(first.Text) ? BookingSkip.TotalRow
            : time.Read(yearFirst).Kind == ValueKind.Date || new Phrase(time.Text).Is(Concept.AllDay) ? BookingSkip.AllDay
            : time.Read().Kind == ValueKind.Missing ? BookingSkip.MissingTime
            : BookingSkip.UnreadableTime;
    }

    private Cell CellOf(IRow row, Field field) => columns[field]?.In(row) ?? default;
}
