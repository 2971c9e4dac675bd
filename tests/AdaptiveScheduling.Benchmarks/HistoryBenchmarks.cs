using System.Diagnostics;
using AdaptiveScheduling.History;
using AdaptiveScheduling.History.Backtesting;
using AdaptiveScheduling.History.Fitting;
using AdaptiveScheduling.History.Tests.Support;
using AdaptiveScheduling.ServiceTimes;
using BenchmarkDotNet.Attributes;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Engines;
using BenchmarkDotNet.Jobs;
using MathNet.Numerics.Distributions;

namespace AdaptiveScheduling.Benchmarks;

/// <summary>A log of a million visits, from its bytes to the answer. The targets are 5 s and 300 MB at the peak.</summary>
[Config(typeof(NewProcessPerRun))]
public class HistoryBenchmarks
{
    private const int Rows = 1_000_000;

    private static readonly string[] Types = ["Follow-up", "New patient", "Procedure"];

    // On disk, so that the file itself is not counted as memory.
    private string path = "";

    [GlobalSetup]
    public void WriteCsv() => File.WriteAllLines(
        path = Path.GetTempFileName(), Log().Select(row => $"{row[0]},{row[1]},{row[2]:s},{row[3]:s}"));

    [GlobalSetup(Target = nameof(FitWorkbook))]
    public void WriteWorkbook() => new Workbook().Sheet("Visits", Log()).WriteTo(File.Create(path = Path.GetTempFileName()));

    [GlobalCleanup]
    public void ReportPeakMemory()
    {
        File.Delete(path);
        using var process = Process.GetCurrentProcess();
        Console.WriteLine($"// Peak working set: {process.PeakWorkingSet64 / LogLimits.Megabyte} MB");
    }

    [Benchmark]
    public async Task<object> FitByGroup() =>
        LogFit.Of(await Read(new LogOptions { GroupColumn = "Type" }), CancellationToken.None);

    [Benchmark]
    public Task<object> FitWorkbook() => FitByGroup();

    [Benchmark]
    public async Task<object> BacktestEveryPolicy() =>
        new Backtest(0.5, ServiceTimeFamily.PhaseType, NoticeMinutes: 20)
            .Run(await Read(new LogOptions { NeedsDays = true }), new WorkBudget());

    private async Task<VisitLog> Read(LogOptions options)
    {
        await using var file = File.OpenRead(path);
        var log = await LogReader.ReadAsync(file, options, new LogLimits(), CancellationToken.None);
        return log.Visits.Count == Rows ? log : throw new InvalidOperationException($"Only {log.Visits.Count} rows were read.");
    }

    private static IEnumerable<object[]> Log() => Visits().Take(Rows).Prepend(["Visit", "Type", "Start", "End"]);

    /// <summary>Days of 20 to 40 visits, with lognormal durations of about twelve minutes.</summary>
    private static IEnumerable<object[]> Visits()
    {
        var random = new Random(1);
        var visit = 0;
        for (var day = new DateTime(1950, 1, 1); ; day = day.AddDays(1))
        {
            var start = day.AddHours(8);
            for (var left = random.Next(20, 41); left > 0; left--)
            {
                var end = start.AddSeconds(Math.Ceiling(LogNormal.Sample(random, 6.5, 0.45)));
                yield return [$"synthetic-{++visit}", Types[random.Next(Types.Length)], start, end];
                start = end;
            }
        }
    }

    /// <summary>Replaces the shared in-process job, so that a process's peak memory is that of one upload.</summary>
    private sealed class NewProcessPerRun : ManualConfig
    {
        public NewProcessPerRun()
        {
            Add(DefaultConfig.Instance);
            AddJob(Job.Default.WithStrategy(RunStrategy.ColdStart).WithLaunchCount(5).WithIterationCount(1));
            WithBuildTimeout(TimeSpan.FromMinutes(10));
            UnionRule = ConfigUnionRule.AlwaysUseLocal;
        }
    }
}
