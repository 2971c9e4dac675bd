using AdaptiveScheduling.History;
using AdaptiveScheduling.History.Visits;
using AdaptiveScheduling.Import.Cells;
using AdaptiveScheduling.Import.Words;

namespace AdaptiveScheduling.Import.Logs;

/// <summary>The visits that a raw log holds under one reading of its conventions.</summary>
internal sealed class VisitList
{
    private readonly ChunkedList<double> minutes = [];
    private readonly ChunkedList<int> indexes = [];
    private readonly List<(int Index, DayMark? Day)> noShows = [];
    private readonly List<(int Index, DayMark? Day)> untimed = [];
    private readonly SkipTally<SkipReason> skipped = new();
    private readonly List<Note> notes = [];
    private readonly List<Note> dayNotes = [];
    private readonly RawLog log;

    private VisitList(RawLog log, Conventions conventions, LogOptions options, bool withDays)
    {
        (this.log, Conventions) = (log, conventions);
        var lengths = new Lengths(log, conventions, options, notes);
        (Unit, Times) = (lengths.Unit, new RowTimes(log, lengths.Starts, conventions, options));
        NoteNumbersAsTimes();
        notes.AddRange(conventions.FirstMonth is null ? [] : [LogNotes.NoYears]);
        var days = withDays ? new DayColumn(log, Times.Starts, conventions, options, dayNotes) : null;
        var sorter = days is null ? null : new DaySorter(days, log.Limits, dayNotes);
        var (total, acrossMidnight, blankMidnights) = (0.0, 0, 0);
        for (var index = 0; index < log.RowNumbers.Count; index++)
        {
            var length = lengths.At(index, out var crosses);
            length = double.IsNaN(length.Minutes) && length.Fault is null && !HasCome(index) ? Length.Missing : length;
            var anchor = withDays ? Times.AnchorAt(index) : default;
            var day = days?.At(index, anchor);
            var fault = length.Fault
                ?? (IsUnlabelledSum(index, length, total) ? SkipReason.TotalRow
                : options.NeedsDays && day is null ? SkipReason.MissingDay
                : null);
            if (fault is { } reason)
            {
                Skip(index, reason, day);
                continue;
            }

            minutes.Add(length.Minutes);
            indexes.Add(index);
            sorter?.Add(day, anchor);
            total += length.Minutes;
            acrossMidnight += crosses ? 1 : 0;
            blankMidnights += Times.HasMidnightForBlank(index, anchor) ? 1 : 0;
        }

        if (blankMidnights > 0)
        {
            dayNotes.Add(LogNotes.BlankMidnight.With(blankMidnights));
        }

        if (acrossMidnight > 0)
        {
            notes.Add(LogNotes.AcrossMidnight.With(acrossMidnight));
        }

        Sessions = sorter?.Arrange() ?? [];
    }

    public int Count => minutes.Count;

    /// <summary>How long each visit took. NaN in a log without ends.</summary>
    public ChunkedList<double> Minutes => minutes;

    /// <summary>Each visit's place in the raw log.</summary>
    public IReadOnlyList<int> Indexes => indexes;

    /// <summary>Each no-show's place in the raw log, and its day.</summary>
    public IReadOnlyList<(int Index, DayMark? Day)> NoShows => noShows;

    /// <summary>The same for the clients who came, but whose row has no length.</summary>
    public IReadOnlyList<(int Index, DayMark? Day)> Untimed => untimed;

    /// <summary>In order of time. Empty if the days are not known.</summary>
    public IReadOnlyList<Session> Sessions { get; }

    public RowTimes Times { get; }

    public Conventions Conventions { get; }

    public Unit? Unit { get; }

    public IReadOnlyList<Note> Notes => notes;

    /// <summary>What was assumed about days and the order within them, which leaves the lengths as they are.</summary>
    public IReadOnlyList<Note> DayNotes => dayNotes;

    public IReadOnlyList<SkippedRows> Skipped =>
        [.. log.Skipped.With(skipped).Select(each => new SkippedRows(each.Reason, each.Count, each.Rows))];

    private IEnumerable<int> InOrderOfService => Sessions.SelectMany(session => session.Visits);

    public static VisitList Of(RawLog log, LogOptions options, char? delimiter)
    {
        try
        {
            return Read(log, options, delimiter, log.Layout.HasDays);
        }
        catch (LogException doubt) when (log.Layout.HasDays && !options.InsistsOnDays)
        {
            var list = Read(log, options, delimiter, withDays: false);
            list.dayNotes.Add(LogNotes.NoDays.With(doubt.Message));
            return list;
        }
    }

    /// <summary>Where day and month could be either way round, reads the log both ways and asks only if it matters.</summary>
    private static VisitList Read(RawLog log, LogOptions options, char? delimiter, bool withDays)
    {
        var columns = log.Columns(withDays);
        var conventions = Conventions.Of(columns, options, delimiter).WithYears(columns);
        var list = new VisitList(log, conventions, options, withDays);
        if (conventions.DoubtfulDate is not { } date)
        {
            return list;
        }

        var monthFirst = (conventions with { DateOrder = DateOrder.MonthFirst }).WithYears(columns);
        var other = new VisitList(log, monthFirst, options, options.InsistsOnDays);
        var affected = !list.Minutes.SequenceEqual(other.Minutes) || !list.Indexes.SequenceEqual(other.Indexes) ? "the durations"
            : options.InsistsOnDays && !list.InOrderOfService.SequenceEqual(other.InOrderOfService) ? "the order of the days"
            : null;
        if (affected is not null)
        {
            throw Conventions.DateOrderError(
                $"Dates like {date} could have the day or the month first, which changes {affected}. "
                + "Set dateOrder to dayFirst or monthFirst.");
        }

        list.notes.Add(LogNotes.EitherDateOrder.With(date));
        return list;
    }

    private void Skip(int index, SkipReason reason, DayMark? day)
    {
        var hasCome = reason == SkipReason.MissingDuration && log.Events is null && HasCome(index);
        (hasCome ? untimed : reason == SkipReason.NoShow ? noShows : null)?.Add((index, day));
        skipped.Add(reason, log.RowNumbers[index]);
    }

    /// <summary>In a log of bookings and statuses alone, whoever is not marked otherwise has come.</summary>
    private bool HasCome(int index) => log.StatusAt(index) is >= Status.Arrived and <= Status.WalkIn
        || (log.Layout.StartIsReal && Times.StartAt(index).IsKnown) || Times.HasArrived(index)
        || (log.Layout is { HasLengths: false, StartIsReal: false, Arrival: null } && log.StatusAt(index) == Status.Unknown);

    private bool IsUnlabelledSum(int index, Length length, double total) =>
        log.LastRowIsBare && index == log.RowNumbers.Count - 1 && Count > 1
            && Math.Abs(length.Minutes - total) <= 0.005 * total;

    private void NoteNumbersAsTimes()
    {
        if (Times.Starts is { } starts && (starts.HoldsSerialDates || starts.HoldsUnixTimes))
        {
            var number = log.Start!.ExampleOf(ValueKind.Number);
            notes.Add(starts.HoldsSerialDates
                ? LogNotes.SerialDates.With(number)
                : LogNotes.UnixTimes.With(number, starts.Unit!.Name));
        }
        else if (log.Start is { Column.IsCompact: true } compact && compact.ExampleOf(ValueKind.Clock) is { } example)
        {
            notes.Add(LogNotes.CompactTimes.With(example));
        }
    }
}
