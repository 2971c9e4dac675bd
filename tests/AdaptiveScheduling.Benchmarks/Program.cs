using AdaptiveScheduling.Benchmarks.Studies;
using BenchmarkDotNet.Columns;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Diagnosers;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using Perfolizer.Horology;

if (args is [var command, .. var options] && !command.StartsWith('-'))
{
    return StudyCommands.Run(command, options);
}

// In this process and with short iterations, the whole set takes minutes and its ratios come from one run.
var job = Job.Default.WithToolchain(InProcessEmitToolchain.Instance)
    .WithIterationTime(TimeInterval.FromMilliseconds(150)).WithWarmupCount(20).WithIterationCount(12);
var config = DefaultConfig.Instance.AddJob(job).AddDiagnoser(MemoryDiagnoser.Default)
    .HideColumns(Column.Gen0, Column.Gen1, Column.Gen2, Column.Median);
BenchmarkSwitcher.FromAssembly(typeof(StudyCommands).Assembly).Run(args, config);
return 0;
