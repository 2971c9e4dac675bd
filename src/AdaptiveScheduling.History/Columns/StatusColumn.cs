using AdaptiveScheduling.History.Cells;

namespace AdaptiveScheduling.History.Columns;

/// <summary>A column that says what became of a booking: in words, or as a tick under a header such as "Cancelled".</summary>
/// <param name="Column">The column.</param>
/// <param name="Read">What one of its labels says.</param>
/// <param name="ShowsNoShows">Whether a no-show would appear in it, so that finding none means that there were none.</param>
internal sealed record StatusColumn(Column Column, Func<string, Attendance?> Read, bool ShowsNoShows)
{
    private static readonly Terms No = new(names: "no n false f nein nee non falsch нет 否 notcancelled notcanceled");
    private static readonly Terms StatusWord = new("status");

    private static readonly Terms Flags = new(
        names: "noshow dna didnotattend missed absent cancel cancelled canceled cancellation storniert walkin");

    public static List<StatusColumn> Find(TableHead head, LogOptions options) =>
        head.Declines(options.StatusColumn) ? []
        : head.Named(options.StatusColumn, "statusColumn") is { } named ? [AsFlag(named) ?? new(named, StatusWords.Of, true)]
        : [.. head.Columns.Select(column => Found(column, head)).OfType<StatusColumn>()];

    private static StatusColumn? Found(Column column, TableHead head)
    {
        if (column.Words.Says(Vocabulary.OtherStatus))
        {
            return null;
        }

        if (AsFlag(column) is { } flag)
        {
            return HoldsCounts(column) ? null : flag;
        }

        // "State" may as well be part of an address.
        var labels = column.Kind == ValueKind.Text ? head.LabelsOf(column).Distinct().ToList() : [];
        if (column.Words.SaysOnly(Vocabulary.Status) && column.Kind is ValueKind.Text or ValueKind.Missing
            && (column.Words.Says(StatusWord) || labels.Any(label => StatusWords.Of(label) is not null)))
        {
            return new(column, StatusWords.Of, true);
        }

        var said = labels.Select(StatusWords.OfExact).OfType<Attendance>().ToList();
        return said.Count > 0 ? new(column, StatusWords.OfExact, said.Contains(Attendance.NoShow)) : null;
    }

    private static StatusColumn? AsFlag(Column column)
    {
        if (Flags.Include(column.Words.Core) && StatusWords.Of(column.Words.Core) is { } meaning)
        {
            return new(column, label => IsTicked(label) == true ? meaning : null, meaning == Attendance.NoShow);
        }

        return column.Words.SaysOnly(Vocabulary.Attended) && !column.HoldsTimes
            ? new(column, label => IsTicked(label) == false ? Attendance.NoShow : StatusWords.Of(label), true)
            : null;
    }

    /// <summary>Anything but a blank or a no is a tick: an x, the date of the cancellation, its reason.</summary>
    private static bool? IsTicked(string label) => new Cell(label).Read() switch
    {
        { Kind: ValueKind.Missing } => null,
        { Kind: ValueKind.Number } number => number.Amount != 0,
        _ => !No.AreIn(HeaderWords.Split(label)),
    };

    // How often this client has stayed away says nothing of this visit.
    private static bool HoldsCounts(Column column) =>
        column.Kind == ValueKind.Number && column.Sample.Amounts.Any(number => number is not (0 or 1 or -1));
}
