using AdaptiveScheduling.History;
using AdaptiveScheduling.Import.Cells;
using AdaptiveScheduling.Import.Logs.Layouts;
using AdaptiveScheduling.Import.Words;

namespace AdaptiveScheduling.Import.Logs;

/// <summary>Each row's length, from whichever columns the log has for it.</summary>
internal sealed class Lengths
{
    private readonly RawLog log;
    private readonly DurationColumn? durations;
    private readonly StartAndEnd? pair;
    private readonly int[]? partners;

    public Lengths(RawLog log, Conventions conventions, LogOptions options, ICollection<Note> notes)
    {
        this.log = log;
        durations = log.Duration is null ? null : new DurationColumn(log.Duration, conventions, options, notes);
        pair = durations is null && log.End is not null ? new StartAndEnd(log, conventions, options, notes) : null;
        partners = log.Events?.Pair(pair!.Starts);
    }

    /// <summary>Null where the lengths have a column of their own.</summary>
    public MomentColumn? Starts => pair?.Starts;

    public Unit? Unit => durations?.Unit ?? pair?.Starts.Unit;

    public Length At(int index, out bool crossesMidnight)
    {
        crossesMidnight = false;
        return log.StatusAt(index) == Status.NoShow ? new Length(0, SkipReason.NoShow)
            : durations is not null ? durations.LengthAt(index)
            : pair is null ? Length.Open
            : partners is null ? pair.LengthAt(index, index, out crossesMidnight)
            : partners[index] == EventRows.Unpaired ? Length.Missing
            : log.Events![index] == Phase.Finish ? new Length(0, SkipReason.FinishRow)
            : pair.LengthAt(index, partners[index], out crossesMidnight);
    }
}
