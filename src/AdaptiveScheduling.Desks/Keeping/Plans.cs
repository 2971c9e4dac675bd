using AdaptiveScheduling.DayPlanning;
using AdaptiveScheduling.Desks.Days;
using AdaptiveScheduling.Desks.Past;
using AdaptiveScheduling.Desks.Planning;
using AdaptiveScheduling.Desks.Terms;
using Microsoft.Extensions.Caching.Memory;
using NodaTime;

namespace AdaptiveScheduling.Desks.Keeping;

/// <summary>Plans days, and keeps each day's latest plan for a moment, so that all who look at it share one.</summary>
internal sealed class Plans(IAdvisor advisor, PastPaces paces, Forecasts forecasts) : IDisposable
{
    // About 4 KB each, and more clients than two cores can plan while a plan is fresh.
    private const int MostClients = 60_000;

    // Forecasts are shown to the minute. A time to tell goes stale faster, as it must keep the notice.
    public static readonly Duration FreshFor = Duration.FromSeconds(10);
    private static readonly Duration FreshWithCallsFor = Duration.FromSeconds(1);

    private readonly MemoryCache _latest = new(
        new MemoryCacheOptions { SizeLimit = MostClients, ExpirationScanFrequency = FreshFor.ToTimeSpan() });

    /// <summary>A plan of a day as it is stored.</summary>
    public async Task<Advice> GetAsync(StoredDay day, Instant now, CancellationToken cancellation) =>
        FindFresh(day, now) ?? Keep(day, await MakeAsync(day, [], now, tellsAtOnce: false, cancellation), now);

    /// <summary>Checks a day with its new events, and plans it. Once it has ended, it is planned as at its end.</summary>
    /// <param name="stored">The day.</param>
    /// <param name="news">Its events that are yet to be checked.</param>
    /// <param name="now">The clock.</param>
    /// <param name="tellsAtOnce">Whether the caller records any calls and asks again, so that those need no forecast.</param>
    /// <param name="cancellation">Stops the work.</param>
    public async Task<Advice> MakeAsync(
        StoredDay stored, IEnumerable<DayEvent> news, Instant now, bool tellsAtOnce, CancellationToken cancellation)
    {
        var records = new DeskDay(stored, now, await paces.GetAsync(stored, now));
        EventCheck.Require(news, stored.Date, records.Day, now);
        if (Forecasts.IsLarge(records.Day))
        {
            var calls = await advisor.PlanAsync(records.Day, PlanDepth.Calls, cancellation);
            return forecasts.Join(stored, EarlierForecast.None(records, calls));
        }

        var depth = tellsAtOnce && records.IsCalling(now) ? PlanDepth.WholeUnlessCalls : PlanDepth.Whole;
        return new(records, await advisor.PlanAsync(records.Day, depth, cancellation));
    }

    /// <summary>Gives a large day's calls their own forecast, if it comes in time. Not for within the desk's turn.</summary>
    public async Task<Advice> CompleteAsync(StoredDay day, Advice advice) =>
        advice.IsCallsOnly ? await forecasts.AwaitAsync(day, advice) : advice;

    /// <summary>Only for a day that is stored: a draft that lost a race has the same version as the winner.</summary>
    public Advice Keep(StoredDay day, Advice advice, Instant now)
    {
        if (advice.IsCallsOnly)
        {
            forecasts.Request(day, advice.Records);
        }

        var freshUntil = now + (advice.Calls(now).Count > 0 ? FreshWithCallsFor : FreshFor);
        var changesAt = advice.Plan.AskAgainAt is { } ask && ask > now ? Instant.Min(ask, freshUntil) : freshUntil;
        _latest.Set(
            (day.DeskId, day.Date),
            new Kept(day.State.Version, day.Settings, new(now, changesAt), advice),
            new MemoryCacheEntryOptions
            {
                Size = 1 + advice.Day.Clients.Count,
                AbsoluteExpirationRelativeToNow = FreshFor.ToTimeSpan(),
            });
        return advice;
    }

    /// <summary>New settings give a stored day a new version, but an empty day has none.</summary>
    public Advice? FindFresh(StoredDay day, Instant now) =>
        _latest.Get<Kept>((day.DeskId, day.Date)) is { } kept
        && kept.Version == day.State.Version
        && (kept.Version > 0 || StoredJson.Digest(kept.Settings) == StoredJson.Digest(day.Settings))
        && kept.Fresh.Contains(now)
            ? kept.Advice
            : null;

    public void Dispose() => _latest.Dispose();

    private sealed record Kept(long Version, Settings Settings, Interval Fresh, Advice Advice);
}
