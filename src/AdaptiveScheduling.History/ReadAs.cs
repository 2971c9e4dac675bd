using AdaptiveScheduling.History.Files;

namespace AdaptiveScheduling.History;

/// <summary>How a file was read. What does not apply to it is null.</summary>
/// <param name="Format">The kind of file, told by its content. csv stands for any delimited text.</param>
/// <param name="Encoding">The encoding of a text file.</param>
/// <param name="Delimiter">The character between the fields of a text file.</param>
/// <param name="Sheet">The sheet that was read.</param>
/// <param name="Sheets">All the sheets of a workbook.</param>
/// <param name="HeaderRow">The row that names the columns, from 1. Rows above it were taken as titles.</param>
/// <param name="DurationColumn">The column of durations, unless they were taken from start to end.</param>
/// <param name="Unit">The unit of plain numbers.</param>
/// <param name="StartColumn">The column of starts.</param>
/// <param name="EndColumn">The column of ends.</param>
/// <param name="GroupColumn">The column of groups.</param>
/// <param name="DayColumn">The column of days, unless they are the starts' dates.</param>
/// <param name="DateOrder">The order of dates such as 03/02/2026.</param>
/// <param name="DecimalSeparator">The mark before decimals.</param>
public sealed record ReadAs(
    FileFormat Format,
    string? Encoding,
    char? Delimiter,
    string? Sheet,
    IReadOnlyList<string> Sheets,
    int? HeaderRow,
    string? DurationColumn,
    string? Unit,
    string? StartColumn,
    string? EndColumn,
    string? GroupColumn,
    string? DayColumn,
    DateOrder? DateOrder,
    DecimalSeparator? DecimalSeparator)
{
    internal static ReadAs Of(FileFormat format) =>
        new(format, null, null, null, [], null, null, null, null, null, null, null, null, null);
}
