using AdaptiveScheduling.DayPlanning;
using AdaptiveScheduling.ServiceTimes;
using BenchmarkDotNet.Attributes;
using NodaTime;

namespace AdaptiveScheduling.Benchmarks;

/// <summary>The costliest moment of a day: the first client is in service and nobody else has a time.</summary>
public class DayPlanBenchmarks
{
    private static readonly Instant Now = Instant.FromUtc(2026, 3, 9, 13, 5);

    [Params(20, 200)]
    public int Clients { get; set; }

    [Params(null, 30.0)]
    public double? Notice { get; set; }

    [Benchmark]
    public DayPlan Identical() => Plan(Enumerable.Repeat(ServiceTime.FromMoments(15, 0.3), Clients));

    [Benchmark]
    public DayPlan Mixed() => Plan(SolverBenchmarks.MixedClients(Clients));

    private DayPlan Plan(IEnumerable<ServiceTime> services)
    {
        var clients = services.Select((service, index) =>
            new DayClient($"{index}", service) { StartedAt = index == 0 ? Now - Duration.FromMinutes(5) : null });
        return DayPlanner.Plan(new(Now, 0.5, [.. clients])
        {
            NoticeMinutes = Notice,
            RoundToMinutes = 5,
            Zone = DateTimeZoneProviders.Tzdb["America/New_York"],
        });
    }
}
