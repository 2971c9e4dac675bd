using AdaptiveScheduling.Desks.Days;
using AdaptiveScheduling.Desks.Keeping;
using AdaptiveScheduling.Desks.Storage;
using Microsoft.Extensions.Logging;
using NodaTime;

namespace AdaptiveScheduling.Desks.Timers;

/// <summary>Empties the outbox into the webhook.</summary>
internal sealed class Courier(
    Database database,
    DeskStore desks,
    DayStore days,
    Outbox outbox,
    Webhook webhook,
    Changes changes,
    DeskMetrics metrics,
    DeskOptions options,
    TimeProvider clock,
    ILogger<Courier> logger) : Worker<Letter>(database, MostInFlight, logger)
{
    private const int MostInFlight = 64;

    // Longer than an attempt can take, or a client's next message could pass it.
    private static readonly Duration Lease = Duration.FromTimeSpan(Webhook.Timeout) + Duration.FromSeconds(5);

    // A call is worth little after a few minutes, so the pauses stay short: 1, 2, 4, 8, 16, then 30 s.
    private static readonly Duration FirstPause = Duration.FromSeconds(1);
    private static readonly Duration LongestPause = Duration.FromSeconds(30);

    public override Task StartAsync(CancellationToken cancellationToken)
    {
        changes.MessagesAdded += Nudge;
        return options.SendsMessages ? base.StartAsync(cancellationToken) : Task.CompletedTask;
    }

    protected override Task<Letter?> ClaimAsync() => outbox.ClaimAsync(clock.Now(), clock.Now() + Lease);

    protected override async Task DoAsync(Letter job, CancellationToken stop)
    {
        var desk = await desks.GetAsync(job.DeskId);
        var day = await days.ReadAsync(desk, job.Date);
        var stands = job.Message.Stands(day.State);
        if (!stands || clock.Now() >= job.Message.ExpiresAt)
        {
            // It stays in the outbox, to show in the day if it matters still, or again after an undo.
            await outbox.PutBackAsync(job, sendAt: null);
            metrics.Settled(stands ? "expired" : "overtaken");
        }
        else if (await webhook.TrySendAsync(options.Receiver!, desk, day, job.Message, stop))
        {
            await outbox.RemoveAsync(job);
            metrics.Delivered(clock.Now() - job.Message.At);
        }
        else
        {
            await outbox.PutBackAsync(job with { Attempts = job.Attempts + 1 }, NextAttempt(job));
            metrics.Settled("failed");
        }

        if (clock.Now() >= job.Message.At + Message.Overdue)
        {
            changes.Announce(job.DeskId, job.Date);
            await outbox.NotifyAsync(job);
        }
    }

    /// <summary>One attempt falls on the moment at which the message is overdue, so that the desk hears of it then.</summary>
    private Instant NextAttempt(Letter failed)
    {
        var (now, overdueAt) = (clock.Now(), failed.Message.At + Message.Overdue);
        var next = now + Duration.Min(LongestPause, FirstPause * (1L << Math.Min(failed.Attempts, 30)));
        return now < overdueAt ? Instant.Min(next, overdueAt) : next;
    }
}
