using AdaptiveScheduling.History;
using AdaptiveScheduling.Import.Columns;
using AdaptiveScheduling.Import.Words;

namespace AdaptiveScheduling.Import.Logs.Layouts;

/// <summary>Where the lengths come from.</summary>
/// <param name="Layout">The likeliest reading.</param>
/// <param name="Checks">Starts and ends that give lengths too. A column of durations must agree with one of them.</param>
internal sealed record LengthSource(Layout Layout, IReadOnlyList<Layout> Checks);

/// <summary>Chooses the columns that give the visits' lengths, and asks where another reading is plausible.</summary>
internal sealed class SourceChooser(TableHead head, LogOptions options, ICollection<Note> notes)
{
    // Each check reads the first rows again.
    private const int MostChecks = 30;

    // Enough that it is no slip: nobody checks in or is called in after their service began.
    private const double ShareThatContradictsStart = 0.25, ShareOfArrivalsThatDoes = 0.1;

    private readonly Candidates candidates = new(head, options);
    private readonly ColumnQuestion question = new(head);

    private List<Column> Starts =>
        head.Chooser.Named(Field.Start) is { } named ? [named] : candidates.Starts;

    private List<Column> Ends => head.Chooser.Named(Field.End) is { } named ? [named] : candidates.Ends;

    private bool HasPair => Starts.Count > 0 && Ends.Count > 0;

    private bool HasBookedPair =>
        Starts.Count + candidates.BookedStarts.Count > 0 && Ends.Count + candidates.BookedEnds.Count > 0;

    /// <summary>Whether anything in the table looks like lengths.</summary>
    public bool HasAny => options.DurationColumn is not null || candidates.Durations.Count + candidates.BookedDurations.Count > 0
        || HasBookedPair || EventColumns.Find(head) is not null;

    public LengthSource Choose()
    {
        if (head.Chooser.Named(Field.Duration) is { } named)
        {
            return new(new Layout { Duration = named }, []);
        }

        var hasDurations = candidates.Durations.Count > 0;
        if (options.EventColumn is not null || (!hasDurations && !HasPair && EventColumns.Find(head) is not null))
        {
            return new(EventColumns.Choose(head, options), []);
        }

        var prefersPair = options.EndColumn is not null || (HasPair && (!hasDurations || options.StartColumn is not null));
        return prefersPair ? new(ByTimes(), []) : hasDurations ? ByDuration() : new(WithoutEnds() ?? ByBookings(), []);
    }

    private Layout ByTimes()
    {
        // An arrival may come long before the service, and a departure long after. Any other time could be the real one.
        var starts = Starts is [] ? candidates.BookedStarts : Starts;
        var startIsPlain = options.StartColumn is not null || (Starts is [_, ..] && starts.All(column => column.Words.SaysStart));
        var start = question.One(
            startIsPlain ? starts : WithUnknownTimes(starts, Ends), Field.Start, "the start of the service");
        var endIsPlain = options.EndColumn is not null || Ends.All(column => column.Words.SaysEnd);
        var end = question.One(endIsPlain ? Ends : WithUnknownTimes(Ends, [start]), Field.End, "the end of the service");
        var pair = OwnDates.Join(head, start, end);
        if (options.StartColumn is null)
        {
            RequireNoRival(pair);
            NoteStandIn(start);
        }

        return pair;
    }

    private LengthSource ByDuration()
    {
        var duration = question.One(candidates.Durations, Field.Duration, "the durations");
        var layout = new Layout { Duration = duration };
        var named = PairsOf(Starts, Ends);
        if (named is [var only] && !DurationRivals.IsFrame(only))
        {
            RequireRealStart(only);
            NoteWholeStay(duration, only);
            return new(layout, named);
        }

        var rivals = new DurationRivals(candidates, duration);
        var checks = rivals.Checks(named, PairsOf(candidates.Times, PossibleEnds));
        if (checks is [] && rivals.Numbers is [_, ..] others)
        {
            throw question.Doubt(
                layout, $"{duration.Quoted} may not be the length of the service, and {NamesOf(others)} may be.");
        }

        if (checks is [] && !duration.Words.IsPlain)
        {
            notes.Add(LogNotes.UnheadedLength.With(duration.Quoted, ColumnQuestion.Duration));
        }

        return new(layout, checks);
    }

    /// <summary>A log of bookings in which nothing could be a visit's end or its measured length. A replay needs those.</summary>
    private Layout? WithoutEnds()
    {
        var booked = head.Where(column => column is { HoldsTimes: true, Words: { SaysPlanned: true, SaysEnd: false } }
            && (candidates.MayBeMoment(column) || column == head.Chooser.Find(Field.Booked)));
        var real = candidates.Times;
        var standsIn = HasBookedPair || candidates.BookedDurations.Count > 0;
        var showsSomething = real.Count > 0 || StatusColumn.Find(head).Count > 0;
        var mayHaveLengths = !real.TrueForAll(Opens) || (standsIn && real.Count < 2) || candidates.UnknownNumbers.Exists(column =>
            column.Words.Says(Concept.SomeTime) || (column.Words.IsPlain && column.Words.Subject.Any()));
        if (options.NeedsDays || booked is [] || !showsSomething || mayHaveLengths)
        {
            return null;
        }

        notes.Add(LogNotes.StartToStart);
        var starts = Starts.FindAll(column => column.Words.SaysStart || options.StartColumn is not null);
        return starts is []
            ? new Layout { Start = booked[0] }
            : new Layout { Start = question.One(starts, Field.Start, "the start of the service"), StartIsReal = true };
    }

