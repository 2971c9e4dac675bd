using System.Text.RegularExpressions;
using AdaptiveScheduling.History.Cells;
using AdaptiveScheduling.History.Files;

namespace AdaptiveScheduling.History.Bookings.Tables;

/// <summary>Splits lines as people type them, such as "9:00 Ann Lee - Dr Rao", into cells with the time first.</summary>
internal static partial class PastedLines
{
    private const string Date = @"(\d{1,4}[-./]\d\d?[-./]\d{2,4},? )?";
    private const string Half = @" ?([ap]m|[ap]\.m\.|uhr)(?!\w)";
    private const string Clock = $@"\d\d?(([:.h]\d\d){{1,2}}({Half})?|{Half}|h\b)";
    private const string Time = $@"(?<time>{Date}{Clock}( ?([-–—]|to) ?{Clock})?)";
    private const int LongestLine = 500;

    // For a server, a length and a status.
    private static readonly Predicate<Cell>[] Tests =
    [
        part => ColumnSample.NamesServer(part.Text),
        part => part.Read().Kind == ValueKind.Span,
        part => BookingStatuses.TryRead(part.Text, out _),
    ];

    /// <summary>Whether more of these rows have their time inside a text than in a cell of its own.</summary>
    public static bool Fit(IReadOnlyList<StoredRow> rows) =>
        rows.Count(row => !ListHead.HasTime(row) && Find(row).Success) > rows.Count(ListHead.HasTime);

    public static StoredRow Split(IRow row)
    {
        var stored = StoredRow.Copy(row);
        if (Find(stored) is not { Success: true } line)
        {
            return stored;
        }

        // Each line has its own parts, so those that can be told go to columns of their own.
        var parts = Gap().Split(line.Groups["rest"].Value).Select(part => new Cell(part)).Where(cell => !cell.IsBlank).ToList();
        var (name, others) = (parts.FirstOrDefault(), parts.Skip(1).ToList());
        Cell[] told = [.. Tests.Select(test => TakeFirst(others, test))];
        return StoredRow.Copy(new StoredRow(row.Number, [new Cell(line.Groups["time"].Value), name, .. told, .. others]));
    }

    private static Cell TakeFirst(List<Cell> parts, Predicate<Cell> test)
    {
        var index = parts.FindIndex(test);
        var part = parts.ElementAtOrDefault(index);
        if (index >= 0)
        {
            parts.RemoveAt(index);
        }

        return part;
    }

    private static Match Find(StoredRow row)
    {
        // The cells were parted at commas that are only punctuation here.
        var text = string.Join(", ", row.Cells.Select(cell => cell.Text));
        return text.Length > LongestLine ? Match.Empty : Line().Match(text);
    }

    [GeneratedRegex($@"^([-*•] |\d\d?[.)] )?({Time}[ ,:–—-]+(?<rest>.*\p{{L}}.*)|(?<rest>\p{{L}}.*?)(,| at| @| [-–—])? {Time})$",
        RegexOptions.IgnoreCase)]
    private static partial Regex Line();

    [GeneratedRegex(@" [-–—|] |(,| with) (?=(Dr|Prof|Nurse)\b)|,? \(?(?=\d+ ?min)|(?<=\d ?min\w*)\)",
        RegexOptions.ExplicitCapture)]
    private static partial Regex Gap();
}
