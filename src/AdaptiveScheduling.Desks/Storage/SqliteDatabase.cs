using System.Data.Common;
using Dapper;
using Microsoft.Data.Sqlite;
using Microsoft.Extensions.Logging;

namespace AdaptiveScheduling.Desks.Storage;

/// <summary>A file for one replica, made when a desk route is first used.</summary>
internal sealed class SqliteDatabase(string path, ILogger logger) : Database("AdaptiveScheduling:StorePath", logger)
{
    private const int BusySeconds = 5;

    private readonly string _connectionString = new SqliteConnectionStringBuilder
    {
        DataSource = path,
        ForeignKeys = true,
        DefaultTimeout = BusySeconds,
    }.ToString();

    // SQLite has one writer, and makes the others sleep and try again. A queue is quicker, and holds no thread.
    private readonly SemaphoreSlim _writer = new(1);

    // Transactions queue here first, so that the timers' quick claims wait for one of them and not for all.
    private readonly SemaphoreSlim _transactions = new(1);

    public override bool Exists => File.Exists(path);

    public override string SkipLocked => "";

    public override Task ScrubAsync() => ScheduleAsync(connection => connection.ExecuteAsync("PRAGMA wal_checkpoint(TRUNCATE)"));

    public override void Dispose()
    {
        using var connection = new SqliteConnection(_connectionString);
        SqliteConnection.ClearPool(connection);
    }

    protected override async Task PrepareAsync()
    {
        CreateForOwnerOnly();
        await TransactAsync(async connection =>
        {
            await RequireOursAsync(connection);
            await Schema.MigrateAsync(connection);
            return true;
        });

        // With a write-ahead log, readers and a running backup never hold up a write.
        await WriteLightlyAsync(connection => connection.ExecuteAsync("PRAGMA journal_mode = WAL"));
    }

    protected override async Task<DbConnection> ConnectAsync()
    {
        var connection = new SqliteConnection(_connectionString);
        await connection.OpenAsync();
        return connection;
    }

    protected override Task<T> TransactAsync<T>(Func<DbConnection, Task<T>> write) =>
        InTurnAsync(_transactions, () => AsWriterAsync("FULL", async connection =>
        {
            await using var transaction = await connection.BeginTransactionAsync();
            var result = await write(connection);
            await transaction.CommitAsync();
            return result;
        }));

    protected override Task<T> WriteLightlyAsync<T>(Func<DbConnection, Task<T>> write) => AsWriterAsync("NORMAL", write);

    protected override string? PublicReason(Exception error) => (error as SqliteException)?.Message;

    private static async Task<T> InTurnAsync<T>(SemaphoreSlim queue, Func<Task<T>> work)
    {
        if (!await queue.WaitAsync(TimeSpan.FromSeconds(2 * BusySeconds)))
        {
            throw new TimeoutException("Earlier writes have not finished.");
        }

        try
        {
            return await work();
        }
        finally
        {
            queue.Release();
        }
    }

    private static async Task RequireOursAsync(DbConnection connection)
    {
        var tables = (await connection.QueryAsync<string>("SELECT name FROM sqlite_schema WHERE type = 'table'")).AsList();
        if (tables.Count > 0 && !tables.Contains("desk_formats"))
        {
            throw new InvalidDataException("The file holds another database. It was left untouched.");
        }
    }

    // It holds names. SQLite gives its journals the same permissions.
    private void CreateForOwnerOnly()
    {
        Directory.CreateDirectory(Path.GetDirectoryName(path) ?? path);
        if (!Exists && !OperatingSystem.IsWindows())
        {
            File.Open(path, new FileStreamOptions
            {
                Mode = FileMode.OpenOrCreate,
                Access = FileAccess.Write,
                Share = FileShare.ReadWrite,
                UnixCreateMode = UnixFileMode.UserRead | UnixFileMode.UserWrite,
            }).Dispose();
        }
    }

    private Task<T> AsWriterAsync<T>(string synchronous, Func<DbConnection, Task<T>> write) => InTurnAsync(_writer, async () =>
    {
        await using var connection = await ConnectAsync();
        await connection.ExecuteAsync($"PRAGMA synchronous = {synchronous}; PRAGMA secure_delete = ON");
        return await write(connection);
    });
}
