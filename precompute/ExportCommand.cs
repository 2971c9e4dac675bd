using System.CommandLine;
using AdaptiveScheduling.Tables;
using AdaptiveScheduling.Tables.Storage;

namespace AdaptiveScheduling.Precompute;

internal static class ExportCommand
{
    public static Command Create()
    {
        var table = Options.Table();
        var scv = Options.Number<double>("--scv", "The SCV of a service.", Limits.MinScv, Limits.MaxScv);
        var idleWeight = Options.Number<double>("--idle-weight", "ω.", Limits.MinIdleWeight, Limits.MaxIdleWeight);
        var clients = Options.Number<int>("--client-count", "The clients of the day.", 1, Limits.MaxIdenticalClients, 15);
        var mean = Options.Number<double>(
            "--mean", "The mean service time: the unit of the slice.", Limits.MinMean, Limits.MaxMean, 1);
        Option<double[]> elapsed = new("--elapsed")
        {
            Description = "One or more elapsed times, with spaces between.",
            AllowMultipleArgumentsPerToken = true,
            DefaultValueFactory = _ => [0],
            CustomParser = result =>
                [.. result.Tokens.Select(token => Options.Parse(result, token.Value, "--elapsed", 0, Limits.MaxTime))],
        };
        Option<string> output = new("--output", "-o") { Description = "A new CSV file to write; standard output by default." };
        Command command = new("export", "Write the policy for one SCV and idle weight as CSV, a row per state.")
        {
            table, scv, idleWeight, clients, mean, elapsed, output,
        };
        command.SetAction(given => Run(
            TableFile.Load(given.GetRequiredValue(table)),
            new(
                given.GetValue(scv),
                given.GetValue(idleWeight),
                given.GetValue(clients),
                given.GetValue(mean),
                given.GetRequiredValue(elapsed)),
            given.GetValue(output)));
        return command;
    }

    private static int Run(PolicyTable table, Slice slice, string? output)
    {
        var ranges = table.Ranges;
        if (slice.Elapsed.Any(elapsed => table.LookUp(slice.Point(1, 1, elapsed)) is null))
        {
            return ExitCodes.Usage(
                $"The slice is outside this table, which holds SCV {ranges.MinScv} to {ranges.MaxScv}, "
                + $"idle weight {ranges.MinIdleWeight} to {ranges.MaxIdleWeight}, "
                + $"and elapsed times up to the {ranges.AgeQuantile} quantile of a service.");
        }

        if (output is not null && (output.Length == 0 || Path.Exists(output)))
        {
            return ExitCodes.Usage($"--output must name a file that does not exist yet, not '{output}'.");
        }

        if (slice.ClientCount > ranges.MaxInSystem)
        {
            Console.Error.WriteLine($"Queues longer than {ranges.MaxInSystem} are not in this table, and get no rows.");
        }

        using var csv = new StreamWriter(output is null ? Console.OpenStandardOutput() : File.Open(output, FileMode.CreateNew));
        csv.WriteLine("clientIndex,inSystem,elapsed,interarrivalTime,expectedCost");
        foreach (var (client, inSystem, elapsed) in
            from elapsed in slice.Elapsed
            from client in Enumerable.Range(1, slice.ClientCount)
            from inSystem in Enumerable.Range(1, Math.Min(client, ranges.MaxInSystem))
            select (client, inSystem, elapsed))
        {
            var (gap, cost) = table.LookUp(slice.Point(client, inSystem, elapsed)).GetValueOrDefault();
            csv.WriteLine($"{client},{inSystem},{elapsed},{gap * slice.Mean:G7},{cost * slice.Mean:G7}");
        }

        return ExitCodes.Done;
    }

    private sealed record Slice(double Scv, double IdleWeight, int ClientCount, double Mean, double[] Elapsed)
    {
        public TablePoint Point(int client, int inSystem, double elapsed) =>
            new(Scv, IdleWeight, ClientCount - client, inSystem, elapsed / Mean);
    }
}
