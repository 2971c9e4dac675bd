using AdaptiveScheduling.History.Columns;
using AdaptiveScheduling.History.Files;

namespace AdaptiveScheduling.History.Visits;

/// <summary>
/// The chosen columns of every row, parsed but not yet interpreted: the one date that shows whether days or months come first
/// may be on the last row. Nothing else of the file is kept.
/// </summary>
internal sealed class RawLog
{
    private readonly RowFilter filter;
    private readonly ColumnValues[] columns;

    /// <summary>Starts with the rows that the head has read.</summary>
    public RawLog(TableHead head, Layout layout, LogOptions options, LogLimits limits, bool isText)
    {
        (Layout, Limits, filter) = (layout, limits, new RowFilter(head, layout, isText));
        (Duration, Start, End) = (ValuesOf(layout.Duration), ValuesOf(layout.Start), ValuesOf(layout.End));
        (StartDate, EndDate, Day) = (ValuesOf(layout.StartDate), ValuesOf(layout.EndDate), ValuesOf(layout.Day, DayLabels));
        columns = [.. new[] { Duration, Start, End, StartDate, EndDate, Day }.OfType<ColumnValues>()];
        foreach (var row in head.Rows)
        {
            Add(row);
        }

        ColumnValues? ValuesOf(Column? column, Labels? labels = null) =>
            column is null ? null : new ColumnValues(column, options.DateOrder == DateOrder.YearFirst, labels);
    }

    public Layout Layout { get; }
    public LogLimits Limits { get; }
    public ColumnValues? Duration { get; }
    public ColumnValues? Start { get; }
    public ColumnValues? End { get; }
    public ColumnValues? StartDate { get; }
    public ColumnValues? EndDate { get; }
    public ColumnValues? Day { get; }
    public IReadOnlyList<ColumnValues> Columns => columns;
    public ChunkedList<int> RowNumbers { get; } = [];
    public ChunkedList<int> Groups { get; } = [];
    public Labels GroupLabels { get; } = new();
    public Labels DayLabels { get; } = new();
    public SkipTally Skipped { get; } = new();
    public bool LastRowIsBare { get; private set; }

    public void Add(IRow row)
    {
        Limits.CheckSize(row);
        for (var column = 0; column < row.Width; column++)
        {
            if (row[column] is { IsBlank: false } first)
            {
                if (filter.ReasonToSkip(row, column, first) is { } reason)
                {
                    Skipped.Add(reason, row.Number);
                }
                else
                {
                    Keep(row);
                    LastRowIsBare = column == Layout.Duration?.Index && filter.IsBare(row);
                }

                return;
            }
        }
    }

    private void Keep(IRow row)
    {
        RowNumbers.Add(row.Number);
        foreach (var column in columns)
        {
            column.Add(row);
        }

        Limits.CheckDays(DayLabels.Count);
        if (Layout.Group is { } group)
        {
            Groups.Add(GroupLabels.IndexOf(row[group.Index].Text is { Length: > 0 } label ? label : "(blank)"));
            if (GroupLabels.Count > Limits.MaxGroups)
            {
                throw new LogException(
                    LogFault.TooManyGroups,
                    $"Column {group.Quoted} has more than {Limits.MaxGroups} different values. "
                    + "Set groupColumn to a column with a few kinds of visit, or leave it out.",
                    "groupColumn");
            }
        }
    }
}
