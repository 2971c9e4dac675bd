using AdaptiveScheduling.Desks.Keeping;
using AdaptiveScheduling.Desks.Storage;
using Microsoft.Extensions.Logging;
using NodaTime;

namespace AdaptiveScheduling.Desks.Timers;

/// <summary>Plans each day again at its `askAgainAt`.</summary>
internal sealed class AlarmClock(
    Database database, DayStore days, DayKeeper keeper, DeskMetrics metrics, TimeProvider clock, ILogger<AlarmClock> logger)
    : Worker<Alarm>(database, 4 * Environment.ProcessorCount, logger)
{
    // Several times what the largest day takes to plan.
    private static readonly Duration Lease = Duration.FromSeconds(10);

    protected override Task<Alarm?> ClaimAsync() => days.ClaimDueAsync(clock.Now(), clock.Now() + Lease);

    protected override async Task DoAsync(Alarm job, CancellationToken stop)
    {
        var outcome = await keeper.WakeAsync(job, stop);
        for (var call = 0; call < outcome.CallCount; call++)
        {
            metrics.Called(clock.Now() - job.DueAt);
        }
    }
}
