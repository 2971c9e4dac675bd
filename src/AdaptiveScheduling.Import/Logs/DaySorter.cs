using System.Globalization;
using System.Text.RegularExpressions;
using AdaptiveScheduling.History;
using AdaptiveScheduling.History.Visits;
using AdaptiveScheduling.Import.Cells;

namespace AdaptiveScheduling.Import.Logs;

/// <summary>All visits of one date, or of one value of the day column, in order of service.</summary>
internal sealed record Session(DayMark Key, string Name, int[] Visits);

/// <summary>Puts visits into days, and both in order of time, since exports come sorted by anything.</summary>
internal sealed partial class DaySorter(DayColumn dayColumn, LogLimits limits, ICollection<Note> notes)
{
    private readonly Dictionary<DayMark, Bucket> days = [];
    private readonly ChunkedList<double> starts = [];

    /// <summary>Adds the next visit.</summary>
    public void Add(DayMark? dayKey, LoggedTime start)
    {
        starts.Add(start.IsKnown ? start.Universal : double.NaN);
        if (dayKey is not { } key)
        {
            return;
        }

        if (!days.TryGetValue(key, out var day))
        {
            days[key] = day = new Bucket(key, dayColumn.NameOf(key));
            limits.CheckDays(days.Count);
        }

        day.Visits.Add(starts.Count - 1);
        day.FirstDate = start.Kind == MomentKind.Dated ? Math.Min(day.FirstDate, start.Universal) : day.FirstDate;
        day.HasTimesOfDay |= start.Kind == MomentKind.TimeOfDay;
    }

    public List<Session> Arrange()
    {
        var untimed = starts.Count(double.IsNaN);
        if (untimed > 0)
        {
            notes.Add(untimed == starts.Count ? LogNotes.NoStarts : LogNotes.MissingStarts.With(untimed));
        }

        return [.. InOrder([.. days.Values]).Select(day => new Session(day.Key, day.Name, InOrder(day)))];
    }

    private IEnumerable<Bucket> InOrder(List<Bucket> all)
    {
        if (all.All(day => day.Key.Kind == ValueKind.Date))
        {
            return all.OrderBy(day => day.Key.Amount);
        }

        if (all.All(day => double.IsFinite(day.FirstDate)))
        {
            return all.OrderBy(day => day.FirstDate);
        }

        if (all.All(day => day.Key.Kind == ValueKind.Number))
        {
            return all.OrderBy(day => day.Key.Amount);
        }

        var numbered = all.Select(day => (Day: day, Match: NumberedLabel().Match(day.Name))).ToList();
        if (numbered.All(day => day.Match.Success)
            && numbered.DistinctBy(day => day.Match.Groups[1].Value, StringComparer.OrdinalIgnoreCase).Count() == 1)
        {
            return numbered
                .OrderBy(day => long.Parse(day.Match.Groups[2].Value, CultureInfo.InvariantCulture))
                .Select(day => day.Day);
        }

        notes.Add(LogNotes.UnorderedDays);
        return all;
    }

    private int[] InOrder(Bucket day)
    {
        var timed = new (double Start, int Visit)[day.Visits.Count];
        var previous = double.NegativeInfinity;
        foreach (var (place, visit) in day.Visits.Index())
        {
            previous = double.IsNaN(starts[visit]) ? previous : starts[visit];
            timed[place] = (previous, visit);
        }

        Array.Sort(timed);

        // A session that is not a calendar day may run through midnight. It then begins after its long break.
        var first = 0;
        for (var place = 1; place < timed.Length && day.HasTimesOfDay && day.Key.Kind != ValueKind.Date; place++)
        {
            first = timed[place].Start - timed[place - 1].Start is > SerialTime.Day / 2 and < SerialTime.Day ? place : first;
        }

        if (first > 0 && !notes.Contains(LogNotes.NightSessions))
        {
            notes.Add(LogNotes.NightSessions);
        }

        return [.. timed[first..].Concat(timed[..first]).Select(entry => entry.Visit)];
    }

    [GeneratedRegex("^([^0-9]*)([0-9]{1,18})$")]
    private static partial Regex NumberedLabel();

    private sealed record Bucket(DayMark Key, string Name)
    {
        public List<int> Visits { get; } = [];
        public double FirstDate { get; set; } = double.PositiveInfinity;
        public bool HasTimesOfDay { get; set; }
    }
}
