using AdaptiveScheduling.ServiceTimes;

namespace AdaptiveScheduling.Tables.Tests;

public sealed class DefaultTable
{
    public DefaultTable()
    {
        using var folder = new TempFolder();
        TableInFolder.Build(folder.PathOf("table.db"), TableRanges.Default);
        (Table, Bytes) = (TableFile.Load(folder.PathOf("table.db")), new FileInfo(folder.PathOf("table.db")).Length);
    }

    public long Bytes { get; }

    internal PolicyTable Table { get; }
}

public class DefaultTableTests(DefaultTable built) : IClassFixture<DefaultTable>
{
    private readonly PolicyTable _table = built.Table;

    [Fact]
    public void It_fits_its_budget() => Assert.InRange(built.Bytes, 1, 64_000_000);

    [Fact]
    public void It_keeps_its_promise_between_the_nodes()
    {
        var verdict = TableVerifier.Verify(_table, points: 1500, seed: 7, threads: 2, default);

        Assert.True(verdict.WorstGap.Gap is > 0 and <= 0.005, $"{verdict}");
        Assert.True(verdict.WorstCost.Cost is > 0 and <= 0.001, $"{verdict}");
    }

    [Theory]
    [InlineData(0.1)]
    [InlineData(0.10001)]
    [InlineData(0.19999)]
    [InlineData(1.0 / 3)]
    [InlineData(0.33334)]
    [InlineData(0.5)]
    [InlineData(0.999999)]
    [InlineData(1)]
    [InlineData(1.000001)]
    [InlineData(1.003)]
    [InlineData(2.93)]
    [InlineData(3)]
    public void It_keeps_its_promise_at_corners_and_edges(double scv)
    {
        var oldest = ServiceTime.FromMoments(1, scv).Quantile(0.999);
        var points =
            from idleWeight in new[] { 0.05, 0.055, 0.94, 0.95 }
            from state in new (int Remaining, int InSystem)[] { (0, 2), (1, 1), (2, 20), (980, 3) }
            from age in new[] { 0, 0.03 * oldest, oldest }
            select new TablePoint(scv, idleWeight, state.Remaining, state.InSystem, age);

        Assert.All(points.Select(point => TableVerifier.ErrorAt(_table, point, default)), error =>
            Assert.True(error is { Gap: <= 0.005, Cost: <= 0.001 }, $"{error}"));
    }

    [Fact]
    public void It_gives_the_independent_solvers_figures()
    {
        var rows = File.ReadLines(Repository.PathOf("tests/AdaptiveScheduling.Tests/Reference/states.csv"))
            .Where(line => line.StartsWith("phaseType", StringComparison.Ordinal))
            .Select(line => Array.ConvertAll(line.Split(',')[1..], double.Parse))
            .Where(row => row[0] >= 0.1)
            .ToArray();

        Assert.Equal(52, rows.Length);
        Assert.All(rows, row =>
        {
            var decision = _table.LookUp(new(row[0], row[1], (int)(row[2] - row[3]), (int)row[4], row[5]))!.Value;
            Assert.Equal(row[6], decision.InterarrivalTime!.Value, 0.005);
            Assert.Equal(row[7], decision.ExpectedCost, 0.001 * row[7]);
        });
    }

    [Theory]
    [InlineData(0.0999, 0.5, 1, 0)]
    [InlineData(3.0001, 0.5, 1, 0)]
    [InlineData(0.5, 0.0499, 1, 0)]
    [InlineData(0.5, 0.9501, 1, 0)]
    [InlineData(0.5, 0.5, 21, 0)]
    [InlineData(0.5, 0.5, 1, 9)]
    [InlineData(0.5, 0.5, 1, double.PositiveInfinity)]
    [InlineData(double.NaN, 0.5, 1, 0)]
    public void Outside_its_ranges_it_has_no_answer(double scv, double idleWeight, int inSystem, double age) =>
        Assert.Null(_table.LookUp(new(scv, idleWeight, 5, inSystem, age)));

    [Fact]
    public void A_lookup_allocates_nothing()
    {
        var point = new TablePoint(0.216, 0.5, 14, 2, 0.4);
        _table.LookUp(point);
        var before = GC.GetAllocatedBytesForCurrentThread();

        var decision = _table.LookUp(point);

        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
        Assert.NotNull(decision);
    }
}
