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
