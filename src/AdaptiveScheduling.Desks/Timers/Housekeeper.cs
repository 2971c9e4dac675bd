using AdaptiveScheduling.Desks.Keeping;
using AdaptiveScheduling.Desks.Storage;
using Microsoft.Extensions.Logging;
using NodaTime;

namespace AdaptiveScheduling.Desks.Timers;

/// <summary>One round of housekeeping.</summary>
internal sealed record Chores(Instant At);

/// <summary>Erases what is past its time, and counts what is undelivered. Replicas that do so at once do no harm.</summary>
internal sealed class Housekeeper(
    Database database,
    Eraser eraser,
    Outbox outbox,
    DeskMetrics metrics,
    DeskOptions options,
    TimeProvider clock,
    ILogger<Housekeeper> logger) : Worker<Chores>(database, mostAtOnce: 1, logger)
{
    // Often enough for a gauge that someone is alerted by.
    private static readonly Duration Every = Duration.FromSeconds(15);

    private Instant _dueAt = Instant.MinValue;

    protected override Task<Chores?> ClaimAsync()
    {
        var now = clock.Now();
        if (now < _dueAt)
        {
            return Task.FromResult<Chores?>(null);
        }

        _dueAt = now + Every;
        return Task.FromResult<Chores?>(new(now));
    }

    protected override async Task DoAsync(Chores job, CancellationToken stop)
    {
        metrics.Undelivered(await outbox.CountOverdueAsync(job.At));
        await eraser.EraseAsync(job.At - Duration.FromDays(options.LabelDays), job.At - Duration.FromDays(options.RetentionDays), stop);
    }
}
