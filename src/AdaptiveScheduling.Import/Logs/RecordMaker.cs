using AdaptiveScheduling.History;
using AdaptiveScheduling.History.Visits;
using AdaptiveScheduling.Import.Cells;
using AdaptiveScheduling.Import.Words;
using AdaptiveScheduling.Visits;
using NodaTime;

namespace AdaptiveScheduling.Import.Logs;

/// <summary>Gives the visits their times and servers, and hands them on as records. A file's own clock stands for UTC.</summary>
internal sealed class RecordMaker
{
    // A thousand years. A number beyond it is no time, and no instant would hold it.
    private const double FarthestMinutes = 5e8;

    private static readonly LocalDate NominalDate = new(2000, 1, 1);
    private static readonly Instant NominalMidnight = NominalDate.AtMidnight().InUtc().ToInstant();

    private readonly RawLog log;
    private readonly VisitList list;
    private readonly LogOptions options;
    private readonly ICollection<Note> notes;
    private readonly List<FileDay> days;
    private readonly (int Day, int Turn)[] places;
    private readonly bool hasBookings;

    public RecordMaker(
        RawLog log, VisitList list, LogOptions options, ICollection<Note> notes, ICollection<SettlingOption> suggestions)
    {
        (this.log, this.list, this.options, this.notes) = (log, list, options, notes);
        days = [.. list.Sessions.Select(Describe)];
        places = new (int, int)[list.Count];
        Array.Fill(places, (-1, 0));
        foreach (var day in days)
        {
            foreach (var (turn, visit) in day.Session.Visits.Index())
            {
                places[visit] = (day.Listed.Number, turn);
            }
        }

        var starts = new double[list.Times.AreMeasured ? list.Count : 0];
        for (var visit = 0; visit < starts.Length; visit++)
        {
            starts[visit] = TimesOf(visit).Start;
        }

        var showsOverlaps = log.Layout is { StartIsReal: true, HasLengths: true } && starts.Length > 0;
        var choice = new ServerFinder(list, starts, showsOverlaps, options, notes, suggestions);
        Servers = choice.Among(log.Servers);
        hasBookings = Has(time => time.Booked, log.Booked, options.BookedColumn, "bookedColumn");
        choice.NoteOverlaps(Servers?.Of(list.Indexes));
        NoteDaysOfSeveralDates(starts);
        Has(time => time.Arrived, log.Arrival, options.ArrivalColumn, "arrivalColumn");
    }

    public LabelColumn? Servers { get; }

    public LogTerms Terms => new(DateTimeZone.Utc)
    {
        Pooled = options.Pooled,
        HasClock = list.Times.HaveClock,
        HasStatuses = log.Layout.Statuses.Count > 0,
        MarksNoShows = log.Layout.Statuses.Any(status => status.ShowsNoShows),
        ServersAreNamed = options.ServerColumn is not null,
    };

    /// <summary>Made one at a time, since a million of them would not fit in memory.</summary>
    public IEnumerable<VisitRecord> Records()
    {
        var closed = log.Layout.HasLengths ? null : ClosedByNextStart();
        var byKey = days.ToDictionary(day => day.Session.Key);
        var visits = places.Select((place, visit) =>
            RecordOf(list.Indexes[visit], VisitOutcome.Done, (DayOf(visit), place.Turn), TimesOf(visit), MinutesOf(visit)));
        var others = list.NoShows.Select(row => (row, Outcome: VisitOutcome.NoShow))
            .Concat(list.Untimed.Select(row => (row, Outcome: VisitOutcome.Done)));
        var untimed =
            from other in others
            let day = other.row.Day is { } key ? byKey.GetValueOrDefault(key) : null
            select RecordOf(other.row.Index, other.Outcome, (day, 0), TimesAt(other.row.Index, day), minutes: null);
        var cancelled = list.Skipped.Where(rows => rows.Reason == SkipReason.Cancelled).Sum(rows => rows.Count);
        return visits.Concat(untimed).Concat(Enumerable.Repeat(new VisitRecord(NominalDate, VisitOutcome.Cancelled), cancelled));

        double? MinutesOf(int visit) =>
            closed is null ? list.Minutes[visit] : closed.TryGetValue(visit, out var minutes) ? minutes : null;
    }

