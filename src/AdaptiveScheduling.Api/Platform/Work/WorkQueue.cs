using System.Diagnostics;
using System.Threading.RateLimiting;
using AdaptiveScheduling.Api.Platform.Errors;
using AdaptiveScheduling.Api.Platform.Hosting;

namespace AdaptiveScheduling.Api.Platform.Work;

/// <summary>
/// Bounds what is costly. Handlers enter it themselves, rather than through the rate-limiting middleware, because
/// only they know whether the table or the cache has the answer. Those answers never queue.
/// </summary>
internal sealed class WorkQueue(ServiceSettings settings, Telemetry telemetry) : IDisposable
{
    // The library counts work in nanoseconds.
    public const double WorkPerSecond = 1e9;

    private readonly ConcurrencyLimiter _cores = Limiter(settings.MaxConcurrentWork, settings);
    private readonly ConcurrencyLimiter _intake = Limiter(settings.MaxConcurrentUploads, settings);

    public int FreeCores => (int)(_cores.GetStatistics()?.CurrentAvailablePermits ?? 0);

    /// <summary>The threads that a running computation may use without taking them from another.</summary>
    public int SpareThreads => Math.Min(Environment.ProcessorCount, 1 + FreeCores);

    /// <summary>Computes when a core is free, on a thread of its own so that the pool stays free for quick requests.</summary>
    public Task<T> RunAsync<T>(string route, Func<WorkBudget, T> compute, CancellationToken callerGone) => EnterAsync(
        _cores,
        cancellation => Task.Factory.StartNew(
            () => Measure(route, compute, new(settings.MaxWorkSeconds * WorkPerSecond, cancellation)),
            cancellation,
            TaskCreationOptions.LongRunning | TaskCreationOptions.RunContinuationsAsynchronously,
            TaskScheduler.Default),
        TimeSpan.FromSeconds(settings.TimeoutSeconds),
        callerGone);

    /// <summary>Takes in a large body. Few do so at once, which bounds memory; a slow sender holds no core.</summary>
    public Task<T> TakeInAsync<T>(HttpContext context, Func<CancellationToken, Task<T>> read) =>
        EnterAsync(_intake, read, TimeSpan.FromSeconds(settings.UploadTimeoutSeconds), context.RequestAborted);

    public void Dispose()
    {
        _cores.Dispose();
        _intake.Dispose();
    }

    private static ConcurrencyLimiter Limiter(int permits, ServiceSettings settings) =>
        new(
            new()
            {
                PermitLimit = permits,
                QueueLimit = settings.QueueLength,
                QueueProcessingOrder = QueueProcessingOrder.OldestFirst,
            });

    private async Task<T> EnterAsync<T>(
        ConcurrencyLimiter limiter, Func<CancellationToken, Task<T>> work, TimeSpan timeout, CancellationToken callerGone)
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(callerGone);
        stop.CancelAfter(timeout);
        try
        {
            using var lease = await limiter.AcquireAsync(1, stop.Token);
            if (!lease.IsAcquired)
            {
                telemetry.Refused("queueFull");
                throw new ProblemException(
                    StatusCodes.Status429TooManyRequests, "The service is busy and its queue is full. Try again.");
            }

            return await work(stop.Token);
        }
        catch (OperationCanceledException) when (stop.IsCancellationRequested && !callerGone.IsCancellationRequested)
        {
            telemetry.Refused("timeout");
            throw new ProblemException(
                StatusCodes.Status503ServiceUnavailable,
                FormattableString.Invariant($"No answer within {timeout.TotalSeconds} s. Try again, or with a smaller request."));
        }
    }

    private T Measure<T>(string route, Func<WorkBudget, T> compute, WorkBudget budget)
    {
        using var span = Telemetry.Spans.StartActivity($"compute {route}");
        var start = Stopwatch.GetTimestamp();
        try
        {
            return compute(budget);
        }
        finally
        {
            telemetry.Worked(route, Stopwatch.GetElapsedTime(start));
        }
    }
}
