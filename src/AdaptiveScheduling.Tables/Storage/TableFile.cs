using System.Buffers.Binary;
using System.Data;
using Dapper;
using Microsoft.Data.Sqlite;

namespace AdaptiveScheduling.Tables.Storage;

/// <summary>Reads a finished table. Every failure is a <see cref="TableException"/>.</summary>
internal static class TableFile
{
    public const int FormatVersion = 1;

    /// <summary>"ASch", in SQLite's header.</summary>
    public const int ApplicationId = 0x41536368;

    private const int HeaderLength = 100, VersionOffset = 60, ApplicationIdOffset = 68;

    public static PolicyTable Load(string path)
    {
        CheckHeader(path);
        try
        {
            using var connection = Open(path, SqliteOpenMode.ReadOnly);
            var grid = connection.QuerySingle<GridRow>(GridRow.Select);
            List<byte[]> checksums = [];
            var blocks = connection.Query<BlockRow>(BlockRow.Select, buffered: false).Select(row =>
            {
                checksums.Add(row.Checksum);
                return row.IsIntact()
                    ? row.ToBlock()
                    : throw Damaged(path, $"the block at SCV {row.Scv} and ω {row.IdleWeight} fails its checksum");
            });

            // One SCV at a time, so that loading takes little more memory than the table.
            var perScv = Math.Max(1, connection.ExecuteScalar<int>("SELECT count(DISTINCT idle_weight) FROM block"));
            Slab[] slabs = [.. blocks.Chunk(perScv).Select(chunk => new Slab(chunk, (int)grid.MaxInSystem, (int)grid.AgeCount))];
            var checksum = connection.ExecuteScalar<byte[]?>("SELECT checksum FROM grid")
                ?? throw Damaged(path, "its build is not finished");
            return checksum.SequenceEqual(grid.ChecksumWith(checksums))
                ? new(grid.ToRanges(), (int)grid.AgeCount, slabs)
                : throw Damaged(path, "it fails its overall checksum");
        }
        catch (Exception error) when (IsDamage(error))
        {
            throw Damaged(path, error is SqliteException ? error.Message.TrimEnd('.') : "its rows do not fit the schema");
        }
    }

    /// <summary>Only a table that this version could have written, whole or damaged, may be replaced.</summary>
    public static void RequireReplaceable(string path)
    {
        try
        {
            CheckHeader(path);
        }
        catch (TableException error) when (error.Fault is TableFault.Missing or TableFault.Damaged)
        {
        }
    }

    /// <summary>Without a pool, which would keep the file open after it is disposed.</summary>
    public static SqliteConnection Open(string path, SqliteOpenMode mode)
    {
        var settings = new SqliteConnectionStringBuilder { DataSource = Path.GetFullPath(path), Mode = mode, Pooling = false };
        var connection = new SqliteConnection(settings.ConnectionString);
        connection.Open();
        return connection;
    }

    /// <summary>Whether SQLite, or the mapping of its rows, has met something other than the schema promises.</summary>
    public static bool IsDamage(Exception error) =>
        error is SqliteException or DataException or InvalidOperationException or InvalidCastException or FormatException;

    /// <summary>Reads the bytes themselves, so that a newer file is known for one even if SQLite cannot open it.</summary>
    private static void CheckHeader(string path)
    {
        var header = ReadHeader(path);
        var magic = "SQLite format 3\0"u8;
        if (header.Length < HeaderLength && (header.StartsWith(magic) || magic.StartsWith(header)))
        {
            throw Damaged(path, "it is cut short");
        }

        if (!header.StartsWith(magic) || BinaryPrimitives.ReadInt32BigEndian(header[ApplicationIdOffset..]) != ApplicationId)
        {
            throw new TableException(
                TableFault.NotATable,
                $"{path} is damaged or is not a policy table, and is left as it is. Remove it or name another path.");
        }

        var version = BinaryPrimitives.ReadInt32BigEndian(header[VersionOffset..]);
        if (version != FormatVersion)
        {
            throw version < FormatVersion ? Damaged(path, $"it has no format {version}") : new TableException(
                TableFault.NewerFormat,
                $"The table {path} has the newer format {version}, and is left as it is. "
                + $"This version reads format {FormatVersion}: upgrade, or name another path.");
        }
    }

    private static ReadOnlySpan<byte> ReadHeader(string path)
    {
        try
        {
            using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
            var header = new byte[HeaderLength];
            return header.AsSpan(0, file.ReadAtLeast(header, HeaderLength, throwOnEndOfStream: false));
        }
        catch (Exception error) when (error is FileNotFoundException or DirectoryNotFoundException)
        {
            throw new TableException(TableFault.Missing, $"There is no table at {path}.");
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            var cause = Directory.Exists(path) ? "it is a folder. Name a file inside it." : error.Message;
            throw new TableException(TableFault.Inaccessible, $"The table {path} cannot be read: {cause}");
        }
    }

    private static TableException Damaged(string path, string cause) =>
        new(TableFault.Damaged, $"The table {path} is damaged: {cause}.");
}
