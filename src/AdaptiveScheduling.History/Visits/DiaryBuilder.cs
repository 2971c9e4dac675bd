using AdaptiveScheduling.History.Cells;
using AdaptiveScheduling.History.Columns;

namespace AdaptiveScheduling.History.Visits;

/// <summary>Gives the visits their times and servers, and splits each date among its servers.</summary>
internal sealed class DiaryBuilder(
    RawLog log, VisitList list, LogOptions options, ICollection<string> notes, ICollection<SettlingOption> suggestions)
{
    private const double MinutesInDay = Timeline.Day / 60;

    public Diary Build()
    {
        var times = TimesOfVisits();
        var hasStarts = log.Layout.StartIsReal && times.Length > 0;
        var choice = new ServerChoice(list, times, hasStarts, options, notes, suggestions);
        var column = choice.Among(log.Servers);
        var servers = column?.Of(list.Indexes);
        var noShows = list.NoShows.Where(noShow => noShow.Day is not null).ToLookup(noShow => noShow.Day, noShow => noShow.Index);
        List<Day> days =
            [.. list.Sessions.SelectMany((session, number) => DaysOf(session, number, noShows[session.Key], column, servers))];
        var hasBookings = Has(times, time => time.Booked, log.Booked, options.BookedColumn, "bookedColumn");
        choice.NoteOverlaps(servers);
        NoteDaysOfSeveralDates(times);
        NoteUnplacedNoShows(hasBookings ? list.NoShows.Count - days.Sum(day => day.NoShows.Count) : 0);
        return new Diary
        {
            Days = days,
            Times = times,
            HasStarts = hasStarts,
            HasBookings = hasBookings,
            HasArrivals = Has(times, time => time.Arrived, log.Arrival, options.ArrivalColumn, "arrivalColumn"),
            HasClock = list.Times.HaveClock,
            ShowsNoShows = list.NoShows.Count > 0 || log.Layout.Statuses.Any(status => status.ShowsNoShows),
            WalkIns = WalkIns(hasBookings),
            ServerColumn = column?.Column,
            Servers = servers,
            ServersMatter =
                servers is not null && (options.ServerColumn is not null || options.Pooled || days.Count > list.Sessions.Count),
            Clients = log.Client?.Of(list.Indexes),
        };
    }

    private Times[] TimesOfVisits()
    {
        if (!list.Times.AreMeasured)
        {
            return [];
        }

        var times = new Times[list.Visits.Count];
        var isPlaced = new bool[times.Length];
        foreach (var session in list.Sessions)
        {
            var first = FirstStartOf(session);
            foreach (var visit in session.Visits)
            {
                (times[visit], isPlaced[visit]) = (list.Times.At(list.Indexes[visit], first), true);
            }
        }

        // A visit without a day still shows how late its client came.
        foreach (var visit in Enumerable.Range(0, times.Length).Where(visit => !isPlaced[visit]))
        {
            times[visit] = list.Times.At(list.Indexes[visit], list.Times.AnchorAt(list.Indexes[visit]));
        }

        return times;
    }

    private Moment FirstStartOf(Session session) =>
        session.Visits.Select(visit => list.Times.AnchorAt(list.Indexes[visit])).FirstOrDefault(start => start.IsKnown);

    private IEnumerable<Day> DaysOf(
        Session session, int number, IEnumerable<int> noShows, LabelColumn? column, Labelling? servers)
    {
        var parts = ServerChoice.Split(session.Visits, options.Pooled ? null : servers).ToList();
        return parts.Select(visits => new Day(session.Name, number, visits)
        {
            NoShows =
            [
                .. noShows.Where(index => IsOf(index, visits[0]))
                    .Select(index => new NoShow(list.Times.At(index, FirstStartOf(session)).Booked, list.KnownGroupOf(index)))
                    .Where(noShow => !double.IsNaN(noShow.Booked)),
            ],
        });

        // A booking that names no server is that of the date's only one.
        bool IsOf(int noShow, int visit) => column is null || options.Pooled || column[noShow] == column[list.Indexes[visit]]
            || (parts.Count == 1 && column.IsBlank(noShow));
    }

    /// <summary>Whether any visit has such a time. A column that was named must give some.</summary>
    private static bool Has(Times[] times, Func<Times, double> time, ColumnValues? values, string? named, string option)
    {
        var any = values is not null && times.Any(each => !double.IsNaN(time(each)));
        return any || values is null || named is null ? any : throw new LogException(
            LogFault.MissingColumn,
            $"Column {values.Column.Quoted} has no times that can be set beside the starts. "
            + $"Set {option} to a column with times of day, or leave it out.",
            option);
    }

    private HashSet<int>? WalkIns(bool hasBookings)
    {
        var walkIns = Enumerable.Range(0, list.Visits.Count).Where(visit => IsWalkIn(list.Indexes[visit])).ToHashSet();
        return hasBookings || walkIns.Count > 0 ? walkIns : null;

        bool IsWalkIn(int index) => log.AttendanceAt(index) == Attendance.WalkIn
            || (hasBookings && list.Times.IsUnbooked(index));
    }

    private void NoteDaysOfSeveralDates(Times[] times)
    {
        if (options.DayColumn is null)
        {
            return;
        }

        var spread = list.Sessions.FirstOrDefault(session => list.Times.HaveClock
            && session.Visits.Any(visit => times[visit].Start - times[session.Visits[0]].Start > MinutesInDay));
        var day = log.Layout.Day!;
        if (spread is not null || day.Words.SaysServer)
        {
            notes.Add((spread is null ? "" : $"The \"day\" {Wording.Quote(spread.Name)} runs over several dates. ")
                + $"If {day.Quoted} tells servers apart, set serverColumn to it and leave out dayColumn: "
                + "a day is then one server's date.");
        }
    }

    private void NoteUnplacedNoShows(int count)
    {
        if (count > 0 && options.NeedsDays)
        {
            notes.Add($"{Wording.Count(count, "no-show")} could not be given a slot in a day with visits, for want of a date, "
                + "a time or a server. Replays leave them out.");
        }
    }
}
