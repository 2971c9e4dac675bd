using AdaptiveScheduling.DayPlanning;
using BenchmarkDotNet.Attributes;

namespace AdaptiveScheduling.Benchmarks;

/// <summary>A clinic's day with 20 servers and 500 clients. The target is a peak of 512 MB.</summary>
[Config(typeof(NewProcessPerRun))]
public class LargestDayBenchmarks
{
    private readonly ClinicBenchmarks _clinic = new() { Servers = 20 };

    [GlobalCleanup]
    public void ReportPeakMemory() => NewProcessPerRun.PrintPeakMemory();

    [Benchmark]
    public DayPlan Booked() => _clinic.Booked();

    [Benchmark]
    public DayPlan Unscheduled() => _clinic.Unscheduled();
}
