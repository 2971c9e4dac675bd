using System.Data.Common;
using Dapper;
using Microsoft.Extensions.Logging;
using NodaTime;
using Npgsql;

namespace AdaptiveScheduling.Desks.Storage;

/// <summary>A database that any number of replicas share, through its row locks and notifications.</summary>
internal sealed class PostgresDatabase(string connectionString, ILogger logger) : Database("ConnectionStrings:Desks", logger)
{
    private const string Channel = "desk_changes";

    // Finds a listening connection that died without a word.
    private static readonly TimeSpan CheckListenerEvery = TimeSpan.FromSeconds(10);
    private static readonly TimeSpan ReconnectAfter = TimeSpan.FromSeconds(1);

    // For whatever the connection string leaves open. Npgsql's pool of 100 would take all of a default server's connections,
    // and its search for Kerberos logs an error in an image that has none.
    private static readonly Dictionary<string, object> Defaults = new()
    {
        ["Maximum Pool Size"] = 12,
        ["Timeout"] = 5,
        ["Command Timeout"] = 15,
        ["Max Auto Prepare"] = 50,
        ["GSS Encryption Mode"] = "Disable",
    };

    private readonly string _replica = Guid.NewGuid().ToString("N");
    private NpgsqlDataSource? _source;

    public override string SkipLocked => "FOR UPDATE SKIP LOCKED";

    public override Task NotifyAsync(DbConnection connection, string deskId, LocalDate? date) => connection.ExecuteAsync(
        $"SELECT pg_notify('{Channel}', @change)", new { change = $"{_replica} {deskId} {date?.ToColumn()}" });

    public override async Task ListenAsync(Action<string, LocalDate?> changed, Action mayHaveMissed, CancellationToken stop)
    {
        while (!stop.IsCancellationRequested)
        {
            try
            {
                await ReadAsync(connection => ListenOnAsync((NpgsqlConnection)connection, changed, mayHaveMissed, stop));
            }
            catch (Exception)
            {
                // Whatever went wrong, it must not stop the host, whose other routes need no store.
                await Task.Delay(ReconnectAfter, stop);
            }
        }
    }

    public override void Dispose() => _source?.Dispose();

    protected override Task PrepareAsync()
    {
        _source ??= CreateSource();
        return TransactAsync(async connection =>
        {
            // Replicas that start together take turns.
            await connection.ExecuteAsync("SELECT pg_advisory_xact_lock(hashtext('desk_formats'))");
            await Schema.MigrateAsync(connection);
            return true;
        });
    }

    protected override async Task<DbConnection> ConnectAsync() => await _source!.OpenConnectionAsync();

    protected override async Task<T> TransactAsync<T>(Func<DbConnection, Task<T>> write)
    {
        await using var connection = await ConnectAsync();
        await using var transaction = await connection.BeginTransactionAsync();
        var result = await write(connection);
        await transaction.CommitAsync();
        return result;
    }

    protected override async Task<T> WriteLightlyAsync<T>(Func<DbConnection, Task<T>> write)
    {
        await using var connection = await ConnectAsync();
        return await write(connection);
    }

    protected override string? PublicReason(Exception error) => error switch
    {
        PostgresException { SqlState: PostgresErrorCodes.DiskFull } => "Its disk is full.",
        NpgsqlException { IsTransient: true } => "PostgreSQL is not answering. Send the same request again.",
        _ => null,
    };

    private NpgsqlDataSource CreateSource()
    {
        try
        {
            var settings = new NpgsqlConnectionStringBuilder(connectionString);
            foreach (var (key, value) in Defaults.Where(each => !settings.ShouldSerialize(each.Key)))
            {
                settings[key] = value;
            }

            return NpgsqlDataSource.Create(settings);
        }
        catch (Exception error) when (error is ArgumentException or FormatException or KeyNotFoundException)
        {
            // The message might quote the password.
            throw new InvalidDataException("Write it as Host=...;Database=...;Username=...;Password=...");
        }
    }

    private async Task<bool> ListenOnAsync(
        NpgsqlConnection connection, Action<string, LocalDate?> changed, Action mayHaveMissed, CancellationToken stop)
    {
        connection.Notification += (_, notification) =>
        {
            if (notification.Payload.Split(' ') is [var replica, var deskId, var date] && replica != _replica)
            {
                changed(deskId, date.Length == 0 ? null : Columns.Date(date));
            }
        };
        await connection.ExecuteAsync($"LISTEN {Channel}");
        mayHaveMissed();
        while (true)
        {
            if (!await connection.WaitAsync(CheckListenerEvery, stop))
            {
                await connection.ExecuteAsync("SELECT 1");
            }
        }
    }
}