    public void NoteUnplacedNoShows(VisitLog visits)
    {
        var count = list.NoShows.Count - visits.Days.Sum(day => day.NoShows.Count);
        if (count > 0 && hasBookings && options.NeedsDays)
        {
            notes.Add(LogNotes.UnplacedNoShows.With(count));
        }
    }

    /// <summary>Where it is in doubt who the servers are, the next start may be someone else's.</summary>
    private Dictionary<int, double> ClosedByNextStart()
    {
        var servers = Servers?.Of(list.Indexes);
        var isPlain = log.Layout.StartIsReal && list.Times.AreMeasured && (Servers is not null || log.Servers.Count == 0);
        return isPlain ? StartToStart.Lengths(days.SelectMany(day => Labelling.Split(day.Session.Visits, servers)), TimesOf) : [];
    }

    private VisitRecord RecordOf(int index, VisitOutcome outcome, (FileDay? Day, int Turn) place, Times when, double? minutes)
    {
        var date = place.Day?.Date ?? NominalDate;
        var midnight = place.Day?.Midnight ?? NominalMidnight;
        var isWalkIn = log.StatusAt(index) == Status.WalkIn || (hasBookings && list.Times.IsUnbooked(index));
        return new VisitRecord(date, outcome)
        {
            FirstBooked = At(when.Booked),
            LastPromise = At(when.Promised),
            Arrival = At(when.Arrived) is { } arrival ? new(arrival) : null,
            Start = At(when.Start) is { } start
                ? new(start, log.Layout.StartIsReal ? Evidence.Observed : Evidence.Inferred)
                : null,
            Minutes = minutes,
            Server = Servers?.NameAt(index),
            Kind = log.Group?.NameAt(index),
            Client = log.Client?.NameAt(index),
            Listing = new(log.RowNumbers[index], place.Day?.Listed, place.Turn, isWalkIn),
        };

        Instant? At(double time) =>
            Math.Abs(time) < FarthestMinutes ? midnight.PlusTicks((long)Math.Round(time * TimeSpan.TicksPerMinute)) : null;
    }

    private FileDay Describe(Session session, int number) => new(
        session,
        new ListedDay(session.Name, number),
        session.Key.Kind == ValueKind.Date ? LocalDate.FromDateTime(SerialTime.TimeOf(session.Key.Amount)) : NominalDate,
        session.Visits.Select(visit => list.Times.AnchorAt(list.Indexes[visit])).FirstOrDefault(start => start.IsKnown));

    private FileDay? DayOf(int visit) => places[visit].Day < 0 ? null : days[places[visit].Day];

    private Times TimesOf(int visit) => list.Times.AreMeasured ? TimesAt(list.Indexes[visit], DayOf(visit)) : Times.Unknown;

    /// <summary>A visit without a day still shows how late its client came.</summary>
    private Times TimesAt(int index, FileDay? day) => list.Times.At(index, day?.FirstStart ?? list.Times.AnchorAt(index));

    /// <summary>Whether any visit has such a time. A column that was named must give some.</summary>
    private bool Has(Func<Times, double> time, ColumnValues? values, string? named, string option)
    {
        var all = Enumerable.Range(0, list.Count).Select(TimesOf).Concat(list.Untimed.Select(row => TimesAt(row.Index, null)));
        var any = values is not null && all.Any(each => !double.IsNaN(time(each)));
        return any || values is null || named is null ? any : throw new LogException(
            LogFault.MissingColumn,
            $"Column {values.Column.Quoted} has no times that can be set beside the starts. "
            + $"Set {option} to a column with times of day, or leave it out.",
            option);
    }

    private void NoteDaysOfSeveralDates(double[] starts)
    {
        if (options.DayColumn is null)
        {
            return;
        }

        var spread = list.Sessions.FirstOrDefault(session => list.Times.HaveClock
            && session.Visits.Any(visit => starts[visit] - starts[session.Visits[0]] > TimeSpan.MinutesPerDay));
        var day = log.Layout.Day!;
        if (spread is not null || day.Words.SaysServer)
        {
            notes.Add(spread is null
                ? LogNotes.DayMayBeServer.With(day.Quoted)
                : LogNotes.DaySpansDates.With(Wording.Quote(spread.Name), day.Quoted));
        }
    }

    private sealed record FileDay(Session Session, ListedDay Listed, LocalDate Date, LoggedTime FirstStart)
    {
        public Instant Midnight { get; } = Date.AtMidnight().InUtc().ToInstant();
    }
}
