using System.Globalization;
using System.Text.RegularExpressions;
using AdaptiveScheduling.History.Cells;

namespace AdaptiveScheduling.History.Visits;

/// <summary>One day's visits in order of service, as indexes into the log's visits.</summary>
internal sealed record Day(string Name, int[] Visits);

/// <summary>Puts visits into days, and both in order of time, since exports come sorted by anything.</summary>
internal sealed partial class DaySorter(DayColumn dayColumn, bool startsHaveUnit, ICollection<string> notes)
{
    private readonly Dictionary<DayKey, Bucket> days = [];
    private readonly ChunkedList<double> starts = [];

    public int DayCount => days.Count;

    /// <summary>Adds the next visit.</summary>
    public void Add(DayKey key, Moment start)
    {
        if (!days.TryGetValue(key, out var day))
        {
            days[key] = day = new Bucket(key, dayColumn.NameOf(key));
        }

        day.Visits.Add(starts.Count);
        day.FirstDate = start.Kind == MomentKind.Dated ? Math.Min(day.FirstDate, start.Universal) : day.FirstDate;
        day.HasTimesOfDay |= start.Kind == MomentKind.TimeOfDay;
        starts.Add(start.IsKnown ? start.Universal : double.NaN);
    }

    public List<Day> Arrange(IReadOnlyList<Visit> visits)
    {
        var untimed = starts.Count(double.IsNaN);
        if (untimed > 0)
        {
            notes.Add(untimed == starts.Count
                ? "The log has no start times, so each day's visits are taken in the order of the file."
                : $"The start time of {Wording.Count(untimed, "visit")} is missing; "
                    + "each stays after the row above it in its day.");
        }

        var arranged = InOrder([.. days.Values]).Select(day => new Day(day.Name, InOrder(day))).ToList();

        var overlaps = arranged.Sum(day => day.Visits.Zip(day.Visits.Skip(1), Overlap).Count(overlap => overlap));
        if (overlaps * 10 > visits.Count && startsHaveUnit)
        {
            notes.Add($"{overlaps:N0} of {visits.Count:N0} visits start before the one before them ends. If several servers work "
                + "side by side, upload one server's visits at a time: the replay has a single server. "
                + "Otherwise the durations may include waiting.");
        }

        return arranged;

        // A minute's overlap may be rounding.
        bool Overlap(int visit, int next) =>
            starts[next] - starts[visit] is >= 0 and var gap && gap / 60 < visits[visit].Minutes - 1;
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

        notes.Add("The days are labels that give no order, so they are taken in the order in which the file first names them.");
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
            first = timed[place].Start - timed[place - 1].Start is > Timeline.Day / 2 and < Timeline.Day ? place : first;
        }

        const string NightNote = "Sessions with over twelve hours between two start times were taken to run through midnight.";
        if (first > 0 && !notes.Contains(NightNote))
        {
            notes.Add(NightNote);
        }

        return [.. timed[first..].Concat(timed[..first]).Select(entry => entry.Visit)];
    }

    [GeneratedRegex("^([^0-9]*)([0-9]{1,18})$")]
    private static partial Regex NumberedLabel();

    private sealed record Bucket(DayKey Key, string Name)
    {
        public List<int> Visits { get; } = [];
        public double FirstDate { get; set; } = double.PositiveInfinity;
        public bool HasTimesOfDay { get; set; }
    }
}
