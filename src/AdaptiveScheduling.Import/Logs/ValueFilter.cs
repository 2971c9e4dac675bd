using AdaptiveScheduling.History;
using AdaptiveScheduling.Import.Cells;
using AdaptiveScheduling.Import.Columns;
using AdaptiveScheduling.Import.Files;

namespace AdaptiveScheduling.Import.Logs;

/// <summary>Applies keep or drop.</summary>
internal sealed class ValueFilter
{
    private const int ValuesShown = 20;

    private readonly Column column;
    private readonly bool keeps;
    private readonly string whole;
    private readonly HashSet<string> wanted = new(StringComparer.OrdinalIgnoreCase);
    private readonly HashSet<string> matched = new(StringComparer.OrdinalIgnoreCase);
    private readonly HashSet<string> others = new(StringComparer.OrdinalIgnoreCase);

    public ValueFilter(Column column, RowChoice choice)
    {
        // The commas may be part of one value, as in "Smith, J".
        (this.column, keeps, whole) = (column, choice.Keeps, CleanText.Of(choice.Values));
        wanted.UnionWith([whole, .. Parts]);
    }

    /// <summary>Names the values that no row has, since a slip in one would otherwise pass unseen.</summary>
    public Note? Note => matched.Contains(whole) || Parts.Where(part => !matched.Contains(part)).ToList() is not [_, ..] unseen
        ? null
        : LogNotes.UnmatchedFilter.With(Wording.List(unseen), column.Quoted, Wording.List(matched.Concat(others)));

    private IEnumerable<string> Parts => whole.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);

    public bool Passes(IRow row)
    {
        var label = LabelColumn.LabelOf(row, column);
        var matches = wanted.Contains(label);
        if (matches || others.Count < ValuesShown)
        {
            (matches ? matched : others).Add(label);
        }

        return matches == keeps;
    }
}
