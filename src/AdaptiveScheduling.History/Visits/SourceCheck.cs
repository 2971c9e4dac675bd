using AdaptiveScheduling.History.Columns;

namespace AdaptiveScheduling.History.Visits;

/// <summary>
/// Chooses between a duration column and a start and an end, when a file has both. They must agree on the first rows:
/// one of them may be what was booked and the other what happened.
/// </summary>
internal static class SourceCheck
{
    // Starts, ends and durations may each be rounded to the minute.
    private const double ToleranceMinutes = 1.001;
    private const double ShareThatMustAgree = 0.8;

    public static Layout Choose(
        Layout byDuration, Layout byTimes, Func<Layout, TimeUnit?, VisitList> readHead, List<string> notes)
    {
        if (TryRead(byTimes, null) is not { Count: > 0 } fromTimes)
        {
            return byDuration;
        }

        var durations = TryRead(byDuration, null);
        if (durations is { Count: 0 })
        {
            notes.Add($"{byDuration.Source} has no durations in its first rows, so they were taken from {byTimes.Source}.");
            return byTimes;
        }

        if (durations is not null && Agree(durations, ToleranceMinutes))
        {
            if (!Agree(durations, 0.02))
            {
                notes.Add($"Durations were taken from {byDuration.Source}. Those from {byTimes.Source} differ by up to a minute; "
                    + "set startColumn and endColumn to use them.");
            }

            return byDuration;
        }

        // A duration column that does not say its unit adds nothing to times that it agrees with.
        return durations is null
            && Enum.GetValues<TimeUnit>().Any(unit => TryRead(byDuration, unit) is { } guess && Agree(guess, ToleranceMinutes))
            ? byTimes
            : throw new LogException(
                LogFault.AmbiguousColumn,
                $"The durations in {byDuration.Source} differ from the time from {byTimes.Source}. "
                + "Choose with durationColumn, or with startColumn and endColumn.",
                "durationColumn",
                [byDuration.Duration!.Name])
            {
                Alternatives = [new("startColumn", [byTimes.Start!.Name]), new("endColumn", [byTimes.End!.Name])],
            };

        bool Agree(Dictionary<int, double> minutesByRow, double tolerance)
        {
            var shared = minutesByRow.Where(entry => fromTimes.ContainsKey(entry.Key)).ToList();
            var agreeing = shared.Count(entry => Math.Abs(entry.Value - fromTimes[entry.Key]) <= tolerance);
            return agreeing >= ShareThatMustAgree * shared.Count;
        }

        Dictionary<int, double>? TryRead(Layout layout, TimeUnit? unit)
        {
            try
            {
                return readHead(layout, unit).Visits.ToDictionary(visit => visit.Row, visit => visit.Minutes);
            }
            catch (LogException)
            {
                // The doubt is raised again by the full reading, if this source is the one chosen.
                return null;
            }
        }
    }
}
