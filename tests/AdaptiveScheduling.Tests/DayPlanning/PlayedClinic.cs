using AdaptiveScheduling.DayPlanning;
using NodaTime;

namespace AdaptiveScheduling.Tests.DayPlanning;

/// <summary>What really becomes of a client, in minutes.</summary>
public record Fate(double Duration, double Lateness = 0, bool StaysAway = false);

/// <summary>
/// A clinic that serves in order of arrival, and asks the planner at every event and at askAgainAt. It shares no code with the
/// planner's own player, so it can judge the forecasts. Its breaks have an end.
/// </summary>
public class PlayedClinic(Day opening, Func<DayClient, Fate> fateOf)
{
    private readonly List<DayClient> _clients = [.. opening.Clients];
    private readonly Dictionary<string, Fate> _fates = [];
    private Instant _now = opening.Now;

    public Queue<Instant> WalkIns { get; init; } = [];

    private IReadOnlyList<DayServer> Servers => opening.Servers.Count > 0 ? opening.Servers : [new("only")];

    /// <summary>Returns the records at the end of the day.</summary>
    public Day Run(Action<Day, DayPlan> onPlan)
    {
        while (true)
        {
            LetHappen();
            var day = opening with { Now = _now, Clients = [.. _clients] };
            var plan = day.Plan();
            onPlan(day, plan);
            Update((client, index) => client.After(plan.Clients[index]));
            if (Events().Append(plan.AskAgainAt).Where(time => time > _now).Min() is not { } next)
            {
                return day;
            }

            _now = next;
        }
    }

    private static Duration Span(double minutes) => Duration.FromSeconds(Math.Round(60 * minutes));

    private void LetHappen()
    {
        while (WalkIns.TryPeek(out var time) && time <= _now)
        {
            _clients.Add(new($"walk-in {_clients.Count}", opening.UsualServiceTime) { ArrivedAt = WalkIns.Dequeue() });
        }

        Update((client, _) => !(ShowsAt(client) <= _now) ? client
            : FateOf(client).StaysAway ? client with { Absent = true }
            : client with { ArrivedAt = _now });
        Update((client, _) => EndsAt(client) <= _now ? client with { FinishedAt = _now } : client);
        foreach (var client in _clients.Where(client => client is { ArrivedAt: not null, StartedAt: null })
            .OrderBy(client => client.ArrivedAt).ToArray())
        {
            if (Servers.FirstOrDefault(server => IsFree(server) && (client.Server ?? server.Id) == server.Id) is { } free)
            {
                var server = opening.Servers.Count > 0 ? free.Id : null;
                Update((each, _) => each == client ? client with { StartedAt = _now, Server = server } : each);
            }
        }
    }

    private bool IsFree(DayServer server) =>
        _now >= opening.OpensAt
        && !server.Breaks.Any(each => _now >= each.From && _now < each.To)
        && !_clients.Any(client =>
            client.StartedAt is not null && (client.Server ?? server.Id) == server.Id && !(CleanAt(client) <= _now));

    private IEnumerable<Instant?> Events() =>
    [
        opening.OpensAt,
        .. WalkIns.Cast<Instant?>(),
        .. Servers.SelectMany(server => server.Breaks).Select(each => each.To),
        .. _clients.SelectMany(client => new[] { ShowsAt(client), EndsAt(client), CleanAt(client) }),
    ];

    /// <summary>Where clients are unpunctual, nobody knows of a no-show until the grace is over.</summary>
    private Instant? ShowsAt(DayClient client) =>
        client is not { Appointment: { } time, ArrivedAt: null, StartedAt: null, Absent: false } ? null
        : !FateOf(client).StaysAway ? time + Span(FateOf(client).Lateness)
        : time + Span(opening.Lateness is null ? 0 : opening.GraceMinutes);

    private Instant? EndsAt(DayClient client) =>
        client.FinishedAt is null ? client.StartedAt + Span(Math.Max(0.1, FateOf(client).Duration)) : null;

    private Instant? CleanAt(DayClient client) => client.FinishedAt + Span(opening.TurnoverMinutes);

    private Fate FateOf(DayClient client) =>
        _fates.TryGetValue(client.Id, out var fate) ? fate : _fates[client.Id] = fateOf(client);

    private void Update(Func<DayClient, int, DayClient> change)
    {
        for (var index = 0; index < _clients.Count; index++)
        {
            _clients[index] = change(_clients[index], index);
        }
    }
}
