using AdaptiveScheduling.History.Cells;
using ExcelDataReader;
using ExcelDataReader.Exceptions;

namespace AdaptiveScheduling.History.Files;

/// <summary>
/// The rows of one sheet at a time. A workbook's directory is at its end, so the packed file is held in memory.
/// </summary>
internal sealed class WorkbookRows : IRowReader
{
    private const long MaxCells = 250_000_000;

    private readonly IExcelDataReader reader;
    private readonly Dictionary<int, (int LastRow, Cell Cell)> mergedDown = [];
    private ILookup<int, CellRange> mergesByRow = Array.Empty<CellRange>().ToLookup(range => range.FromRow);

    private WorkbookRows(IExcelDataReader reader)
    {
        this.reader = reader;
        var sheets = new List<(string, bool)>();
        for (var more = reader.ResultsCount > 0; more; more = reader.NextResult())
        {
            sheets.Add((reader.Name, reader.VisibleState is null or "visible"));
        }

        Sheets = sheets;
    }

    public IReadOnlyList<(string Name, bool IsVisible)> Sheets { get; }

    public int Number { get; private set; }

    public int Width => reader.FieldCount;

    public Cell this[int column] => column >= Width ? default : reader.GetValue(column) switch
    {
        null => mergedDown.TryGetValue(column, out var merge) && Number <= merge.LastRow ? merge.Cell : default,
        string text => new Cell(text),
        double number => new Cell(new Value(ValueKind.Number, number)),
        int number => new Cell(new Value(ValueKind.Number, number)),
        TimeSpan span => new Cell(new Value(ValueKind.Clock, Math.Round(span.TotalSeconds, 3))),
        DateTime time => new Cell(ValueOf(time, column)),
        var other => new Cell(other.ToString()),
    };

    public static async Task<WorkbookRows> OpenAsync(UploadStream upload, FileFormat format, CancellationToken cancellation)
    {
        var file = await BlockStream.CopyAsync(upload, cancellation);
        TextEncodings.RegisterCodePages();
        try
        {
            if (format == FileFormat.Xlsx)
            {
                WorkbookArchive.Check(file);
            }

            file.Position = 0;
            return new WorkbookRows(ExcelReaderFactory.CreateReader(file));
        }
        catch (Exception exception) when (exception is not (LogException or OutOfMemoryException))
        {
            throw Unreadable(exception);
        }
    }

    /// <summary>Puts the cursor before the first row of a sheet.</summary>
    public void MoveTo(int sheet)
    {
        reader.Reset();
        for (var i = 0; i < sheet; i++)
        {
            reader.NextResult();
        }

        if ((long)reader.RowCount * reader.FieldCount > MaxCells)
        {
            throw new LogException(
                LogFault.UnpacksTooLarge,
                $"Sheet {Wording.Quote(reader.Name)} spans {reader.RowCount:N0} rows by {reader.FieldCount:N0} columns, "
                + $"over {MaxCells:N0} cells. Delete the unused rows and columns, or save the sheet as CSV.");
        }

        Number = 0;
        mergedDown.Clear();
        mergesByRow = (reader.MergeCells ?? []).Where(range => range.ToRow > range.FromRow).ToLookup(range => range.FromRow);
    }

    public ValueTask<bool> ReadAsync()
    {
        try
        {
            if (!reader.Read())
            {
                return new(false);
            }
        }
        catch (Exception exception) when (exception is not OutOfMemoryException)
        {
            throw Unreadable(exception);
        }

        // A date or a type merged down over several visits belongs to each of them; a merged number is counted once.
        foreach (var range in mergesByRow[Number++].Where(range => range.FromColumn >= 0))
        {
            if (this[range.FromColumn] is var cell && cell.Read().Kind is not (ValueKind.Number or ValueKind.Clock))
            {
                mergedDown[range.FromColumn] = (range.ToRow + 1, cell);
            }
        }

        return new(true);
    }

    public void Dispose() => reader.Dispose();

    private Value ValueOf(DateTime time, int column)
    {
        // A time without a date falls on day zero of the workbook's calendar, which starts in 1900 or in 1904.
        if (time.Year <= 1904)
        {
            var dayZero = time.Year == 1904 ? new DateTime(1904, 1, 1) : new DateTime(1899, 12, 31);
            return new Value(ValueKind.Clock, Math.Round((time - dayZero).TotalSeconds, 3));
        }

        var showsTime = time.TimeOfDay != TimeSpan.Zero || reader.GetNumberFormatString(column).AsSpan().ContainsAny('h', 'H');
        return new Value(showsTime ? ValueKind.DateTime : ValueKind.Date, Timeline.SecondsOf(time));
    }

    // A damaged file makes the library throw whatever its parsing trips over, so no narrower catch would do.
    private static LogException Unreadable(Exception exception) => new(
        LogFault.UnreadableFile,
        exception is InvalidPasswordException
            ? "The workbook is protected by a password. Save a copy without one."
            : "The file is not a readable Excel workbook: it may be damaged or cut short. Save it again as .xlsx or CSV.");
}
