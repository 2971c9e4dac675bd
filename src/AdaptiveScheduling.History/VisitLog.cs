using AdaptiveScheduling.History.Files;
using AdaptiveScheduling.History.Visits;

namespace AdaptiveScheduling.History;

/// <summary>A log that has been read: at least two visits, and an account of every row that is not one.</summary>
/// <param name="Visits">In the order of the file.</param>
/// <param name="Groups">The groups' names by index; empty without a group column.</param>
/// <param name="Days">In order of time; empty unless days were asked for.</param>
/// <param name="Skipped">The rows left out.</param>
/// <param name="Columns">The names of all the table's columns.</param>
/// <param name="ReadAs">How the file was read.</param>
/// <param name="Notes">Whatever was assumed in reading it.</param>
internal sealed record VisitLog(
    IReadOnlyList<Visit> Visits,
    IReadOnlyList<string> Groups,
    IReadOnlyList<Day> Days,
    IReadOnlyList<SkippedRows> Skipped,
    IReadOnlyList<string> Columns,
    ReadAs ReadAs,
    IReadOnlyList<string> Notes);

/// <summary>How a file was read. What does not apply to it is null.</summary>
internal sealed record ReadAs
{
    /// <summary>The kind of file, told by its content. csv stands for any delimited text.</summary>
    public FileFormat Format { get; init; }

    /// <summary>The encoding of a text file.</summary>
    public string? Encoding { get; init; }

    /// <summary>The character between the fields of a text file.</summary>
    public char? Delimiter { get; init; }

    /// <summary>The sheet that was read.</summary>
    public string? Sheet { get; init; }

    /// <summary>All the sheets of a workbook.</summary>
    public IReadOnlyList<string> Sheets { get; init; } = [];

    /// <summary>The row that names the columns, from 1. Rows above it were taken as titles.</summary>
    public int? HeaderRow { get; init; }

    /// <summary>The column of durations, unless they were taken from start to end.</summary>
    public string? DurationColumn { get; init; }

    /// <summary>The unit of plain numbers.</summary>
    public string? Unit { get; init; }

    /// <summary>The column of starts.</summary>
    public string? StartColumn { get; init; }

    /// <summary>The column of ends.</summary>
    public string? EndColumn { get; init; }

    /// <summary>The column of groups.</summary>
    public string? GroupColumn { get; init; }

    /// <summary>The column of days, unless they are the starts' dates.</summary>
    public string? DayColumn { get; init; }

    /// <summary>The order of dates such as 03/02/2026.</summary>
    public DateOrder? DateOrder { get; init; }

    /// <summary>The mark before decimals.</summary>
    public DecimalSeparator? DecimalSeparator { get; init; }
}
