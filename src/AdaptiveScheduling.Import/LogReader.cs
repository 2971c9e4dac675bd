using AdaptiveScheduling.History;
using AdaptiveScheduling.History.Visits;
using AdaptiveScheduling.Import.Cells;
using AdaptiveScheduling.Import.Columns;
using AdaptiveScheduling.Import.Files;
using AdaptiveScheduling.Import.Files.Calendars;
using AdaptiveScheduling.Import.Logs;
using AdaptiveScheduling.Import.Logs.Layouts;

namespace AdaptiveScheduling.Import;

/// <summary>Reads an upload in one pass: bytes to rows, rows to the values of a few columns, and those to visits.</summary>
internal sealed class LogReader(LogOptions options, LogLimits limits, CancellationToken cancellation)
{
    private readonly List<Note> notes = [];
    private readonly OpenedTable table = new("the log");

    private ReadAs ReadAs { get => table.ReadAs!; set => table.ReadAs = value; }

    /// <exception cref="LogException">The file is too large, unreadable or ambiguous.</exception>
    public static async Task<LogFile> ReadAsync(
        Stream file, LogOptions options, LogLimits limits, CancellationToken cancellation)
    {
        var reader = new LogReader(options, limits, cancellation);
        try
        {
            using var rows = await reader.OpenAsync(await CalendarArchive.OpenAsync(file, limits, cancellation));
            return await reader.ReadAsync(rows);
        }
        catch (LogException exception)
        {
            reader.table.Explain(exception);
            throw;
        }
    }

    private async Task<IRowReader> OpenAsync(UploadStream upload)
    {
        var format = FileFormats.Of(upload.Head.Span);
        if (format == FileFormat.ICalendar)
        {
            ReadAs = ReadAs.Of(format);
            var calendar = await CalendarRows.OpenAsync(upload, options, cancellation);
            notes.AddRange(calendar.Notes);
            return calendar;
        }

        if (format == FileFormat.Csv)
        {
            notes.AddRange(options.Sheet is null ? [] : [LogNotes.NoSheets]);
            return table.OpenText(upload, options.Encoding, cancellation);
        }

        var workbook = await WorkbookRows.OpenAsync(upload, format, cancellation);
        return await table.OpenSheetAsync(workbook, options.Sheet, async rows => await ReadHeadAsync(rows) switch
        {
            null => SheetFit.Empty,
            var head when !head.Columns.Any(column => column.Kind > ValueKind.Text) => SheetFit.Text,
            var head => new LayoutChooser(head, options).LooksLikeLog ? SheetFit.Likely : SheetFit.Table,
        });
    }

    /// <summary>Null if all rows are blank.</summary>
    private async Task<TableHead?> ReadHeadAsync(IRowReader reader)
    {
        var rows = await TableHead.SampleAsync(reader, limits, cancellation);
        var head = rows is [] ? null : new TableHead(rows, HeaderRow.Find(rows, options.NamedColumns), options.Columns);
        head?.Columns = CompactTimes.Recognise(head, options);
        return head;
    }

    private async Task<LogFile> ReadAsync(IRowReader rows)
    {
        var head = await ReadHeadAsync(rows) ?? throw table.Empty;
        table.Take(head);
        if (head.Rows.Count == 0)
        {
            throw new LogException(LogFault.NoRows, "The file has no rows below its header.");
        }

        var chooser = new LayoutChooser(head, options);
        var layout = chooser.Complete(ChooseSource(head));
        ReadAs = ReadAs.With(layout) with { Pooled = options.Pooled };
        var raw = new RawLog(head, layout, options, limits, rows is TextRows);
        while (await rows.ReadAsync())
        {
            cancellation.ThrowIfCancellationRequested();
            raw.Add(rows);
        }

        // Frees a workbook's memory before the visits take theirs.
        rows.Dispose();
        var list = VisitList.Of(raw, options, ReadAs.Delimiter);
        ReadAs = ReadAs with
        {
            Encoding = table.Text?.EncodingName,
            Unit = list.Unit?.Name,
            DateOrder = list.Conventions.DateOrder,
            DecimalSeparator = list.Conventions.DecimalSeparator,
        };
        RequireVisits(list, raw);
        notes.AddRange([.. chooser.Notes, .. raw.Notes]);
        notes.AddRange(table.Text?.Text.Notes ?? []);
        return LogOf(head, list, raw, [.. chooser.Suggestions]);
    }

    private LogFile LogOf(TableHead head, VisitList list, RawLog raw, List<SettlingOption> suggestions)
    {
        var dayNotes = list.DayNotes.ToList();
        var maker = new RecordMaker(raw, list, options, dayNotes, suggestions);
        var log = VisitLog.Of(maker.Records(), maker.Terms);
        if (log.Visits.Count < 2)
        {
            throw new ColumnQuestion(head).NoLengths(log);
        }

        maker.NoteUnplacedNoShows(log);
        ReadAs = ReadAs with { ServerColumn = maker.Servers?.Column.Name };
        notes.AddRange(RepeatedVisits.Note(log.Visits, log.Diary) is { } repeats ? [repeats] : []);
        notes.AddRange([.. list.Notes, .. options.NeedsDays ? dayNotes : []]);
        return new(log, list.Count, list.Skipped, table.Columns, ReadAs, notes.Details(), dayNotes.Details(), suggestions);
    }

    private Layout ChooseSource(TableHead head)
    {
        return new SourceCheck(head, ReadHead, notes).Settle(new SourceChooser(head, options, notes).Choose());

        VisitList ReadHead(Layout layout, TimeUnit? unit)
        {
            var trial = options with { NeedsDays = false, Unit = options.Unit ?? unit };
            return VisitList.Of(
                new RawLog(head, layout, trial, limits, ReadAs.Format == FileFormat.Csv), trial, ReadAs.Delimiter);
        }
    }

    private static void RequireVisits(VisitList list, RawLog raw)
    {
        if (list.Count >= 2)
        {
            return;
        }

        var reasons = list.Skipped.Select(skipped =>
            $" Skipped as {LogException.ChoicesOf(skipped.Reason).Single()}: {Wording.Count(skipped.Count, "row")}, "
            + $"from row {skipped.Rows[0]}.").Append(raw.Filter?.Note is { } unmatched ? $" {unmatched}" : "");
        var example = (raw.Duration ?? raw.Start)!.ExampleOf(ValueKind.Text) ?? raw.End?.ExampleOf(ValueKind.Text);
        throw new LogException(
            LogFault.NoRows,
            $"{raw.Layout.Source} gives {Wording.Count(list.Count, "usable visit")}, and at least 2 are needed."
            + string.Concat(reasons) + (example is null ? "" : $" {example} is not a number or a time."),
            list.Skipped.Any(skipped => skipped.Reason == SkipReason.MissingDay) ? "dayColumn"
            : raw.Filter?.Note is not null ? "filterColumn"
            : raw.Duration is null ? "startColumn"
            : "durationColumn");
    }
}