    /// <summary>What was booked stands in for what happened only where the file has nothing else.</summary>
    private Layout ByBookings()
    {
        var booked = candidates.BookedDurations is [_, ..] lengths
            ? new Layout { Duration = question.One(lengths, Field.Duration, "the durations") }
            : HasBookedPair ? BookedPair()
            : throw question.NoLengths();
        var otherTimes = candidates.Times.Except([booked.Start, booked.End]).OfType<Column>().ToList();
        var rivals =
            booked.Duration is null ? otherTimes : [.. otherTimes.Count > 1 ? otherTimes : [], .. candidates.UnknownNumbers];
        if (rivals.Count > 0)
        {
            throw question.Doubt(
                booked,
                $"{booked.Source} may be what was booked, and {NamesOf(rivals)} what happened.");
        }

        notes.Add(LogNotes.BookedLengths.With(booked.Source));
        return booked;
    }

    private Layout BookedPair() => OwnDates.Join(
        head,
        question.One(Starts is [] ? candidates.BookedStarts : Starts, Field.Start, "the start of the service"),
        question.One(Ends is [] ? candidates.BookedEnds : Ends, Field.End, "the end of the service"));

    /// <summary>A length that runs up to a start is a wait, so a start ends no pair.</summary>
    private List<Column> PossibleEnds =>
        candidates.Times.FindAll(column => column.Words is { SaysStart: false, SaysArrival: false });

    private List<Layout> PairsOf(List<Column> starts, List<Column> ends) =>
    [
        .. starts.SelectMany(start => ends.Where(end => end != start).Select(end => OwnDates.Join(head, start, end)))
            .Take(MostChecks),
    ];

    private void RequireNoRival(Layout pair)
    {
        RequireRealStart(pair);
        var (start, end) = (pair.Start!, pair.End!);
        var others = candidates.Times.FindAll(column => column != start && column != end);
        var cause = start.Sample.Repeats && end.Sample.Repeats && others.Count > 1 ? "is the same in row after row"
            : !(start.Words.IsPlain && end.Words.IsPlain) && others.Count(IsUnknown) > 1 ? "may time only a part of the visit"
            : others.Any(other => MatchesBetter(other, start, end) || MatchesBetter(other, end, start)) ? "may time two things"
            : null;
        if (cause is not null)
        {
            throw question.Doubt(
                pair, $"{pair.Source} {cause}, and the file also has {NamesOf(others)}.");
        }
    }

    /// <summary>
    /// Beside "Time in", "Time out" is a likelier end than "Recovery end", and so is a time of unknown meaning.
    /// </summary>
    private static bool MatchesBetter(Column other, Column chosen, Column partner) =>
        !chosen.Words.IsPlain && !chosen.Words.Subject.SequenceEqual(partner.Words.Subject)
        && (IsUnknown(other) || (Opens(other) == Opens(chosen) && other.Words.Subject.SequenceEqual(partner.Words.Subject)));

    /// <summary>
    /// A plain "Start" is the booked one if its times are round and something that precedes a service follows it.
    /// </summary>
    private void RequireRealStart(Layout pair)
    {
        var (start, end) = (pair.Start!, pair.End!);
        var later = candidates.Times.Find(column => column.Words is { SaysEnd: false, SaysDeparture: false }
            && !column.IsRound && column.Sample.ShareBetween(start.Sample, end.Sample)
                >= (column.Words.SaysArrival ? ShareOfArrivalsThatDoes : ShareThatContradictsStart));
        if (later is not null && start.IsRound)
        {
            throw question.Doubt(
                pair,
                $"The times in {start.Quoted} are as round as bookings, and those in {later.Quoted} often come after them.");
        }
    }

    private void NoteStandIn(Column start)
    {
        if (start.IsPlanned || !start.Words.SaysStart)
        {
            notes.Add(LogNotes.ArrivalAsStart.With(start.Quoted));
        }
    }

    /// <summary>The two must agree, or else the reader asks.</summary>
    private void NoteWholeStay(Column duration, Layout pair)
    {
        if (!pair.Start!.Words.SaysStart && head.Where(column => column.Words.Says(Concept.Wait)) is [var wait, ..])
        {
            notes.Add(LogNotes.LengthHoldsWait.With(duration.Quoted, pair.Start.Quoted, wait.Quoted));
        }
    }

    private static string NamesOf(List<Column> columns) => Wording.List(columns.Select(column => column.Name));

    private static bool Opens(Column column) => column.Words.SaysStart || column.Words.SaysArrival;

    private static bool IsUnknown(Column column) => column.Words is { SaysMoment: false, SaysDay: false };

    private List<Column> WithUnknownTimes(List<Column> likely, List<Column> taken) =>
        [.. likely.Union(candidates.Times.Where(IsUnknown).Except(taken))];
}
