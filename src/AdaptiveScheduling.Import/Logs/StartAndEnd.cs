using AdaptiveScheduling.History;
using AdaptiveScheduling.Import.Cells;

namespace AdaptiveScheduling.Import.Logs;

/// <summary>Takes durations as the time from a start to an end.</summary>
internal sealed class StartAndEnd
{
    // From 23:50 to 00:10 is twenty minutes; from 09:10 to 09:00 is a slip, not a visit of nearly a day.
    private const double LongestAcrossMidnight = SerialTime.Day / 2;

    private readonly MomentColumn ends;

    public StartAndEnd(RawLog log, Conventions conventions, LogOptions options, ICollection<Note> notes)
    {
        var (start, end) = (log.Start!, log.End!);
        var (startUnit, endUnit) = (start.Column.Words.Unit, end.Column.Words.Unit);
        Starts = new MomentColumn(start, log.StartDate, conventions, options, Unit.Of(options.Unit) ?? startUnit ?? endUnit);
        ends = new MomentColumn(end, log.EndDate, conventions, options, Unit.Of(options.Unit) ?? endUnit ?? startUnit);
        foreach (var (values, moments, option) in new[] { (start, Starts, "startColumn"), (end, ends, "endColumn") })
        {
            if (values.CountOf(ValueKind.Date) * 2 > values.Values.Count)
            {
                throw new LogException(
                    LogFault.MissingColumn,
                    $"Dates without a time, like {values.ExampleOf(ValueKind.Date)}, give no durations. "
                    + $"Set {option} to a column with times, or use durationColumn.",
                    option);
            }

            if (moments.LacksUnit)
            {
                throw DurationColumn.NoUnit(values);
            }
        }

        // Seconds since midnight fall in the range of serial dates, but would make each visit last for days.
        if (Starts.HoldsSerialDates && MostLastDays(log))
        {
            throw DurationColumn.NoUnit(start);
        }

        if (start.Column is { PossibleForm: not null, IsCompact: false } && options.CompactTimes is null
            && Starts.Unit is { } unit)
        {
            notes.Add(LogNotes.CountedTimes.With(start.ExampleOf(ValueKind.Number), unit.Name));
        }

        if (end.CountOf(ValueKind.Clock) + end.CountOf(ValueKind.ShortClock) > 0 && LacksAfternoons(log))
        {
            notes.Add(LogNotes.NoAfternoons);
        }
    }

    public MomentColumn Starts { get; }

    public Length LengthAt(int startIndex, int endIndex, out bool crossesMidnight)
    {
        var (start, end) = (Starts.At(startIndex), ends.At(endIndex));
        crossesMidnight = false;
        if (start.Kind == MomentKind.Missing || end.Kind == MomentKind.Missing)
        {
            return Length.Missing;
        }

        var seconds = start.SecondsUntil(end);
        if (double.IsNaN(seconds))
        {
            return Length.Unreadable;
        }

        if (start.Kind == MomentKind.TimeOfDay || end.Kind == MomentKind.TimeOfDay)
        {
            seconds = end.SinceMidnight - start.SinceMidnight;
            crossesMidnight = seconds < 0 && seconds + SerialTime.Day is > 0 and <= LongestAcrossMidnight;
            seconds += crossesMidnight ? SerialTime.Day : 0;
        }

        // The difference of two large numbers carries noise below a millisecond.
        return Length.Of(Math.Round(seconds, 3) / 60);
    }

    private static bool LacksAfternoons(RawLog log)
    {
        const double Hour = 3600;
        var rows = Enumerable.Range(0, log.RowNumbers.Count).Select(index => (Start: log.Start![index], End: log.End![index]));
        return rows.All(row => !row.End.IsClock || row.End.Amount < 13 * Hour)
            && rows.Any(row => row.Start is { IsClock: true, Amount: >= 12 * Hour }
                && row.End is { IsClock: true, Amount: >= Hour and < 3 * Hour });
    }

    private bool MostLastDays(RawLog log) =>
        Enumerable.Range(0, log.RowNumbers.Count).Count(index => LengthAt(index, index, out _).Minutes >= SerialTime.Day / 60) * 2
        > log.RowNumbers.Count;
}
