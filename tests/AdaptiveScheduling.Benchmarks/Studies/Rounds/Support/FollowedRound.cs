using AdaptiveScheduling.DayPlanning;
using AdaptiveScheduling.DayPlanning.Driving;
using NodaTime;

namespace AdaptiveScheduling.Benchmarks.Studies.Rounds;

/// <summary>One random day of one van, whose dispatcher asks the day plan at every tap and does as it says.</summary>
internal sealed class FollowedRound
{
    private readonly Day _terms;
    private readonly Dictionary<string, (double Visit, double DriveShare)> _draws;
    private readonly bool _forecasts;
    private readonly Dictionary<string, TimeWindow> _firstWide = [], _narrow = [];
    private List<DayClient> _clients;
    private Instant _now;
    private Instant? _askAgainAt;

    /// <summary>Drives the day.</summary>
    /// <param name="day">A made-up round.</param>
    /// <param name="seed">The same one gives each client the same visit, and the same luck on the way to them.</param>
    /// <param name="forecasts">Without them, only the first plan gives windows, and the day is played far faster.</param>
    public FollowedRound(Day day, int seed, bool forecasts)
    {
        var random = new Random(seed);
        _draws = day.Clients.OrderBy(client => client.Id, StringComparer.Ordinal).ToDictionary(
            client => client.Id,
            client => (random.Lognormal(client.ServiceTime!.Mean, client.ServiceTime.Scv), random.Lognormal(1, day.Travel!.Scv)));
        (_terms, _forecasts, _clients) = (day, forecasts, [.. day.Clients]);
        _now = MadeUpRounds.At(-(day.NoticeMinutes ?? 0));
        Obey(DayPlanner.Plan(_terms with { Now = _now, Clients = _clients }));
        RunUntil(MadeUpRounds.Opening);
        Ask();
        var place = day.Servers[0].Place;
        while (Next is not null)
        {
            place = VisitNext(place);
        }

        Driving += day.Drive(place, day.Servers[0].ReturnsTo);
    }

    public double Idle { get; private set; }

    public double Waiting { get; private set; }

    /// <summary>Of the mean drives, as for a fixed plan.</summary>
    public double Driving { get; private set; }

    public double TimeCost => _terms.IdleWeight * Idle + (1 - _terms.IdleWeight) * Waiting;

    public double Cost => TimeCost + _terms.DrivingWeight * Driving;

    /// <summary>How often the driver's list changed after the first plan.</summary>
    public int Reorders { get; private set; } = -1;

    public double LeastNotice { get; private set; } = double.PositiveInfinity;

    public IEnumerable<bool> WideHeld => Held(_firstWide);

    public IEnumerable<bool> NarrowHeld => Held(_narrow);

    private DayClient? Next => _clients.Find(client => client.StartedAt is null);

    /// <summary>What this very day would have cost under a fixed plan.</summary>
    public double CostOf(RoutePlan route)
    {
        var (time, cost, weight) = (0.0, _terms.DrivingWeight * route.ExpectedDriving, _terms.IdleWeight);
        foreach (var stop in route.Stops)
        {
            var late = time + stop.DriveMinutes * _draws[stop.ClientId].DriveShare - stop.Appointment.Minutes();
            cost += late < 0 ? -weight * late : (1 - weight) * late;
            time = stop.Appointment.Minutes() + Math.Max(0, late) + _draws[stop.ClientId].Visit;
        }

        return cost;
    }

    private IEnumerable<bool> Held(Dictionary<string, TimeWindow> windows) =>
        from client in _clients
        where windows.ContainsKey(client.Id)
        select client.StartedAt >= windows[client.Id].From && client.StartedAt <= windows[client.Id].To;

    private string? VisitNext(string? place)
    {
        var freeAt = _now;
        while (Next!.Appointment is null)
        {
            RunUntil(
                _askAgainAt ?? throw new InvalidOperationException("The van stands, and the plan names no time to ask again."));
        }

        var (id, drive) = (Next.Id, _terms.Drive(place, Next.Place));
        Change(id, client => client with { LeftForAt = _now });
        Ask();
        RunUntil(After(drive * _draws[id].DriveShare));
        while (Next.Appointment > _now)
        {
            RunUntil(Next.Appointment.Value);
        }

        Driving += drive;
        Idle += (_now - freeAt).TotalMinutes - drive * _draws[id].DriveShare;
        Waiting += (_now - Next.Appointment!.Value).TotalMinutes;
        Change(id, client => client with { StartedAt = _now });
        Ask();
        RunUntil(After(_draws[id].Visit));
        Change(id, client => client with { FinishedAt = _now });
        Ask();
        return _clients.Find(client => client.Id == id)!.Place;
    }

    private Instant After(double minutes) => MadeUpRounds.At(_now.Minutes() + minutes);

    private void RunUntil(Instant time)
    {
        while (_askAgainAt <= time)
        {
            _now =
                _askAgainAt > _now ? _askAgainAt.Value : throw new InvalidOperationException("Asked to ask again in the past.");
            Ask();
        }

        _now = time;
    }

    private void Ask()
    {
        var day = _terms with { Now = _now, Clients = _clients };
        var plan = LiveRound.Plan(day, new(), legs => DayPlanner.Plan(legs, PlanDepth.Calls));
        Obey(_forecasts && plan.Clients.Any(client => client.TellNow) ? DayPlanner.Plan(day) : plan);
    }

    private void Obey(DayPlan plan)
    {
        foreach (var told in plan.Clients.Where(client => client.TellWindow))
        {
            _firstWide.TryAdd(told.Id, told.Window!);
            Change(told.Id, client => client with { Window = told.Window });
        }

        foreach (var told in plan.Clients.Where(client => client.TellNow))
        {
            LeastNotice = Math.Min(LeastNotice, (told.Appointment!.Value - _now).TotalMinutes);
            Change(told.Id, client => client with { Appointment = told.Appointment });
            if (told.Window is { } window)
            {
                _narrow[told.Id] = window;
            }
        }

        var stops = plan.Servers[0].Stops!.ToList();
        List<DayClient> ordered = [.. _clients.OrderBy(client => stops.IndexOf(client.Id))];
        Reorders += Reorders < 0 || !ordered.SequenceEqual(_clients) ? 1 : 0;
        (_clients, _askAgainAt) = (ordered, plan.AskAgainAt);
    }

    private void Change(string id, Func<DayClient, DayClient> change) =>
        _clients = [.. _clients.Select(client => client.Id == id ? change(client) : client)];
}
