using System.Data.Common;
using System.Reflection;
using Dapper;
using Microsoft.Data.Sqlite;
using Npgsql;
using Xunit.Sdk;

namespace AdaptiveScheduling.Desks.Tests.Support;

public enum Store
{
    Sqlite,
    Postgres,
}

/// <summary>Runs a theory once on each store.</summary>
public sealed class OnBothStoresAttribute : DataAttribute
{
    public override IEnumerable<object[]> GetData(MethodInfo testMethod) => [[Store.Sqlite], [Store.Postgres]];
}

/// <summary>An empty store of either kind.</summary>
public sealed class TestStore : IDisposable
{
    private static readonly Lazy<PostgresCluster> Shared = new(() =>
    {
        var cluster = new PostgresCluster();
        AppDomain.CurrentDomain.ProcessExit += (_, _) => cluster.Dispose();
        return cluster;
    });

    private readonly TempFolder _folder = new();

    public TestStore(Store kind, PostgresCluster? own = null)
    {
        if (kind == Store.Postgres)
        {
            NeedsPostgres();
            Cluster = own ?? Shared.Value;
            Database = Cluster.CreateDatabase();
        }
    }

    public PostgresCluster? Cluster { get; }

    public string Database { get; } = "";

    public string FilePath => _folder.PathOf("desks.db");

    /// <summary>The full name of the setting that chooses this store, and its value.</summary>
    public (string Key, string Value) Setting => Cluster is null
        ? ("AdaptiveScheduling:StorePath", FilePath)
        : ("ConnectionStrings:Desks", Cluster.ConnectionString(Database));

    /// <summary>A lack skips the test, except in CI, where a skip would hide a broken set-up.</summary>
    public static void Needs(bool isMet, string reason)
    {
        Skip.If(!isMet && !"true".Equals(Environment.GetEnvironmentVariable("CI"), StringComparison.OrdinalIgnoreCase), reason);
        Assert.True(isMet, reason);
    }

    public static void NeedsPostgres() =>
        Needs(PostgresCluster.Programs is not null, "PostgreSQL is not installed, so this ran on SQLite alone or not at all.");

    public async Task<List<T>> QueryAsync<T>(string sql)
    {
        await using DbConnection connection = Cluster is null
            ? new SqliteConnection($"Data Source={FilePath};Pooling=false")
            : new NpgsqlConnection($"{Setting.Value};Pooling=false");
        return (await connection.QueryAsync<T>(sql)).AsList();
    }

    public async Task<long> CountAsync(string from) => (await QueryAsync<long>($"SELECT COUNT(*) FROM {from}"))[0];

    /// <summary>All that it holds: SQLite's files byte for byte, or PostgreSQL's dump.</summary>
    public string Contents()
    {
        Cluster?.RunClient("pg_dump", "--file", _folder.PathOf("dump.sql"), Database);

        // Another process reads them, as closing a file here would release SQLite's own locks on it.
        using var copies = new TempFolder();
        Tool.Run(new("cp", [.. Directory.GetFiles(_folder.Root), copies.Root]));
        return string.Concat(Directory.GetFiles(copies.Root).Select(file => File.ReadAllText(file, System.Text.Encoding.Latin1)));
    }

    public void Dispose() => _folder.Dispose();
}
