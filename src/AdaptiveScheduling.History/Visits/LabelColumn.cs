using AdaptiveScheduling.History.Columns;
using AdaptiveScheduling.History.Files;

namespace AdaptiveScheduling.History.Visits;

/// <summary>Each row's label in one column, as a number. It stops counting once there are too many different ones.</summary>
internal sealed class LabelColumn(Column column, int mostLabels)
{
    public const string Blank = "(blank)";

    private readonly ChunkedList<int> indexes = [];
    private readonly Labels labels = new();
    private int? blank;

    public Column Column => column;

    public bool Overflows => labels.Count > mostLabels;

    public int this[int row] => indexes[row];

    public static string LabelOf(IRow row, Column column) => row[column.Index].Text is { Length: > 0 } label ? label : Blank;

    public void Add(IRow row)
    {
        if (!Overflows)
        {
            var label = LabelOf(row, column);
            indexes.Add(labels.IndexOf(label));
            blank = label == Blank ? indexes[^1] : blank;
        }
    }

    /// <summary>The labels of some rows, numbered afresh: a label that only other rows have is not among them.</summary>
    public Labelling Of(IReadOnlyList<int> rows)
    {
        var renumbered = new OrderedDictionary<int, int>();
        var byPlace = new int[rows.Count];
        for (var place = 0; place < rows.Count; place++)
        {
            renumbered.TryAdd(indexes[rows[place]], renumbered.Count);
            byPlace[place] = renumbered[indexes[rows[place]]];
        }

        return new Labelling(NamesOf(renumbered.Keys), byPlace);
    }

    public IReadOnlyList<string> NamesOf(IEnumerable<int> numbers) => [.. numbers.Select(labels.Names().ElementAt)];

    public bool IsBlank(int row) => indexes[row] == blank;

    public void RequireRoom(string option, string advice)
    {
        if (Overflows)
        {
            throw new LogException(
                LogFault.TooManyGroups,
                $"Column {column.Quoted} has more than {mostLabels:N0} different values. "
                + $"Set {option} to {advice}, or leave it out.",
                option);
        }
    }
}

/// <summary>The visits' servers or clients.</summary>
/// <param name="Names">Each label, by its number.</param>
/// <param name="OfVisit">Each visit's number.</param>
internal sealed record Labelling(IReadOnlyList<string> Names, int[] OfVisit);
