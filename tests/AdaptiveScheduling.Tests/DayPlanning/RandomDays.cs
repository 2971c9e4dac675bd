using AdaptiveScheduling.DayPlanning;
using NodaTime;
using static AdaptiveScheduling.Tests.DayPlanning.Clinic;

namespace AdaptiveScheduling.Tests.DayPlanning;

/// <summary>Days in mid-morning that mix every feature at random.</summary>
public class RandomDays(int seed)
{
    private const double Now = 30;

    private readonly Random _random = new(seed);

    public Day Next()
    {
        DayServer[] servers = [.. Enumerable.Range(0, _random.Next(1, 5)).Select(Server)];
        var inService = servers.Where(_ => Sometimes(0.6))
            .Select(server => Client($"with {server.Id}", began: _random.Next(10, 30)).With(server.Id));
        var others = Enumerable.Range(0, _random.Next(1, 14)).Select(number => Terms(Record($"c{number}"), servers));
        return new(At(Now), Pick(0.2, 0.5, 0.8), [.. inService, .. others])
        {
            OpensAt = Nine,
            ClosesAt = At(Pick(90, 180)),
            NoticeMinutes = Pick(0, 20, 20, 60),
            RoundToMinutes = Pick<double?>(null, 5, 15),
            Servers = servers,
            TurnoverMinutes = Pick(0, 0, 4),
            QueueOrder = Pick(QueueOrder.Arrival, QueueOrder.Appointment),
            Lateness = Sometimes(0.3) ? Lateness.FromMoments(-3, 8) : null,
            WalkInsPerHour = Pick(0, 0, 1),
            Moves = Sometimes(0.6) ? new() { MaxPerClient = Pick(1, 2) } : null,
            DelayWeight = Pick(0, 0, 0.2),
            OvertimeWeight = Pick(0, 0, 2),
            UsualServiceTime = Visit,
        };
    }

    private DayServer Server(int number)
    {
        var from = At(_random.Next(20, 80));
        ServerBreak pause = Sometimes(0.5) ? new(from) { Minutes = 20 } : new(from) { To = from + Duration.FromMinutes(25) };
        return new($"s{number}")
        {
            ClosesAt = Sometimes(0.25) ? At(_random.Next(25, 100)) : null,
            Breaks = Sometimes(0.5) ? [pause] : [],
        };
    }

    private DayClient Record(string id) => _random.Next(6) switch
    {
        0 => Client(id, came: _random.Next(0, 30)),
        1 => Client(id, told: _random.Next(10, 90), came: _random.Next(0, 30)),
        2 or 3 => Client(id, told: _random.Next(15, 120)) with { Movable = Sometimes(0.8) },
        _ => Client(id) with { NotBefore = Sometimes(0.15) ? At(_random.Next(40, 80)) : null },
    };

    private DayClient Terms(DayClient client, DayServer[] servers) => client with
    {
        ServiceTime = Sometimes(0.2) ? ServiceTime.FromMoments(30, 0.8, ServiceTimeFamily.Lognormal) : Visit,
        EligibleServers = Sometimes(0.4) ? [.. _random.GetItems(servers, 2).Select(server => server.Id).Distinct()] : null,
        Priority = Pick(0, 0, 0, 0, 1),
        NoShowProbability = Pick(0, 0, 0.2),
        NoticeMinutes = Sometimes(0.15) ? Pick(5, 45) : null,
        NotAfter = Sometimes(0.1) ? At(_random.Next(80, 120)) : null,
    };

    private bool Sometimes(double chance) => _random.NextDouble() < chance;

    private T Pick<T>(params T[] choices) => choices[_random.Next(choices.Length)];
}
