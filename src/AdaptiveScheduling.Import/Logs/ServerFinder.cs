using AdaptiveScheduling.History;
using AdaptiveScheduling.History.Visits;
using AdaptiveScheduling.Import.Columns;

namespace AdaptiveScheduling.Import.Logs;

/// <summary>Tells which column names the servers by what a server is: one who has one visit at a time.</summary>
internal sealed class ServerFinder(
    VisitList list, double[] starts, bool hasStarts, LogOptions options, ICollection<Note> notes,
    ICollection<SettlingOption> suggestions)
{
    private const string Option = "serverColumn";

    // Fewer may be slips in the times.
    private const double ShareOfOverlapsAllowed = 0.1;

    // A minute's overlap may be rounding.
    private const double RoundingMinutes = 1;

    /// <exception cref="LogException">A backtest cannot tell which it is, or has none to pool.</exception>
    public LabelColumn? Among(IReadOnlyList<LabelColumn> columns)
    {
        var candidates = columns.Where(column => !column.Overflows).ToList();
        var plausible = options.ServerColumn is null ? Plausible(candidates) : candidates;
        var names = (plausible is [] ? candidates : plausible).ConvertAll(column => column.Column.Name);
        if (plausible is [var only, ..] && plausible.Skip(1).All(other => SplitsAlike(only, other)))
        {
            return only;
        }

        if (options.Pooled || (options.NeedsDays && plausible.Count > 1))
        {
            throw plausible is []
                ? new LogException(
                    LogFault.MissingColumn, $"No column plainly holds the servers to pool. Name one with {Option}.", Option)
                : new LogException(
                    LogFault.AmbiguousColumn,
                    $"Several columns could hold the servers: {Wording.List(names)}. Choose with {Option}, or set it to "
                    + $"{ColumnChooser.NoColumn} for one server.",
                    Option,
                    names);
        }

        if (names.Count > 0)
        {
            suggestions.Add(new(Option, names));
        }

        return null;
    }

    public void NoteOverlaps(Labelling? servers)
    {
        if (Overlaps(servers) is var overlaps && AreMany(overlaps))
        {
            var note = servers is null ? LogNotes.OverlapsWithoutServers : LogNotes.OverlapsWithinServer;
            notes.Add(note.With(overlaps, list.Count));
        }
    }

    private List<LabelColumn> Plausible(List<LabelColumn> candidates)
    {
        if (candidates is [] || !hasStarts || list.Sessions.Count == 0)
        {
            return candidates;
        }

        // Rooms that are never in use together are those of one doctor who walks between them.
        var together = Overlaps(null);
        if (!AreMany(together))
        {
            var people = candidates.FindAll(column => column.Column.Words.SaysPerson);
            return people is [] && options.Pooled ? candidates : people;
        }

        var apart = candidates.ConvertAll(column => (Column: column, Overlaps: Overlaps(column.Of(list.Indexes))));
        var clearing = apart.FindAll(each => !AreMany(each.Overlaps));
        return (clearing is [] ? apart.FindAll(each => each.Overlaps * 2 <= together) : clearing).ConvertAll(each => each.Column);
    }

    /// <summary>A doctor's name and their number, or a doctor and their room for the day, make the same days.</summary>
    private bool SplitsAlike(LabelColumn one, LabelColumn other)
    {
        var (first, second) = (one.Of(list.Indexes), other.Of(list.Indexes));
        return list.Sessions.Count > 0 && list.Sessions.All(session =>
            Labelling.Split(session.Visits, first).Select(Set)
                .SequenceEqual(Labelling.Split(session.Visits, second).Select(Set)));

        static string Set(int[] visits) => string.Join(' ', visits);
    }

    private bool AreMany(int overlaps) => overlaps > ShareOfOverlapsAllowed * list.Count;

    private int Overlaps(Labelling? servers) =>
        starts.Length == 0 ? 0 : list.Sessions.SelectMany(session => Labelling.Split(session.Visits, servers)).Sum(OverlapsIn);

    private int OverlapsIn(int[] visits) => Enumerable.Range(0, visits.Length - 1).Count(place =>
        starts[visits[place + 1]] - starts[visits[place]] is >= 0 and var gap
            && gap < list.Minutes[visits[place]] - RoundingMinutes);
}
