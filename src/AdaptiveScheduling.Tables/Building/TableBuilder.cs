using System.Collections.Concurrent;
using System.Runtime.ExceptionServices;
using AdaptiveScheduling.Tables.Grid;
using AdaptiveScheduling.Tables.Storage;
using Microsoft.Data.Sqlite;

namespace AdaptiveScheduling.Tables.Building;

/// <summary>How far a build is.</summary>
/// <param name="Done">The blocks in the file, those of an earlier run included.</param>
/// <param name="Total">All blocks.</param>
/// <param name="Resumed">The blocks that an earlier run left.</param>
internal readonly record struct BuildProgress(int Done, int Total, int Resumed);

/// <summary>
/// Builds beside the target and renames at the end, so the old table stays whole whenever the build dies.
/// Each block is committed by itself, so the next build goes on from there.
/// </summary>
internal static class TableBuilder
{
    /// <exception cref="TableException">The target must not be replaced, or cannot be written.</exception>
    public static void Build(
        string path, TableRanges ranges, int threads, Action<BuildProgress> report, CancellationToken cancellation)
    {
        try
        {
            TableFile.RequireReplaceable(path);
            Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path)) ?? ".");
            using var turn = TakeTurn(path);
            var (plan, draftPath) = (new GridPlan(ranges), path + ".partial");
            using (var draft = TableDraft.OpenOrCreate(draftPath, plan))
            {
                Fill(draft, plan, threads, report, cancellation);
                draft.Seal();
            }

            RequirePromise(draftPath, threads, cancellation);
            using (var file = File.Open(draftPath, FileMode.Open))
            {
                file.Flush(flushToDisk: true);
            }

            TableFile.RequireReplaceable(path);
            File.Move(draftPath, path, overwrite: true);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or SqliteException)
        {
            throw new TableException(TableFault.Inaccessible, $"The table {path} cannot be written: {error.Message}");
        }
    }

    private static void Fill(
        TableDraft draft, GridPlan plan, int threads, Action<BuildProgress> report, CancellationToken cancellation)
    {
        var (total, resumed) = (plan.Nodes.Length, plan.Nodes.Length - draft.Missing.Length);
        var (done, writing) = (resumed, new Lock());
        report(new(done, total, resumed));
        try
        {
            // One node at a time, as their costs differ a hundredfold.
            Parallel.ForEach(
                Partitioner.Create(draft.Missing, EnumerablePartitionerOptions.NoBuffering),
                new ParallelOptions { MaxDegreeOfParallelism = threads, CancellationToken = cancellation },
                node =>
                {
                    var block = BlockSolver.Solve(plan, node, cancellation);
                    lock (writing)
                    {
                        draft.Add(block);
                        report(new(++done, total, resumed));
                    }
                });
        }
        catch (AggregateException error)
        {
            ExceptionDispatchInfo.Throw(error.InnerExceptions[0]);
        }
    }

    /// <summary>Reopens what was written and tries it, so that no choice of ranges can put a wrong table in place.</summary>
    private static void RequirePromise(string draftPath, int threads, CancellationToken cancellation)
    {
        var verdict = TableVerifier.Verify(TableFile.Load(draftPath), points: 300, seed: 0, threads, cancellation);
        if (!verdict.Holds)
        {
            throw new TableException(
                TableFault.Inaccurate,
                $"The new table is off by {verdict.WorstGap.Gap:0.####} means and {verdict.WorstCost.Cost:0.###%}, "
                + $"so it stays in {draftPath}. Choose narrower ranges: the service solves what lies outside them.");
        }
    }

    /// <summary>The operating system frees this lock when its process dies, so a killed build never blocks the next.</summary>
    private static FileStream TakeTurn(string path)
    {
        var lockPath = path + ".lock";
        try
        {
            return new(lockPath, FileMode.OpenOrCreate, FileAccess.Write, FileShare.None, 0, FileOptions.DeleteOnClose);
        }
        catch (IOException error) when (IsSharingViolation(error))
        {
            throw new TableException(TableFault.Busy, $"Another process is building {path}.");
        }
    }

    // EWOULDBLOCK on Linux and on macOS, and ERROR_SHARING_VIOLATION on Windows.
    private static bool IsSharingViolation(IOException error) => error.HResult is 11 or 35 or unchecked((int)0x80070020);
}
