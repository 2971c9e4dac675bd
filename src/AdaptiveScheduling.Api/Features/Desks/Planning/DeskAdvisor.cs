using System.Diagnostics;
using AdaptiveScheduling.Api.Features.DayPlans;
using AdaptiveScheduling.Api.Platform.Hosting;
using AdaptiveScheduling.Api.Platform.Work;
using AdaptiveScheduling.DayPlanning;
using AdaptiveScheduling.Desks.Days;
using AdaptiveScheduling.Desks.Keeping;
using NodaTime;

namespace AdaptiveScheduling.Api.Features.Desks.Planning;

/// <summary>Asks the day plan for the desks. They stay out of the work queue, where a simulation could hold up a call.</summary>
internal sealed class DeskAdvisor(ServiceSettings settings, Telemetry telemetry) : IAdvisor, IDisposable
{
    // At 15 ms for a usual plan, the last in line waits the two seconds within which a call is to go out.
    private const int MostAskedPerCore = 128;

    // More than there are cores, so that a few very large days share them with the rest and do not go before them.
    private readonly SemaphoreSlim _threads = new(4 * settings.MaxConcurrentWork);
    private int _askedCount;

    public bool IsOverloaded => Volatile.Read(ref _askedCount) >= MostAskedPerCore * settings.MaxConcurrentWork;

    public Day Read(StoredDay day, Instant now) => new DeskDay(day, now).Request.Check()(now);

    public void Check(Day day)
    {
        try
        {
            DayPlanner.Check(day);
        }
        catch (InvalidDayException invalid)
        {
            throw Refuse(day, invalid);
        }
    }

    public async Task<DayPlan> PlanAsync(Day day, CancellationToken cancellation)
    {
        Interlocked.Increment(ref _askedCount);
        try
        {
            return await PlanOnOwnThreadAsync(day, cancellation);
        }
        catch (InvalidDayException invalid)
        {
            throw Refuse(day, invalid);
        }
        finally
        {
            Interlocked.Decrement(ref _askedCount);
        }
    }

    public void Dispose() => _threads.Dispose();

    private static RefusedException Refuse(Day day, InvalidDayException invalid) => new(
        Refusal.CannotBeTrue,
        [
            .. from fault in invalid.Faults
               let clientId = fault.Client is { } index ? day.Clients[index].Id : null
               select new Fault(clientId, DayFaults.PathOf(fault with { Client = null }), fault.Message) { Code = fault.Code },
        ]);

    private async Task<DayPlan> PlanOnOwnThreadAsync(Day day, CancellationToken cancellation)
    {
        await _threads.WaitAsync(cancellation);
        try
        {
            return await Task.Factory.StartNew(
                () => Plan(day, cancellation),
                cancellation,
                TaskCreationOptions.LongRunning | TaskCreationOptions.RunContinuationsAsynchronously,
                TaskScheduler.Default);
        }
        finally
        {
            _threads.Release();
        }
    }

    private DayPlan Plan(Day day, CancellationToken cancellation)
    {
        var start = Stopwatch.GetTimestamp();
        var plan = DayPlanner.Plan(day, new(settings.MaxWorkSeconds * WorkQueue.WorkPerSecond, cancellation));
        telemetry.Worked("/desks", Stopwatch.GetElapsedTime(start));
        return plan;
    }
}
