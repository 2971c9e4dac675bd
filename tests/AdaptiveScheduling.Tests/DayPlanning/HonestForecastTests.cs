using AdaptiveScheduling.DayPlanning;
using MathNet.Numerics.Distributions;
using NodaTime;
using Xunit.Abstractions;
using static AdaptiveScheduling.Tests.DayPlanning.Clinic;

namespace AdaptiveScheduling.Tests.DayPlanning;

/// <summary>Holds every window that a day's plans give against the start that really came.</summary>
public class HonestForecastTests(ITestOutputHelper output)
{
    private const double MeanLateness = -4, LatenessDeviation = 9, NoShow = 0.1;

    private static readonly DayClient[] Unreliable = [.. Untold(6).Select(client => client with { NoShowProbability = NoShow })];

    private static readonly Day Untidy = DayAt(-40, Unreliable) with
    {
        Lateness = Lateness.FromMoments(MeanLateness, LatenessDeviation),
        ClosesAt = At(90),
        RoundToMinutes = 5,
    };

    private static readonly Dictionary<string, Day> Days = new()
    {
        ["late clients and no-shows"] = Untidy with { ClosesAt = null },
        ["booked, with moves and walk-ins"] = Untidy with
        {
            Clients = [.. Untidy.Clients.Select((client, slot) => client with { Appointment = At(15 * slot) })],
            Moves = new(),
            WalkInsPerHour = 1,
        },
        ["two servers, breaks, turnover and walk-ins"] = Untidy with
        {
            Clients = [.. Untidy.Clients, .. Untidy.Clients.Take(2).Select(client => client with { Id = $"more {client.Id}" })],
            Servers = [Away("x", 30, 50), Away("y", 55, 70)],
            TurnoverMinutes = 3,
            WalkInsPerHour = 1,
        },
    };

    public static TheoryData<string> Kinds => [.. Days.Keys];

    [Theory]
    [MemberData(nameof(Kinds))]
    public void A_tenth_of_starts_fall_after_their_window_and_no_more_before_it(string kind)
    {
        var sides = Enumerable.Range(0, 150).AsParallel().SelectMany(seed => Sides(Days[kind], new(seed))).ToList();

        var (before, after) = (sides.Average(side => side < 0 ? 1 : 0), sides.Average(side => side > 0 ? 1 : 0));

        output.WriteLine($"{kind}: of {sides.Count} starts, {before:P1} fell before their window and {after:P1} after it.");
        Assert.InRange(after, 0.08, 0.12);
        Assert.InRange(before, 0, 0.12);
    }

    /// <summary>For each forecast: −1 if the start came before the window, 1 if after, and else 0.</summary>
    private static IEnumerable<int> Sides(Day day, Random random)
    {
        Fate Draw(DayClient client) => new(
            Usual.Draw(random),
            Normal.Sample(random, MeanLateness, LatenessDeviation),
            random.NextDouble() < client.NoShowProbability);
        List<ClientPlan> forecasts = [];
        var clinic = new PlayedClinic(day, Draw) { WalkIns = new(WalkIns(day, random)) };
        var end = clinic.Run((_, plan) => forecasts.AddRange(plan.Clients.Where(client => client.Start is not null)));
        return
            from forecast in forecasts
            join client in end.Clients on forecast.Id equals client.Id
            where client.StartedAt is not null
            select client.StartedAt < forecast.Start!.From ? -1 : client.StartedAt > forecast.Start.To ? 1 : 0;
    }

    private static IEnumerable<Instant> WalkIns(Day day, Random random)
    {
        for (var time = Nine; day.WalkInsPerHour > 0;)
        {
            time += Duration.FromSeconds(Math.Ceiling(Exponential.Sample(random, day.WalkInsPerHour / 3600)));
            if (time >= day.ClosesAt)
            {
                yield break;
            }

            yield return time;
        }
    }
}
