using AdaptiveScheduling.History;
using AdaptiveScheduling.Import.Columns;
using AdaptiveScheduling.Import.Logs.Layouts;

namespace AdaptiveScheduling.Import.Logs;

/// <summary>
/// Checks a duration column against the starts and ends of the same file. It must agree with one pair on the first rows:
/// otherwise one of them is what was booked, or a wait, and the other what happened.
/// </summary>
internal sealed class SourceCheck(TableHead head, Func<Layout, TimeUnit?, VisitList> readHead, ICollection<Note> notes)
{
    // Starts, ends and durations may each be rounded to the minute.
    private const double ToleranceMinutes = 1.001;
    private const double ASecond = 0.02;
    private const double ShareThatMustAgree = 0.8;

    public Layout Settle(LengthSource source)
    {
        var byDuration = source.Layout;
        var readings = source.Checks.Select(layout => new Reading(layout, TryRead(layout, null) ?? []))
            .Where(reading => reading.MinutesByRow.Count > 0)
            .OrderByDescending(reading => reading.MinutesByRow.Count)
            .ToList();
        if (readings.Count == 0)
        {
            return byDuration;
        }

        var durations = TryRead(byDuration, null);
        if (durations is { Count: 0 } && readings is [var only])
        {
            notes.Add(LogNotes.EmptyDurations.With(byDuration.Source, only.Layout.Source));
            return only.Layout;
        }

        if (durations is not null && readings.Find(reading => reading.Agrees(durations, ToleranceMinutes)) is { } agreeing)
        {
            NoteRounding(byDuration, agreeing, durations);
            return byDuration;
        }

        // A duration column that does not say its unit adds nothing to times that it agrees with.
        var guesses = durations is null ? Enum.GetValues<TimeUnit>().Select(unit => TryRead(byDuration, unit)).ToList() : [];
        var likeliest = readings[0].Layout;
        var match = readings.Find(reading => guesses.Any(guess => guess is not null && reading.Agrees(guess, ToleranceMinutes)));
        return match?.Layout
            ?? throw new ColumnQuestion(head).Doubt(
                likeliest with { Duration = byDuration.Duration },
                $"The durations in {byDuration.Source} differ from the time from {likeliest.Source}.");
    }

    private void NoteRounding(Layout byDuration, Reading byTimes, Dictionary<int, double> durations)
    {
        if (!byTimes.Agrees(durations, ASecond))
        {
            notes.Add(LogNotes.RoundedDurations.With(byDuration.Source, byTimes.Layout.Source));
        }
    }

    private Dictionary<int, double>? TryRead(Layout layout, TimeUnit? unit)
    {
        try
        {
            var list = readHead(layout, unit);
            return list.Indexes.Zip(list.Minutes).ToDictionary();
        }
        catch (LogException)
        {
            // The doubt is raised again by the full reading, if this source is the one chosen.
            return null;
        }
    }

    private sealed record Reading(Layout Layout, Dictionary<int, double> MinutesByRow)
    {
        public bool Agrees(Dictionary<int, double> other, double tolerance)
        {
            var shared = other.Where(entry => MinutesByRow.ContainsKey(entry.Key)).ToList();
            var agreeing = shared.Count(entry => Math.Abs(entry.Value - MinutesByRow[entry.Key]) <= tolerance);
            return agreeing >= ShareThatMustAgree * shared.Count;
        }
    }
}
