using System.Runtime.InteropServices;

namespace AdaptiveScheduling.History.Visits;

/// <summary>Numbers the labels of a column. Labels that differ only in letter case or a final full stop are the same.</summary>
internal sealed class Labels
{
    private readonly Dictionary<string, int> byKey = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, (int Index, int Uses)> bySpelling = [];

    public int Count => byKey.Count;

    public int IndexOf(string label)
    {
        ref var entry = ref CollectionsMarshal.GetValueRefOrAddDefault(bySpelling, label, out var seen);
        if (!seen)
        {
            var key = label.Length > 1 ? label.TrimEnd('.') : label;
            byKey.TryAdd(key, byKey.Count);
            entry.Index = byKey[key];
        }

        entry.Uses++;
        return entry.Index;
    }

    /// <summary>Each label in its commonest spelling, by index.</summary>
    public string[] Names() =>
    [
        .. bySpelling
            .GroupBy(spelling => spelling.Value.Index)
            .OrderBy(spellings => spellings.Key)
            .Select(spellings => spellings.MaxBy(spelling => spelling.Value.Uses).Key),
    ];
}
