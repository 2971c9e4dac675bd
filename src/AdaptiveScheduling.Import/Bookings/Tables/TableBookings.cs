using AdaptiveScheduling.History;
using AdaptiveScheduling.Import.Cells;
using AdaptiveScheduling.Import.Columns;
using AdaptiveScheduling.Import.Files;
using AdaptiveScheduling.Import.Logs;

namespace AdaptiveScheduling.Import.Bookings.Tables;

/// <summary>Takes the day's bookings from a CSV file, a workbook or pasted rows, in one pass.</summary>
internal sealed class TableBookings(BookingOptions options, LogLimits limits, CancellationToken cancellation)
{
    private readonly List<Note> notes = [];
    private readonly OpenedTable table = new("the bookings");

    public async Task<List<BookingList>> ReadAsync(UploadStream upload, FileFormat format)
    {
        try
        {
            using var rows = format == FileFormat.Csv ? OpenText(upload) : await table.OpenSheetAsync(
                await WorkbookRows.OpenAsync(upload, format, cancellation),
                options.Sheet,
                async sheet => await ReadHeadAsync(sheet) is { } head ? BookingColumns.FitOf(head.Table) : SheetFit.Empty);
            return await ReadAsync(rows);
        }
        catch (LogException exception)
        {
            table.Explain(exception);
            throw;
        }
    }

    private IRowReader OpenText(UploadStream upload)
    {
        var rows = table.OpenText(upload, options.Encoding, cancellation);
        notes.AddRange(options.Sheet is null ? [] : [Notes.UnusedOptions.With("text", "sheet")]);
        if (SpacedRows.Fit(rows))
        {
            table.ReadAs = table.ReadAs! with { Delimiter = ' ' };
            return new SpacedRows(rows);
        }

        return StackedLines.FormOf(rows) is { } form ? new StackedLines(rows, form) : rows;
    }

    private async Task<ListHead?> ReadHeadAsync(IRowReader rows) =>
        await TableHead.SampleAsync(rows, limits, cancellation) is [_, ..] sample ? new ListHead(sample, options, rows) : null;

    private async Task<List<BookingList>> ReadAsync(IRowReader rows)
    {
        var head = await ReadHeadAsync(rows) ?? throw table.Empty;
        table.Take(head.Table);
        var columns = new BookingColumns(head, options);
        notes.AddRange(columns.Remarks);
        var lengths = columns[Field.Length] is { } sample ? new ListLengths(sample, options.Unit, notes) : null;

        // The one date that shows whether days or months come first may be on the last row, so both are followed.
        DateOrder[] orders = options.DateOrder is { } chosen ? [chosen] : [DateOrder.DayFirst, DateOrder.MonthFirst];
        var readings = orders.ToDictionary(order => order, order => new BookingRows(head, columns, lengths, options, order));
        await FeedAsync(head, rows, [.. readings.Values]);

        var settled = Settle(readings);
        var reading = readings[settled ?? orders[0]];
        if (!reading.Dates.AreGiven)
        {
            notes.Add(Notes.NoDates.With($"{options.Date:R}"));
        }

        notes.AddRange(table.Text?.Text.Notes ?? []);
        return reading.Days.Finish(
            ReadAsOf(columns) with { Unit = lengths?.Unit?.Name, DateOrder = settled }, table.Columns, notes);
    }

    private async Task FeedAsync(ListHead head, IRowReader rows, List<BookingRows> readings)
    {
        foreach (var title in head.Table.Titles)
        {
            readings.ForEach(reading => reading.TakeTitle(title, isAboveHeader: true));
        }

        foreach (var row in head.Table.Rows)
        {
            readings.ForEach(reading => reading.Add(row));
        }

        while (await rows.ReadAsync())
        {
            cancellation.ThrowIfCancellationRequested();
            limits.CheckSize(rows);
            var row = head.Shaped(rows);
            readings.ForEach(reading => reading.Add(row));
        }
    }

    /// <summary>The order of day and month, by the file's own proof or else by which one has bookings on the date.</summary>
    private DateOrder? Settle(Dictionary<DateOrder, BookingRows> readings)
    {
        var any = readings.Values.First().Dates;
        var proven = Conventions.DateOrderOf(any.ExampleOf, options.DateOrder);
        if (proven is not null || any.ExampleOf(Spelling.DayOrMonthFirst) is not { } doubtful)
        {
            return options.DateOrder ?? proven;
        }

        // Among many coming dates both orders may give bookings, but a list is for the days ahead and not for months away.
        var (fitting, until) = new[] { options.Date, options.Date.PlusWeeks(2), options.Dates.End }
            .Select(last => (Orders: readings.Keys.Where(order => readings[order].Days.HasAnyUntil(last)).ToList(), Last: last))
            .OrderBy(each => each.Orders.Count != 1)
            .First();
        if (fitting is [var only])
        {
            var note = only == DateOrder.DayFirst ? Notes.DayFirst : Notes.MonthFirst;
            notes.Add(note.With(doubtful, $"{until:R}"));
            return only;
        }

        // On 03/03 both orders give the same bookings.
        var isSame = fitting.Count == 2 && options.Date.Day == options.Date.Month && options.Dates.Length == 1;
        return isSame ? null : throw Conventions.DateOrderError(
            $"The date {doubtful} could have its day or its month first"
            + $"{(fitting.Count == 0 ? $", and neither gives bookings on {options.Date:R}" : "")}. "
            + "Set dateOrder to dayFirst or monthFirst.");
    }

    private BookingsReadAs ReadAsOf(BookingColumns columns) => new(table.ReadAs!.Format)
    {
        Encoding = table.Text?.EncodingName,
        Delimiter = table.ReadAs.Delimiter,
        Sheet = table.ReadAs.Sheet,
        Sheets = table.ReadAs.Sheets,
        HeaderRow = table.ReadAs.HeaderRow,
        OtherColumns = Enum.GetValues<Field>().Where(field => field >= Field.Arrival && columns[field] is not null)
            .ToDictionary(ColumnChooser.KeyOf, field => columns[field]!.Name),
        TimeColumn = columns.Time.IsInFile ? columns.Time.Name : null,
        DateColumn = columns[Field.Date]?.Name,
        NameColumn = columns[Field.Name]?.Name,
        GivenNameColumn = columns.GivenName?.Name,
        ServerColumn = columns[Field.Server]?.Name,
        KindColumn = columns[Field.Kind]?.Name,
        LengthColumn = columns[Field.Length]?.Name,
        EndColumn = columns[Field.End]?.Name,
        StatusColumn = columns.Statuses.FirstOrDefault()?.Column.Name,
        OtherStatusColumns = [.. columns.Statuses.Skip(1).Select(status => status.Column.Name)],
        DiaryColumns = [.. columns.Diaries.Select(sample => sample.Name)],
        IdColumn = columns[Field.Id]?.Name,
    };
}
