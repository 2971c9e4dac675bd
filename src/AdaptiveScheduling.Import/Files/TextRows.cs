using System.Text;
using AdaptiveScheduling.History;
using AdaptiveScheduling.Import.Cells;
using CsvHelper;

namespace AdaptiveScheduling.Import.Files;

/// <summary>The rows of a CSV or TSV file, parsed as the upload arrives.</summary>
internal sealed class TextRows : IRowReader
{
    private const int LongestRow = LogLimits.Megabyte;

    private readonly CsvReader reader;
    private readonly CancellationToken cancellation;
    private bool quoteSwallowsRows;

    public TextRows(UploadStream upload, Encoding? chosenEncoding, CancellationToken cancellation)
    {
        this.cancellation = cancellation;
        Text = new UploadText(upload, chosenEncoding);
        FileFormats.RequirePlainText(Text.Head);
        Delimiter = Delimiters.Detect(Text.Head);

        var text = new StreamReader(upload, Text.Encoding, detectEncodingFromByteOrderMarks: false, bufferSize: 32 * 1024);
        reader = CsvReader.Create(text, Delimiters.OptionsFor(Delimiter) with
        {
            MaxRecordSize = LongestRow,
            OnMalformedRecord = record => quoteSwallowsRows |= record.Reason != CsvMalformedReason.StrayQuote
                && record.RawRecord.AsSpan().TrimEnd().ContainsAny('\r', '\n'),
        });
    }

    public char Delimiter { get; }

    public UploadText Text { get; }

    public string EncodingName => Text.EncodingName;

    public int Number { get; private set; }

    public int Width => reader.FieldCount;

    public Cell this[int column] => column < reader.FieldCount ? new Cell(reader.GetString(column)) : default;

    /// <summary>A field with its spaces, which a cell reduces to one.</summary>
    public string AsWritten(int column) => reader.GetString(column);

    public async ValueTask<bool> ReadAsync()
    {
        Number++;
        try
        {
            var found = await reader.ReadAsync(cancellation);
            return !quoteSwallowsRows ? found : throw new LogException(
                LogFault.UnreadableFile,
                $"Row {Number} opens a quote (\") that it does not close, which hides the rows after it. Close or remove it.");
        }
        catch (CsvFormatException)
        {
            throw new LogException(
                LogFault.UnreadableFile, $"Row {Number} runs on for more than 1 MB. Look for a quote (\") that is not closed.");
        }
    }

    public void Dispose() => reader.Dispose();
}
