using AdaptiveScheduling.History.Cells;

namespace AdaptiveScheduling.History.Columns;

/// <summary>Takes the columns that the options name, and for the rest those that the file makes plain.</summary>
internal sealed class LayoutChooser(TableHead head, LogOptions options)
{
    private List<Column> Durations => head.Columns is [{ CanHoldLengths: true } only]
        ? [only]
        : Where(column => column.Words.SaysDuration && column.CanHoldLengths);

    private List<Column> Starts => options.StartColumn is { } name
        ? [Named(name, "startColumn")]
        : Moments(words => words.SaysStart && !words.SaysEnd, words => words.SaysArrival && !words.SaysDeparture);

    private List<Column> Ends => options.EndColumn is { } name
        ? [Named(name, "endColumn")]
        : Moments(words => words.SaysEnd && !words.SaysStart, words => words.SaysDeparture && !words.SaysArrival);

    /// <summary>Whether this table could be the log, among a workbook's sheets.</summary>
    public bool LooksLikeLog => head.Rows.Count > 0 && options.NamedColumns.All(name => head.Find(name) is not null)
        && (options.DurationColumn is not null || Durations.Count > 0 || (Starts.Count > 0 && Ends.Count > 0));

    /// <summary>
    /// The ways to read the durations: one, or two when there is a duration column as well as a start and an end.
    /// </summary>
    public List<Layout> DurationSources()
    {
        if (options.DurationColumn is { } name)
        {
            return [new Layout { Duration = Named(name, "durationColumn") }];
        }

        var (durations, starts, ends) = (Durations, Starts, Ends);
        var hasPair = starts.Count > 0 && ends.Count > 0;
        if (options.EndColumn is not null || (hasPair && (durations.Count == 0 || options.StartColumn is not null)))
        {
            // An arrival may come long before the service, and a departure long after. Any other time could be the real one.
            var startIsPlain = options.StartColumn is not null || starts.TrueForAll(column => column.Words.SaysStart);
            var first = One(startIsPlain ? starts : WithOtherTimes(starts, ends), "startColumn", "the start of the service");
            var endIsPlain = options.EndColumn is not null || ends.TrueForAll(column => column.Words.SaysEnd);
            return [Pair(first, One(endIsPlain ? ends : WithOtherTimes(ends, [first]), "endColumn", "the end of the service"))];
        }

        if (durations.Count == 0)
        {
            var moments = Where(column => column.CanHoldMoments).ConvertAll(column => column.Name);
            throw new LogException(
                LogFault.MissingColumn,
                "No column plainly holds the durations. Name one with durationColumn, or two with startColumn and endColumn.",
                "durationColumn",
                Where(column => column.CanHoldLengths).Select(column => column.Name))
            {
                Alternatives = moments.Count > 1 ? [new("startColumn", moments), new("endColumn", moments)] : [],
            };
        }

        var byDuration = new Layout { Duration = One(durations, "durationColumn", "the durations") };
        return starts is [var start] && ends is [var end] ? [byDuration, Pair(start, end)] : [byDuration];
    }

    /// <summary>Adds the group and, for a backtest, the columns that put visits in order.</summary>
    public Layout Complete(Layout layout)
    {
        layout = layout with { Group = options.GroupColumn is { } group ? Named(group, "groupColumn") : null };
        if (!options.NeedsDays)
        {
            return layout;
        }

        var day = options.DayColumn is { } name ? Named(name, "dayColumn") : null;
        var start = layout.Start ?? OrderingColumn(layout, day);
        var dates = Where(column => column.Kind == ValueKind.Date && !column.Words.SaysSomethingElse && column != layout.EndDate);
        var startDate = layout.StartDate ?? (start is { HoldsTimes: true, Kind: not ValueKind.DateTime } && dates is [var date]
            ? date
            : null);
        if (day is null && start is not { Kind: ValueKind.DateTime })
        {
            var named = Where(column =>
                column.Words.SaysDay && column.Kind is ValueKind.Date or ValueKind.Number or ValueKind.DateTime);
            var days = startDate is not null ? [startDate] : named.Count > 0 ? named : dates;

            // A start that is a plain number may yet turn out to be a serial date.
            day = days.Count == 0 && start is { Kind: ValueKind.Number } ? null : One(days, "dayColumn", "each visit's day");
        }

        return layout with { Start = start, StartDate = startDate, Day = day };
    }

    private Column? OrderingColumn(Layout layout, Column? day)
    {
        var starts = Starts.Where(column => column != layout.Duration).ToList();
        if (starts.Count == 0)
        {
            starts = day is { Kind: ValueKind.DateTime }
                ? [day]
                : Where(column => column.HoldsTimes && column != layout.Duration
                    && column.Words is { SaysSomethingElse: false, SaysDuration: false });
        }

        return starts.Count == 0 ? null : One(starts, "startColumn", "the time that puts visits in order");
    }

    private Layout Pair(Column start, Column end)
    {
        var dates = Where(column => column.Kind == ValueKind.Date);
        var hasOwnDates = start.Kind is ValueKind.Clock or ValueKind.ShortClock
            && end.Kind is ValueKind.Clock or ValueKind.ShortClock;
        return hasOwnDates
            && dates.FindAll(date => date.Words.SaysStart || date.Words.SaysArrival || date.Words.SaysDay) is [var startDate]
            && dates.FindAll(date => date.Words.SaysEnd || date.Words.SaysDeparture) is [var endDate]
            ? new Layout { Start = start, End = end, StartDate = startDate, EndDate = endDate }
            : new Layout { Start = start, End = end };
    }

    private List<Column> Moments(Func<HeaderWords, bool> strongWord, Func<HeaderWords, bool> weakWord)
    {
        var moments = Where(column => column.CanHoldMoments && column.Words is { SaysSomethingElse: false, SaysDuration: false });

        // Real times outrank numbers, which may be a meter's reading "at arrival".
        var ranked = moments
            .Where(column => strongWord(column.Words) || weakWord(column.Words))
            .GroupBy(column => (column.HoldsTimes, strongWord(column.Words)));
        return [.. ranked.MaxBy(rank => rank.Key)?.AsEnumerable() ?? []];
    }

    private List<Column> WithOtherTimes(List<Column> candidates, List<Column> taken) => Where(column =>
        candidates.Contains(column) || (column.HoldsTimes && !taken.Contains(column)
            && column.Words is { SaysAnything: false, SaysSomethingElse: false, SaysPlanned: false }));

    private List<Column> Where(Func<Column, bool> test) => [.. head.Columns.Where(test)];

    private Column Named(string name, string option) => head.Find(name) ?? throw new LogException(
        LogFault.UnknownColumn, $"No single column is called {Wording.Quote(name)}. Set {option} to one of the columns found.",
        option, head.Names);

    private Column One(List<Column> candidates, string option, string content) => candidates switch
    {
        [var only] => only,
        [] => throw new LogException(
            LogFault.MissingColumn, $"No column plainly holds {content}. Name one with {option}.", option, head.Names),
        _ => throw new LogException(
            LogFault.AmbiguousColumn,
            $"Several columns could hold {content}: {Wording.List(candidates.Select(column => column.Name))}. "
            + $"Choose with {option}.",
            option,
            candidates.Select(column => column.Name)),
    };
}
