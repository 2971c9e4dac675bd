using AdaptiveScheduling.History;
using AdaptiveScheduling.History.Backtesting;
using AdaptiveScheduling.History.Visits;
using AdaptiveScheduling.Import.Logs;

namespace AdaptiveScheduling.Import;

/// <summary>A log that has been read: its visits, and an account of every row that is not one.</summary>
/// <param name="Log">The visits, in the order of the file.</param>
/// <param name="RowsUsed">The rows that are visits, also where they have no length.</param>
/// <param name="Skipped">The rows left out.</param>
/// <param name="Columns">The names of all the table's columns.</param>
/// <param name="ReadAs">How the file was read.</param>
/// <param name="Notes">Whatever was assumed in reading it.</param>
/// <param name="DayNotes">Whatever was assumed about its days. For a backtest, <paramref name="Notes"/> has it too.</param>
/// <param name="Suggestions">Options that would teach more.</param>
internal sealed record LogFile(
    VisitLog Log,
    int RowsUsed,
    IReadOnlyList<SkippedRows> Skipped,
    IReadOnlyList<string> Columns,
    ReadAs ReadAs,
    IReadOnlyList<NoteDetail> Notes,
    IReadOnlyList<NoteDetail> DayNotes,
    IReadOnlyList<SettlingOption> Suggestions)
{
    /// <exception cref="LogException">The days do not suit a replay. It names the file's columns.</exception>
    public BacktestResult Replay(Backtest backtest, WorkBudget budget)
    {
        try
        {
            return backtest.Run(Log, budget);
        }
        catch (ReplayException refusal)
        {
            throw new LogException(refusal.Fault, refusal.Message, refusal.Option) { Columns = Columns, ReadAs = ReadAs };
        }
    }
}
