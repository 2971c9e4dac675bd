using System.Runtime.CompilerServices;
using AdaptiveScheduling.Desks.Keeping;
using AdaptiveScheduling.Desks.Storage;
using NodaTime;

namespace AdaptiveScheduling.Desks.Showing;

/// <summary>What a stream follows.</summary>
/// <param name="DeskId">The desk.</param>
/// <param name="Date">One day; null for whichever is running.</param>
/// <param name="OtherDaysToo">Whether any other day is shown when it changes.</param>
internal sealed record Watch(string DeskId, LocalDate? Date, bool OtherDaysToo = false);

/// <summary>Gives a day at once, and again whenever it changes or its forecasts have aged.</summary>
internal sealed class DayWatcher(DeskStore desks, DayReader reader, Changes changes, TimeProvider clock)
{
    // Well under the 60 s after which proxies commonly drop a silent connection.
    private static readonly TimeSpan Beat = TimeSpan.FromSeconds(15);

    // Just under four beats: forecasts are shown to the minute.
    private static readonly Duration ForecastsLast = Duration.FromSeconds(55);

    /// <summary>A null is a heartbeat. A slow reader skips to the latest state.</summary>
    public async IAsyncEnumerable<DayView?> WatchAsync(Watch watch, [EnumeratorCancellation] CancellationToken stop)
    {
        // Joining comes before the first read, so that no change falls between them.
        var round = changes.Join(watch.DeskId);
        try
        {
            var shown = await ReadAsync(watch.DeskId, watch.Date);
            var (readAt, saidAt) = (clock.Now(), clock.GetTimestamp());
            yield return shown;
            while (true)
            {
                if (!await EndsAsync(round, Beat - clock.GetElapsedTime(saidAt), stop))
                {
                    RefreshIfAged(watch, round, shown, readAt);
                    saidAt = clock.GetTimestamp();
                    yield return null;
                    continue;
                }

                (round, var changedDates) = await CatchUpAsync(round);
                var view = await round.ShareAsync(watch.Date, () => ReadAsync(watch.DeskId, watch.Date));
                readAt = clock.Now();
                if (Differs(view, shown))
                {
                    (shown, saidAt) = (view, clock.GetTimestamp());
                    yield return view;
                }

                foreach (var date in changedDates.Where(date => watch.OtherDaysToo && date != view.Day.Date))
                {
                    yield return await round.ShareAsync(date, () => ReadAsync(watch.DeskId, date));
                }
            }
        }
        finally
        {
            changes.Leave(watch.DeskId);
        }
    }

    private static async Task<(Round Latest, SortedSet<LocalDate> ChangedDates)> CatchUpAsync(Round round)
    {
        SortedSet<LocalDate> dates = [];
        while (round.Next.IsCompleted)
        {
            round = await round.Next;
            if (round.ChangedDate is { } date)
            {
                dates.Add(date);
            }
        }

        return (round, dates);
    }

    private static bool Differs(DayView view, DayView shown) =>
        !ReferenceEquals(view.Advice, shown.Advice)
        || view.Desk with { Revision = 0 } != shown.Desk with { Revision = 0 }
        || view.Today != shown.Today
        || !view.Undelivered.SequenceEqual(shown.Undelivered);

    private void RefreshIfAged(Watch watch, Round round, DayView shown, Instant readAt)
    {
        var now = clock.Now();
        if (now - readAt >= ForecastsLast || shown.Advice.Calls(now).Count > 0)
        {
            changes.Refresh(watch.DeskId, round);
        }
    }

    private async Task<bool> EndsAsync(Round round, TimeSpan within, CancellationToken stop)
    {
        Task wait = round.Next.WaitAsync(within > TimeSpan.Zero ? within : TimeSpan.Zero, clock, stop);
        await wait.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        stop.ThrowIfCancellationRequested();
        return wait.IsCompletedSuccessfully;
    }

    // Other streams may be waiting for the same read, so no one caller can cancel it.
    private async Task<DayView> ReadAsync(string deskId, LocalDate? date) =>
        await reader.ReadAsync(await desks.GetAsync(deskId), date, CancellationToken.None);
}
