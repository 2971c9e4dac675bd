using System.Collections.Concurrent;
using System.Diagnostics;
using AdaptiveScheduling.Desks.Access;
using AdaptiveScheduling.Desks.Days;
using AdaptiveScheduling.Desks.Keeping;
using AdaptiveScheduling.Desks.Sending;
using AdaptiveScheduling.Desks.Storage;
using Microsoft.Extensions.Logging;
using NodaTime;

namespace AdaptiveScheduling.Desks.Timers;

/// <summary>A letter that this replica holds, with its place in the lanes.</summary>
internal sealed record Errand(DueLetter Due, Letter Letter);

/// <summary>Empties the outbox. The lanes bound how many letters are in flight.</summary>
internal sealed class Courier(
    Database database,
    DeskStore desks,
    DayStore days,
    Outbox outbox,
    Dispatcher dispatcher,
    Reach reach,
    Channels channels,
    Changes changes,
    DeskMetrics metrics,
    TimeProvider clock,
    ILogger<Courier> logger) : Worker<Errand>(database, int.MaxValue, logger)
{
    // Longer than an attempt can take, or a client's next message could pass it.
    private static readonly Duration Lease = Duration.FromTimeSpan(Attempt.Timeout) + Duration.FromSeconds(5);

    // The longest that a new call waits behind a list of links.
    private static readonly TimeSpan ListAgainAfter = TimeSpan.FromMilliseconds(250);

    // Each claim waits its turn at the store, so one takes many. Links are taken slowly, or they would crowd the taps out.
    private const int MostPerClaim = 96, MostLinksPerClaim = 12;

    // A call's text and e-mail go within this of each other, so the screens are drawn once for both.
    private static readonly TimeSpan ShowAfter = TimeSpan.FromMilliseconds(300);

    private readonly ConcurrentDictionary<(string DeskId, LocalDate Date), bool> _toShow = [];
    private readonly Lanes _lanes = new();
    private readonly Queue<Errand> _claimed = [];
    private Queue<DueLetter> _due = [];
    private long _listedAt;

    public override Task StartAsync(CancellationToken cancellationToken)
    {
        changes.MessagesAdded += Nudge;
        return channels.AreAnySet ? base.StartAsync(cancellationToken) : Task.CompletedTask;
    }

    protected override async Task<Errand?> ClaimAsync()
    {
        if (_claimed.Count == 0 && Stopwatch.GetElapsedTime(_listedAt) < ListAgainAfter)
        {
            await ClaimListedAsync();
        }

        if (_claimed.Count == 0)
        {
            _due = new(await outbox.DueAsync(clock.Now(), Lanes.MostPerDesk));
            _listedAt = Stopwatch.GetTimestamp();
            await ClaimListedAsync();
        }

        return _claimed.TryDequeue(out var errand) ? errand : null;
    }

    protected override async Task DoAsync(Errand job, CancellationToken stop)
    {
        bool? hasFailed = null;
        try
        {
            var letter = await CarryAsync(job.Letter, stop);
            hasFailed = letter.Attempts > job.Letter.Attempts ? true : letter.HasGone ? false : null;
        }
        finally
        {
            _lanes.Leave(job.Due, hasFailed);
        }

        if (job.Letter.Channel != Channel.Webhook || IsOverdue(job.Letter))
        {
            // The next in its lane does not wait for the screens.
            Nudge();
            await ShowSoonAsync(job.Letter, stop);
        }
    }

    private bool IsOverdue(Letter letter) => clock.Now() >= letter.Message.At + Message.Overdue;

    private async Task ShowSoonAsync(Letter letter, CancellationToken stop)
    {
        if (_toShow.TryAdd((letter.DeskId, letter.Date), true))
        {
            await Task.Delay(ShowAfter, stop).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            _toShow.TryRemove((letter.DeskId, letter.Date), out _);
            changes.Announce(letter.DeskId, letter.Date);
            await outbox.NotifyAsync(letter);
        }
    }

    private async Task ClaimListedAsync()
    {
        List<DueLetter> entered = [];
        while (_due.TryPeek(out var due) && entered.Count < (due.CanWait ? MostLinksPerClaim : MostPerClaim))
        {
            _due.Dequeue();
            if (_lanes.TryEnter(due))
            {
                entered.Add(due);
            }
        }

        List<Letter> letters = [];
        try
        {
            letters = entered.Count == 0 ? [] : await outbox.ClaimAsync(entered, clock.Now(), clock.Now() + Lease);
        }
        finally
        {
            entered.ForEach(due => Hand(due, letters.Find(letter => letter.Id == due.Id)));
        }
    }

    private void Hand(DueLetter due, Letter? claimed)
    {
        if (claimed is null)
        {
            _lanes.Leave(due, hasFailed: null);
        }
        else
        {
            _claimed.Enqueue(new(due, claimed));
        }
    }

    /// <summary>A letter that is no longer queued has come back for the day to hear how it went.</summary>
    private async Task<Letter> CarryAsync(Letter claimed, CancellationToken stop)
    {
        var desk = await desks.GetAsync(claimed.DeskId);
        var (letter, isQueued) = (claimed, claimed.State == DeliveryState.Queued);
        if (isQueued)
        {
            letter = await dispatcher.DispatchAsync(desk, await days.ReadAsync(desk, claimed.Date), claimed, stop);
            Measure(claimed, letter);
        }

        var isOverdue = IsOverdue(letter);
        if (Reach.Matters(letter) && (isOverdue || !isQueued || letter.State == DeliveryState.Failed))
        {
            // The lease is held until the day knows, so that a replica which dies here leaves nobody unphoned.
            await outbox.NoteAsync(letter);
            await reach.ReviewAsync(desk, letter, isOverdue, stop);
        }

        await outbox.ReleaseAsync(letter);
        return letter;
    }

    private void Measure(Letter before, Letter after)
    {
        if (after.HasGone)
        {
            metrics.Delivered(after.Channel, after.CanWait ? null : clock.Now() - after.Message.At);
        }
        else if (after.State == DeliveryState.Failed)
        {
            metrics.Settled(after.Channel, after.Reason.GetValueOrDefault().ToColumn());
        }
        else if (after.Attempts > before.Attempts)
        {
            metrics.Settled(after.Channel, "failed");
        }
    }
}
