using AdaptiveScheduling.History.Visits;

namespace AdaptiveScheduling.History;

/// <summary>A log that has been read: at least two visits, and an account of every row that is not one.</summary>
/// <param name="Visits">In the order of the file.</param>
/// <param name="Groups">The groups' names by index; empty without a group column.</param>
/// <param name="Diary">Their days, times, servers and clients.</param>
/// <param name="Skipped">The rows left out.</param>
/// <param name="Columns">The names of all the table's columns.</param>
/// <param name="ReadAs">How the file was read.</param>
/// <param name="Notes">Whatever was assumed in reading it.</param>
/// <param name="DayNotes">Whatever was assumed about its days. For a backtest, <paramref name="Notes"/> has it too.</param>
/// <param name="Suggestions">Options that would teach more.</param>
internal sealed record VisitLog(
    IReadOnlyList<Visit> Visits,
    IReadOnlyList<string> Groups,
    Diary Diary,
    IReadOnlyList<SkippedRows> Skipped,
    IReadOnlyList<string> Columns,
    ReadAs ReadAs,
    IReadOnlyList<string> Notes,
    IReadOnlyList<string> DayNotes,
    IReadOnlyList<SettlingOption> Suggestions)
{
    public IReadOnlyList<Day> Days => Diary.Days;

    public IEnumerable<Visit> VisitsOf(Day day) => day.Visits.Select(index => Visits[index]);

    public int CountOf(SkipReason reason) => Skipped.FirstOrDefault(skipped => skipped.Reason == reason)?.Count ?? 0;
}
