using System.CommandLine;
using AdaptiveScheduling.Tables;
using AdaptiveScheduling.Tables.Storage;

namespace AdaptiveScheduling.Precompute;

internal static class VerifyCommand
{
    public static Command Create()
    {
        var table = Options.Table();
        var points = Options.Number<int>("--points", "The random points to solve.", 1, 1_000_000, 1000);
        var seed = Options.Number<int>("--seed", "Chooses the points.", 0, int.MaxValue, 1);
        Command command = new(
            "verify", "Check the file, and compare it with direct solves between its nodes. Fails past the promise.")
        {
            table, points, seed,
        };
        command.SetAction((given, cancellation) =>
            Task.Run(
                () => Run(given.GetRequiredValue(table), given.GetValue(points), given.GetValue(seed), cancellation),
                cancellation));
        return command;
    }

    private static int Run(string path, int points, int seed, CancellationToken cancellation)
    {
        var table = TableFile.Load(path);
        Console.WriteLine($"All checksums of {path} hold. Solving {points} points.");
        var verdict = TableVerifier.Verify(table, points, seed, Environment.ProcessorCount, cancellation);
        var (gap, cost) = verdict;
        Console.WriteLine(
            $"Worst interarrival time: off by {gap.Gap:0.00000} means (promised {PolicyTable.GapPromise}) at {Where(gap.Point)}");
        Console.WriteLine(
            $"Worst expected cost: off by {cost.Cost:0.0000%} (promised {PolicyTable.CostPromise:0.0%}) at {Where(cost.Point)}");
        var holds = verdict.Holds;
        (holds ? Console.Out : Console.Error).WriteLine(
            holds ? "The promise holds." : "The promise is broken. Do not serve this table.");
        return holds ? ExitCodes.Done : ExitCodes.Failed;
    }

    private static string Where(TablePoint point) =>
        $"SCV {point.Scv:0.####}, ω {point.IdleWeight:0.####}, {point.Remaining} to come, "
        + $"{point.InSystem} present, age {point.Age:0.###}";
}
