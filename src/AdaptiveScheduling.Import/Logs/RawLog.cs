using AdaptiveScheduling.History;
using AdaptiveScheduling.History.Visits;
using AdaptiveScheduling.Import.Columns;
using AdaptiveScheduling.Import.Files;
using AdaptiveScheduling.Import.Logs.Layouts;
using AdaptiveScheduling.Import.Words;

namespace AdaptiveScheduling.Import.Logs;

/// <summary>
/// The chosen columns of every row, parsed but not yet interpreted: the one date that shows whether days or months come first
/// may be on the last row. Nothing else of the file is kept.
/// </summary>
internal sealed class RawLog
{
    private readonly RowFilter filter;
    private readonly ColumnValues[] valueColumns;
    private readonly LabelColumn[] labelColumns;
    private readonly StatusTally[] statuses;
    private readonly ChunkedList<Status> attendances = [];
    private readonly bool filtersOnStatus;
    private readonly LogOptions options;

    /// <summary>Starts with the rows that the head has read.</summary>
    public RawLog(TableHead head, Layout layout, LogOptions options, LogLimits limits, bool isText)
    {
        (Layout, Limits, this.options, filter) = (layout, limits, options, new RowFilter(head, layout, isText));
        var read = new Dictionary<Column, ColumnValues>();
        Day = layout.Day is null ? null : new ColumnValues(layout.Day, options.DateOrder == DateOrder.YearFirst, DayLabels);
        (Duration, Start, End) = (ValuesOf(layout.Duration), ValuesOf(layout.Start), ValuesOf(layout.End));
        (StartDate, EndDate) = (ValuesOf(layout.StartDate), ValuesOf(layout.EndDate));
        (Booked, FirstBooked, Arrival) = (ValuesOf(layout.Booked), ValuesOf(layout.FirstBooked), ValuesOf(layout.Arrival));
        valueColumns = [.. read.Values.Append(Day).OfType<ColumnValues>().Distinct()];

        Group = layout.Group is null ? null : new LabelColumn(layout.Group, limits.MaxGroups);
        Client = layout.Client is null ? null : new LabelColumn(layout.Client, limits.MaxClients);
        Servers = [.. layout.Servers.Select(column => new LabelColumn(column, limits.MaxGroups))];
        labelColumns = [.. Servers.Append(Group).Append(Client).OfType<LabelColumn>()];

        statuses = [.. layout.Statuses.Select(status => new StatusTally(status))];
        filtersOnStatus = layout.Statuses.Any(status => status.Column == layout.Filter);
        Filter = layout.Filter is null ? null : new ValueFilter(layout.Filter, options.Filter!);
        Events = layout.Events is null ? null : new EventRows(layout.Events);
        foreach (var row in head.Rows)
        {
            Add(row);
        }

        // A column with two roles is held once.
        ColumnValues? ValuesOf(Column? column) =>
            column is null ? null
            : column == layout.Day ? Day
            : read.GetValueOrDefault(column) ?? (read[column] = new(column, options.DateOrder == DateOrder.YearFirst));
    }

    public Layout Layout { get; }
    public LogLimits Limits { get; }
    public ColumnValues? Duration { get; }
    public ColumnValues? Start { get; }
    public ColumnValues? End { get; }
    public ColumnValues? StartDate { get; }
    public ColumnValues? EndDate { get; }
    public ColumnValues? Day { get; }
    public ColumnValues? Booked { get; }
    public ColumnValues? FirstBooked { get; }
    public ColumnValues? Arrival { get; }
    public LabelColumn? Group { get; }
    public LabelColumn? Client { get; }
    public IReadOnlyList<LabelColumn> Servers { get; }
    public ValueFilter? Filter { get; }
    public EventRows? Events { get; }
    public ChunkedList<int> RowNumbers { get; } = [];
    public Labels DayLabels { get; } = new();
    public SkipTally<SkipReason> Skipped { get; } = new();
    public bool LastRowIsBare { get; private set; }

    /// <summary>Doubts on which rows are visits. Whoever filters on the statuses has seen them.</summary>
    public IEnumerable<Note> Notes =>
        statuses.Select(status => filtersOnStatus ? null : status.Note).Append(Filter?.Note).OfType<Note>();

    /// <summary>The columns whose spelling matters: those of the lengths, and perhaps those of the days.</summary>
    public IReadOnlyList<ColumnValues> Columns(bool withDays)
    {
        ColumnValues?[] columns = withDays ? [Duration, Start, End, StartDate, EndDate, Day]
            : Duration is not null ? [Duration]
            : [Start, End, EndDate is null ? null : StartDate, EndDate];
        return [.. columns.OfType<ColumnValues>()];
    }

    public Status StatusAt(int index) => statuses.Length == 0 ? Status.Unknown : attendances[index];

    public void Add(IRow row)
    {
        Limits.CheckSize(row);
        for (var column = 0; column < row.Width; column++)
        {
            if (row[column] is { IsBlank: false } first)
            {
                var attendance = StatusOf(row);
                if ((filter.ReasonToSkip(row, column, first) ?? ReasonToLeaveOut(row, attendance)) is { } reason)
                {
                    Skipped.Add(reason, row.Number);
                }
                else
                {
                    Keep(row, attendance);
                    LastRowIsBare = column == Layout.Duration?.Index && filter.IsBare(row);
                }

                return;
            }
        }
    }

    private Status StatusOf(IRow row)
    {
        var latest = Status.Unknown;
        foreach (var status in statuses)
        {
            latest = status.Of(row) is var said && said > latest ? said : latest;
        }

        // Looking back, whoever was not seen did not come, and a booking that was moved is off.
        return latest switch { Status.NotSeen => Status.NoShow, Status.Moved => Status.Cancelled, _ => latest };
    }

    /// <summary>No-shows stay, for the slots that they held. Keeping only "Completed" must not hide how many they were.</summary>
    private SkipReason? ReasonToLeaveOut(IRow row, Status attendance) =>
        Filter?.Passes(row) == false && !(filtersOnStatus && attendance >= Status.Cancelled) ? SkipReason.FilteredOut
        : attendance == Status.Cancelled ? SkipReason.Cancelled
        : attendance != Status.NoShow && Events?.PhaseOf(row) == Phase.Other ? SkipReason.OtherEvent
        : null;

    private void Keep(IRow row, Status attendance)
    {
        RowNumbers.Add(row.Number);
        foreach (var column in valueColumns)
        {
            column.Add(row);
        }

        foreach (var column in labelColumns)
        {
            column.Add(row);
        }

        foreach (var status in statuses)
        {
            status.Keep(row);
        }

        if (statuses.Length > 0)
        {
            attendances.Add(attendance);
        }

        Events?.Add(row);
        Limits.CheckDays(DayLabels.Count);
        Group?.RequireRoom("groupColumn", "a column with a few kinds of visit");
        Client?.RequireRoom("clientColumn", "a column of clients who come back");
        if (options.ServerColumn is not null && Servers is [var named])
        {
            named.RequireRoom("serverColumn", "a column with a few servers");
        }
    }
}
