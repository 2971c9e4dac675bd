using AdaptiveScheduling.History.Cells;

namespace AdaptiveScheduling.History.Visits;

/// <param name="Minutes">How long the service took.</param>
/// <param name="Row">Its row in the file.</param>
/// <param name="Group">The index of its group; 0 without groups.</param>
internal readonly record struct Visit(double Minutes, int Row, int Group);

/// <summary>The visits that a raw log holds under one reading of its conventions.</summary>
internal sealed class VisitList
{
    private readonly ChunkedList<Visit> visits = [];
    private readonly SkipTally skipped = new();
    private readonly List<string> notes = [];
    private readonly OrderedDictionary<int, int> groupsByLabel = [];
    private readonly RawLog log;

    private VisitList(RawLog log, Conventions conventions, LogOptions options)
    {
        (this.log, Conventions) = (log, conventions);
        var durations = log.Duration is null ? null : new DurationColumn(log.Duration, conventions, options, notes);
        var pair = durations is null ? new StartAndEnd(log, conventions, options) : null;
        var starts = pair?.Starts ?? (log.Start is { } times
            ? new MomentColumn(times, log.StartDate, conventions, options, times.Column.Words.Unit)
            : null);
        var days = new DayColumn(log, conventions, options);
        var sorter = new DaySorter(days, startsHaveUnit: starts is { LacksUnit: false }, notes);
        Unit = durations?.Unit ?? pair?.Starts.Unit;
        NoteHowStartsWereRead(starts, options);

        var (total, acrossMidnight) = (0.0, 0);
        for (var index = 0; index < log.RowNumbers.Count; index++)
        {
            var crosses = false;
            var length = durations?.LengthAt(index) ?? pair!.LengthAt(index, out crosses);
            var start = options.NeedsDays ? starts?.At(index) ?? default : default;
            var day = options.NeedsDays ? days.At(index, start) : null;
            var fault = length.Fault
                ?? (IsUnlabelledSum(index, length, total) ? SkipReason.TotalRow
                : options.NeedsDays && day is null ? SkipReason.MissingDay
                : null);
            if (fault is { } reason)
            {
                skipped.Add(reason, log.RowNumbers[index]);
                continue;
            }

            visits.Add(new Visit(length.Minutes, log.RowNumbers[index], GroupOf(index)));
            total += length.Minutes;
            acrossMidnight += crosses ? 1 : 0;
            if (day is { } key)
            {
                sorter.Add(key, start);
                log.Limits.CheckDays(sorter.DayCount);
            }
        }

        if (acrossMidnight > 0)
        {
            notes.Add(
                $"An end earlier than its start was taken to cross midnight, in {Wording.Count(acrossMidnight, "row")}.");
        }

        Days = sorter.Arrange(visits);
    }

    public IReadOnlyList<Visit> Visits => visits;

    /// <summary>In order of time. Empty unless the options ask for days.</summary>
    public IReadOnlyList<Day> Days { get; }

    /// <summary>The groups' names by index. A label that only skipped rows have is not a group.</summary>
    public IReadOnlyList<string> Groups => [.. groupsByLabel.Keys.Select(log.GroupLabels.Names().ElementAt)];

    public Conventions Conventions { get; }

    public Unit? Unit { get; }

    public IReadOnlyList<string> Notes => notes;

    public IReadOnlyList<SkippedRows> Skipped =>
    [
        .. log.Skipped.Entries.Concat(skipped.Entries)
            .GroupBy(entry => entry.Reason)
            .OrderBy(entries => entries.Key)
            .Select(entries => new SkippedRows(
                entries.Key, entries.Sum(entry => entry.Count), [.. entries.SelectMany(entry => entry.Rows).Order()])),
    ];

    private IEnumerable<int> InOrderOfService => Days.SelectMany(day => day.Visits);

    /// <summary>Where day and month could be either way round, reads the log both ways and asks only if it matters.</summary>
    public static VisitList Of(RawLog log, LogOptions options, char? delimiter)
    {
        var conventions = Conventions.Of(log, options, delimiter);
        var list = new VisitList(log, conventions, options);
        if (conventions.DoubtfulDate is not { } date)
        {
            return list;
        }

        var other = new VisitList(log, conventions with { DateOrder = DateOrder.MonthFirst }, options);
        var affected = !list.Visits.SequenceEqual(other.Visits) ? "the durations"
            : !list.InOrderOfService.SequenceEqual(other.InOrderOfService) ? "the order of the days"
            : null;
        if (affected is not null)
        {
            throw Conventions.DateOrderError(
                $"Dates like {date} could have the day or the month first, which changes {affected}. "
                + "Set dateOrder to dayFirst or monthFirst.");
        }

        list.notes.Add($"Dates like {date} were read with the day first. Month first gives the same figures.");
        return list;
    }

    private int GroupOf(int index)
    {
        if (log.Groups.Count == 0)
        {
            return 0;
        }

        groupsByLabel.TryAdd(log.Groups[index], groupsByLabel.Count);
        return groupsByLabel[log.Groups[index]];
    }

    private bool IsUnlabelledSum(int index, Length length, double total) =>
        log.LastRowIsBare && index == log.RowNumbers.Count - 1 && visits.Count > 1
            && Math.Abs(length.Minutes - total) <= 0.005 * total;

    private void NoteHowStartsWereRead(MomentColumn? starts, LogOptions options)
    {
        if (starts is { HoldsSerialDates: true } or { HoldsUnixTimes: true })
        {
            notes.Add($"Numbers like {log.Start!.ExampleOf(ValueKind.Number)} were read as "
                + (starts.HoldsSerialDates ? "spreadsheet serial dates." : $"Unix times, in {starts.Unit!.Name}."));
        }
        else if (options.NeedsDays && log.Day is null && starts is { HoldsNumbers: true })
        {
            throw new LogException(
                LogFault.MissingColumn,
                $"Starts like {log.Start!.ExampleOf(ValueKind.Number)} have no date. Name the column of days with dayColumn.",
                "dayColumn");
        }

        if (options is { NeedsDays: true, TimeZone: null } && log.Day is null
            && (starts!.HoldsUnixTimes || log.Start!.Values.FirstOrDefault(value => value.IsDated).OffsetMinutes == 0))
        {
            notes.Add("The times are in UTC, so days change at midnight UTC. Set timeZone to change them at local midnight.");
        }
    }
}
