using AdaptiveScheduling.History;
using AdaptiveScheduling.Import.Columns;
using AdaptiveScheduling.Import.Files;
using AdaptiveScheduling.Import.Words;

namespace AdaptiveScheduling.Import.Logs;

/// <summary>Reads one column of statuses, and counts the labels of the rows that are kept. Every system has its own.</summary>
internal sealed class StatusTally(StatusColumn status)
{
    // More than this is free text.
    private const int MostLabels = 30;

    private readonly LabelMeanings<Status> meanings = new(status.Read);
    private readonly Dictionary<string, int> kept = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>Names the labels that were taken for visits without being understood, unless they are all there is.</summary>
    public Note? Note
    {
        get
        {
            var unknown = kept.Where(label => meanings.Of(label.Key) < Status.Arrived).OrderByDescending(label => label.Value)
                .ToList();
            var counts = unknown.Select(label => $"{Wording.Quote(label.Key)} ({Wording.Count(label.Value, "row")})");
            return unknown.Count == 0 || kept.Count(label => meanings.Of(label.Key) < Status.NotSeen) < 2
                ? null
                : LogNotes.UnknownStatuses.With(status.Column.Quoted, string.Join(", ", counts));
        }
    }

    public Status Of(IRow row) => meanings.Of(row[status.Column.Index].Text);

    public void Keep(IRow row)
    {
        if (status.HoldsOnlyStatuses && row[status.Column.Index].Text is { Length: > 0 } label
            && (kept.Count < MostLabels || kept.ContainsKey(label)))
        {
            kept[label] = kept.GetValueOrDefault(label) + 1;
        }
    }
}
