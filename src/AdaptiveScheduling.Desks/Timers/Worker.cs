using AdaptiveScheduling.Desks.Days;
using AdaptiveScheduling.Desks.Storage;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace AdaptiveScheduling.Desks.Timers;

/// <summary>
/// Claims jobs from the store and does several at a time. A claim is a lease: a job that fails, or whose replica dies, falls
/// due again when it runs out. So nothing is held in memory that a restart could lose.
/// </summary>
internal abstract class Worker<TJob>(Database database, int mostAtOnce, ILogger logger) : BackgroundService
    where TJob : class
{
    // An eighth of the two seconds within which a call is to go out. The query is one look at an index.
    private static readonly TimeSpan LookEvery = TimeSpan.FromMilliseconds(250);

    private readonly SemaphoreSlim _nudges = new(0);
    private readonly SemaphoreSlim _hands = new(mostAtOnce);
    private readonly Throttle _reports = new();

    protected Database Database => database;

    /// <summary>An exception's message may quote a day, so only its type and place are logged. The store logs its own.</summary>
    protected void Report(Exception error)
    {
        var isExpected =
            error is OperationCanceledException or RefusedException { Refusal: Refusal.NoStore or Refusal.UnknownDesk };
        if (!isExpected && _reports.Allows())
        {
            WorkerLog.Failure(logger, error.GetType().FullName, error.StackTrace);
        }
    }

    /// <summary>Has it look for work at once.</summary>
    protected void Nudge()
    {
        if (_nudges.CurrentCount == 0)
        {
            _nudges.Release();
        }
    }

    protected abstract Task<TJob?> ClaimAsync();

    protected abstract Task DoAsync(TJob job, CancellationToken stop);

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        List<Task> running = [];
        try
        {
            while (true)
            {
                await _hands.WaitAsync(stoppingToken);
                running.RemoveAll(task => task.IsCompleted);
                if (await TryClaimAsync() is { } job)
                {
                    running.Add(Task.Run(() => TryDoAsync(job, stoppingToken), CancellationToken.None));
                    continue;
                }

                _hands.Release();
                await _nudges.WaitAsync(LookEvery, stoppingToken);
            }
        }
        finally
        {
            await Task.WhenAll(running);
        }
    }

    private async Task<TJob?> TryClaimAsync()
    {
        try
        {
            return database.Exists ? await ClaimAsync() : null;
        }
        catch (Exception error)
        {
            Report(error);
            return null;
        }
    }

    private async Task TryDoAsync(TJob job, CancellationToken stop)
    {
        try
        {
            await DoAsync(job, stop);
        }
        catch (Exception error)
        {
            Report(error);
        }
        finally
        {
            _hands.Release();
            Nudge();
        }
    }
}

internal static partial class WorkerLog
{
    [LoggerMessage(LogLevel.Error, "Work on a desk failed, and will be tried again: {ExceptionType} {StackTrace}")]
    public static partial void Failure(ILogger logger, string? exceptionType, string? stackTrace);
}
