using AdaptiveScheduling.DayPlanning;
using AdaptiveScheduling.DayPlanning.Rules;
using AdaptiveScheduling.ServiceTimes;
using BenchmarkDotNet.Attributes;
using NodaTime;

namespace AdaptiveScheduling.Benchmarks;

/// <summary>
/// Five minutes into a day from nine to six, with pooled servers, a lunch break each, moves, rounding and a closing time.
/// </summary>
public class ClinicBenchmarks
{
    private const int Slot = 15;

    private static readonly Instant Nine = Instant.FromUtc(2026, 3, 9, 13, 0);
    private static readonly ServiceTime Visit = ServiceTime.FromMoments(Slot, 49.0 / 225);
    private static readonly Dictionary<int, int> ClientsOf = new() { [1] = 20, [3] = 60, [10] = 300, [20] = 500 };

    [Params(1, 3, 10)]
    public int Servers { get; set; }

    [Benchmark]
    public DayPlan Booked() => Plan(client => At(client / Servers * Slot));

    [Benchmark]
    public DayPlan Unscheduled() => Plan(_ => null);

    [Benchmark]
    public DayPlan UnscheduledAndNothingCached()
    {
        PooledLevels.Forget();
        return Unscheduled();
    }

    private static Instant At(int minutes) => Nine + Duration.FromMinutes(minutes);

    private DayPlan Plan(Func<int, Instant?> appointmentOf)
    {
        var clients = Enumerable.Range(0, ClientsOf[Servers]).Select(client => new DayClient($"{client}", Visit)
        {
            Appointment = appointmentOf(client),
            StartedAt = client < Servers ? Nine : null,
            Server = client < Servers ? $"{client}" : null,
        });
        var servers = Enumerable.Range(0, Servers)
            .Select(server => new DayServer($"{server}") { Breaks = [new(At(180 + server % 3 * Slot)) { Minutes = 30 }] });
        return DayPlanner.Plan(new(At(5), 0.5, [.. clients])
        {
            OpensAt = Nine,
            ClosesAt = At(9 * 60),
            NoticeMinutes = 20,
            RoundToMinutes = 5,
            Servers = [.. servers],
            Moves = new(),
            Zone = DateTimeZoneProviders.Tzdb["America/New_York"],
        });
    }
}
