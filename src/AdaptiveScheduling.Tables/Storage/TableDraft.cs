using AdaptiveScheduling.Tables.Grid;
using Dapper;
using Microsoft.Data.Sqlite;

namespace AdaptiveScheduling.Tables.Storage;

/// <summary>A table that is being built. Not thread-safe.</summary>
internal sealed class TableDraft : IDisposable
{
    private readonly SqliteConnection _connection;
    private readonly GridRow _grid;

    private TableDraft(SqliteConnection connection, GridRow grid, GridNode[] missing) =>
        (_connection, _grid, Missing) = (connection, grid, missing);

    /// <summary>The nodes that had no block when the draft was opened.</summary>
    public GridNode[] Missing { get; }

    /// <summary>Goes on with an earlier draft of the same grid. One of another grid, or a damaged one, is started over.</summary>
    public static TableDraft OpenOrCreate(string path, GridPlan plan)
    {
        var grid = GridRow.Of(plan.Ranges, plan.AgeCount);
        var missing = File.Exists(path) ? MissingFrom(path, grid, plan) : null;
        if (missing is null)
        {
            File.Delete(path);
            File.Delete(path + "-journal");
        }

        var connection = TableFile.Open(path, SqliteOpenMode.ReadWriteCreate);

        // The journal protects against a kill. After a power cut the checksums tell, and the finished file is flushed.
        connection.Execute("PRAGMA synchronous = OFF");
        if (missing is null)
        {
            using var schema = new StreamReader(
                typeof(TableDraft).Assembly.GetManifestResourceStream("Schema.sql") ?? Stream.Null);
            connection.Execute(
                $"PRAGMA application_id = {TableFile.ApplicationId}; PRAGMA user_version = {TableFile.FormatVersion}");
            connection.Execute(schema.ReadToEnd());
            connection.Execute(GridRow.Insert, grid);
        }

        return new(connection, grid, missing ?? plan.Nodes);
    }

    public void Add(Block block) => _connection.Execute(BlockRow.Insert, BlockRow.Of(block));

    public void Seal() => _connection.Execute(
        "UPDATE grid SET checksum = @checksum",
        new { checksum = _grid.ChecksumWith(_connection.Query<byte[]>("SELECT checksum FROM block ORDER BY scv, idle_weight")) });

    public void Dispose() => _connection.Dispose();

    private static GridNode[]? MissingFrom(string path, GridRow grid, GridPlan plan)
    {
        try
        {
            using var connection = TableFile.Open(path, SqliteOpenMode.ReadWrite);
            HashSet<GridNode> missing = [.. plan.Nodes];
            var isUsable = connection.ExecuteScalar<int>("PRAGMA user_version") == TableFile.FormatVersion
                && connection.QuerySingle<GridRow>(GridRow.Select) == grid
                && connection.Query<BlockRow>(BlockRow.Select, buffered: false)
                    .All(row => row.IsIntact() && missing.Remove(new(row.Scv, row.IdleWeight, row.MaxAge)));
            return isUsable ? [.. plan.Nodes.Where(missing.Contains)] : null;
        }
        catch (Exception error) when (TableFile.IsDamage(error))
        {
            return null;
        }
    }
}
