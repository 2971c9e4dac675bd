using System.CommandLine;
using AdaptiveScheduling.Tables.Storage;

namespace AdaptiveScheduling.Precompute;

internal static class InfoCommand
{
    public static Command Create()
    {
        var table = Options.Table();
        Command command = new("info", "Describe a table file.") { table };
        command.SetAction(given => Print(given.GetRequiredValue(table)));
        return command;
    }

    private static void Print(string path)
    {
        var table = TableFile.Load(path);
        var (ranges, stored) = (
            table.Ranges, table.Slabs.SelectMany(slab => slab.Nodes, (_, node) => node.LastRemaining).ToArray());
        Console.WriteLine($"""
            File            {path}
            Size            {new FileInfo(path).Length / 1e6:0.0} MB, in {stored.Length} blocks whose checksums hold
            Format version  {TableFile.FormatVersion}
            SCV             {ranges.MinScv} to {ranges.MaxScv}, on {table.Slabs.Count} nodes
            Idle weight     {ranges.MinIdleWeight} to {ranges.MaxIdleWeight}, on {table.Slabs[0].Nodes.Length} nodes
            In system       1 to {ranges.MaxInSystem}
            Elapsed time    0 to the {ranges.AgeQuantile} quantile of a service, on {table.AgeCount} nodes
            Clients         any number; the policy settles with {stored.Min()} to {stored.Max()} still to come
            """);
    }
}
