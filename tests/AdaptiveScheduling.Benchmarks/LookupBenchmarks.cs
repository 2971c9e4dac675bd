using AdaptiveScheduling.Dynamic;
using AdaptiveScheduling.Tables;
using AdaptiveScheduling.Tables.Building;
using AdaptiveScheduling.Tables.Storage;
using BenchmarkDotNet.Attributes;

namespace AdaptiveScheduling.Benchmarks;

public class LookupBenchmarks
{
    private const int PointCount = 1 << 16;

    private static readonly Lazy<PolicyTable> Built = new(() =>
    {
        var folder = Directory.CreateTempSubdirectory();
        var path = Path.Combine(folder.FullName, "table.db");
        TableBuilder.Build(path, TableRanges.Default, Environment.ProcessorCount, _ => { }, default);
        var table = TableFile.Load(path);
        folder.Delete(recursive: true);
        return table;
    });

    private readonly PolicyTable _table = Built.Value;
    private readonly TablePoint[] _points;
    private int _next;

    public LookupBenchmarks()
    {
        var random = new Random(1);
        _points = [.. Enumerable.Range(0, PointCount).Select(_ => new TablePoint(
            0.1 * Math.Pow(30, random.NextDouble()),
            0.05 + 0.9 * random.NextDouble(),
            random.Next(20),
            random.Next(1, 21),
            2 * random.NextDouble()))];
    }

    /// <summary>One clinic's states, whose blocks stay in the processor's cache.</summary>
    [Benchmark]
    public Decision? OneClinic() => _table.LookUp(_points[_next++ & (PointCount - 1)] with { Scv = 0.216, IdleWeight = 0.5 });

    /// <summary>Points all over the table, whose blocks do not.</summary>
    [Benchmark]
    public Decision? Anywhere() => _table.LookUp(_points[_next++ & (PointCount - 1)]);
}
