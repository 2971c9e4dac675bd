using System.CommandLine;
using System.Diagnostics;
using AdaptiveScheduling.Tables;
using AdaptiveScheduling.Tables.Building;
using Spectre.Console;

namespace AdaptiveScheduling.Precompute;

internal static class BuildCommand
{
    public static Command Create()
    {
        var usual = TableRanges.Default;
        var table = Options.Table();
        var minScv = Options.Number<double>("--min-scv", "The smallest SCV.", Limits.MinScv, Limits.MaxScv, usual.MinScv);
        var maxScv = Options.Number<double>("--max-scv", "The largest SCV.", Limits.MinScv, Limits.MaxScv, usual.MaxScv);
        var minWeight = Options.Number<double>(
            "--min-idle-weight", "The smallest ω.", Limits.MinIdleWeight, Limits.MaxIdleWeight, usual.MinIdleWeight);
        var maxWeight = Options.Number<double>(
            "--max-idle-weight", "The largest ω.", Limits.MinIdleWeight, Limits.MaxIdleWeight, usual.MaxIdleWeight);
        var maxInSystem = Options.Number<int>(
            "--max-in-system", "The longest queue.", 1, TableRanges.MostInSystem, usual.MaxInSystem);
        var ageQuantile = Options.Number<double>(
            "--age-quantile",
            "Elapsed times are covered up to this quantile of a service.",
            TableRanges.LeastAgeQuantile,
            TableRanges.MostAgeQuantile,
            usual.AgeQuantile);
        var threads = Options.Number<int>("--threads", "The cores to use.", 1, 1024, Environment.ProcessorCount);
        Command command = new(
            "build", "Fill the table. The old one stays whole until the new one is, and a stopped build resumes.")
        {
            table, minScv, maxScv, minWeight, maxWeight, maxInSystem, ageQuantile, threads,
        };
        command.SetAction((given, cancellation) => Task.Run(
            () =>
            {
                var ranges = new TableRanges(
                    given.GetValue(minScv),
                    given.GetValue(maxScv),
                    given.GetValue(minWeight),
                    given.GetValue(maxWeight),
                    given.GetValue(maxInSystem),
                    given.GetValue(ageQuantile));
                return ranges.MinScv >= ranges.MaxScv
                    ? ExitCodes.Usage($"--min-scv ({ranges.MinScv}) must be below --max-scv ({ranges.MaxScv}).")
                    : ranges.MinIdleWeight >= ranges.MaxIdleWeight
                    ? ExitCodes.Usage(
                        $"--min-idle-weight ({ranges.MinIdleWeight}) must be below --max-idle-weight ({ranges.MaxIdleWeight}).")
                : Run(given.GetRequiredValue(table), ranges, given.GetValue(threads), cancellation);
            },
            cancellation));
        return command;
    }

    private static int Run(string path, TableRanges ranges, int threads, CancellationToken cancellation)
    {
        var clock = Stopwatch.StartNew();
        if (Console.IsOutputRedirected || !AnsiConsole.Profile.Capabilities.Interactive)
        {
            TableBuilder.Build(path, ranges, threads, PrintLine, cancellation);
        }
        else
        {
            AnsiConsole.Progress()
                .Columns(new TaskDescriptionColumn(), new ProgressBarColumn(), new PercentageColumn(), new ElapsedTimeColumn())
                .Start(bar =>
                {
                    var task = bar.AddTask("Solving");
                    TableBuilder.Build(
                        path,
                        ranges,
                        threads,
                        now => task.Description(now.Resumed > 0 ? "Resuming" : "Solving").MaxValue(now.Total).Value(now.Done),
                        cancellation);
                });
        }

        Console.WriteLine($"Built {path}: {new FileInfo(path).Length / 1e6:0.0} MB in {clock.Elapsed.TotalSeconds:0.0} s.");
        return ExitCodes.Done;
    }

    /// <summary>A line at the start, and one for each twentieth.</summary>
    private static void PrintLine(BuildProgress now)
    {
        if (now.Done == now.Resumed)
        {
            Console.WriteLine(
                now.Resumed > 0 ? $"Resuming: {now.Resumed} of {now.Total} blocks are done." : $"Solving {now.Total} blocks.");
        }
        else if (20 * now.Done / now.Total > 20 * (now.Done - 1) / now.Total)
        {
            Console.WriteLine($"{100 * now.Done / now.Total,3}%  {now.Done} of {now.Total} blocks");
        }
    }
}
