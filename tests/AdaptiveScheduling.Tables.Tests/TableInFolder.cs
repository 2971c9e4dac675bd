using AdaptiveScheduling.Tables.Building;
using Dapper;
using Microsoft.Data.Sqlite;

namespace AdaptiveScheduling.Tables.Tests;

/// <summary>Tests that each get a copy of the committed format-1 table to read or to spoil.</summary>
public abstract class TableInFolder : IDisposable
{
    /// <summary>What that table covers.</summary>
    internal static readonly TableRanges Small = new(0.45, 0.55, 0.45, 0.55, 2, 0.9);

    protected TableInFolder() => File.Copy(Repository.PathOf("tests/Compatibility/format-1.db"), Table);

    protected TempFolder Folder { get; } = new();

    protected string Table => Folder.PathOf("table.db");

    public void Dispose()
    {
        Folder.Dispose();
        GC.SuppressFinalize(this);
    }

    internal static void Build(
        string path,
        TableRanges ranges,
        Action<BuildProgress>? report = null,
        CancellationToken stop = default
    ) => TableBuilder.Build(path, ranges, threads: 2, report ?? (_ => { }), stop);

    /// <summary>Answers from all over a table that covers <see cref="Small"/>.</summary>
    protected static double[] Answers(string path)
    {
        var (table, random) = (TableFile.Load(path), new Random(1));
        var answers = new List<double>();
        for (var i = 0; i < 500; i++)
        {
            var scv = 0.45 + 0.1 * random.NextDouble();
            var point = new TablePoint(scv, 0.5, random.Next(1, 6), random.Next(1, 3), 1.8 * random.NextDouble());
            var decision = table.LookUp(point)!.Value;
            answers.AddRange(decision.InterarrivalTime!.Value, decision.ExpectedCost);
        }

        return [.. answers];
    }

    protected void Execute(string sql)
    {
        using var connection = TableFile.Open(Table, SqliteOpenMode.ReadWrite);
        connection.Execute(sql);
    }
}
