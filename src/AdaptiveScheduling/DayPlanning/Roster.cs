using AdaptiveScheduling.ServiceTimes;

namespace AdaptiveScheduling.DayPlanning;

/// <summary>A day's clients in the order that their timestamps imply. Ties keep the order of the list.</summary>
internal sealed class Roster
{
    // A client who surely stays away is still planned for, as one who hardly ever comes.
    private const double MostNoShow = 0.999;

    private readonly Day _day;

    public Roster(Day day, DayClock clock)
    {
        (_day, Clock) = (day, clock);
        var by = day.Clients.ToLookup(client => client.Status);
        var isOverdue = by[ClientStatus.Promised].ToLookup(client => GraceEnd(client) <= 0);
        Done = [.. by[ClientStatus.Done].OrderBy(client => client.FinishedAt)];
        Serving = by[ClientStatus.InService].SingleOrDefault();
        Waiting = [.. by[ClientStatus.Waiting].OrderBy(client => client.ArrivedAt)];
        Promised = [.. isOverdue[false].OrderBy(client => client.Appointment)];
        Overdue = [.. isOverdue[true]];
        Line = [.. by[ClientStatus.InService], .. Waiting, .. Promised, .. by[ClientStatus.Unscheduled]];
        var listed = day.Clients.Index().ToDictionary(each => each.Item.Id, each => each.Index);
        Turns = [.. Enumerable.Range(0, Line.Length).OrderBy(place => place < Present ? -1 : listed[Line[place].Id])];
        Services = [.. Line.Select(client => client.ServiceTime).OfType<ServiceTime>()];
        NoShows = [.. Line.Select((client, place) => place < Present ? 0 : Math.Min(MostNoShow, client.NoShowProbability))];
        Elapsed = Serving?.StartedAt is { } startedAt ? Math.Max(0, -clock.Minutes(startedAt)) : 0;
    }

    public DayClock Clock { get; }

    public DayClient[] Done { get; }

    public DayClient? Serving { get; }

    public DayClient[] Waiting { get; }

    public DayClient[] Promised { get; }

    /// <summary>Promised, and missing for longer than the grace.</summary>
    public DayClient[] Overdue { get; }

    /// <summary>All who are expected to be served from now on, in the desk's numbering.</summary>
    public DayClient[] Line { get; }

    /// <summary>The places in the line, with those not here yet in list order. Telling a client does not change it.</summary>
    public int[] Turns { get; }

    public ServiceTime[] Services { get; }

    public double[] NoShows { get; }

    /// <summary>The age of the service under way.</summary>
    public double Elapsed { get; }

    public int Present => (Serving is null ? 0 : 1) + Waiting.Length;

    /// <summary>The place in the line of the first client whom the records give no time.</summary>
    public int FirstUntold => Present + Promised.Length;

    /// <summary>A server that has begun its day is open, whatever the opening time says.</summary>
    public double ServerFrom =>
        _day.OpensAt is { } opensAt && Serving is null && Done.Length == 0 ? Math.Max(0, Clock.Minutes(opensAt)) : 0;

    public Desk OpenDesk()
    {
        var desk = new Desk(Line.Length) { ServerFrom = ServerFrom };
        if (Serving is not null)
        {
            (desk.InService, desk.Starts[0], desk.NextUntold) = (0, -Elapsed, 1);
        }

        Array.ForEach(Waiting, _ => desk.Admit());
        Array.ForEach(Promised, client => desk.Promise(Clock.Minutes(client.Appointment.GetValueOrDefault())));
        return desk;
    }

    /// <summary>The first moment at which a promised client is no longer expected.</summary>
    public double GraceEnd(DayClient client) =>
        DayClock.Ceiling(Clock.Minutes(client.Appointment.GetValueOrDefault()) + _day.GraceMinutes + DayClock.Second);
}
