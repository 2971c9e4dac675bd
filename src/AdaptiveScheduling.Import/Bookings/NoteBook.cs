using AdaptiveScheduling.History;

namespace AdaptiveScheduling.Import.Bookings;

/// <summary>Gathers the notes on rows, so that one which holds for many is said once.</summary>
/// <param name="place">What the format calls a row.</param>
internal sealed class NoteBook(string place)
{
    private readonly OrderedDictionary<string, (Note Note, int First, int Last, int Count)> byKey = [];

    public IEnumerable<NoteDetail> All => byKey.Values.Select(each => OnRows(each.Note.Detail, each.First, each.Count));

    public void Add(Note note, int row)
    {
        var (_, first, last, count) = byKey.GetValueOrDefault(note.Key, (note, row, 0, 0));
        byKey[note.Key] = (note, first, row, row == last ? count : count + 1);
    }

    public void AddIf(bool holds, Note note, int row)
    {
        if (holds)
        {
            Add(note, row);
        }
    }

    private NoteDetail OnRows(NoteDetail note, int row, int count) => note with
    {
        Message = $"{note.Message[..^1]} ({place} {row}{(count > 1 ? $" and {count - 1} more" : "")}).",
        Row = row,
        Count = count,
    };
}
