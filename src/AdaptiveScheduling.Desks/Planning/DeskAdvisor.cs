using System.Diagnostics;
using AdaptiveScheduling.DayPlanning;

namespace AdaptiveScheduling.Desks.Planning;

/// <summary>Asks the day plan for the desks. They stay out of the work queue, where a simulation could hold up a call.</summary>
internal sealed class DeskAdvisor(AdvisorLimits limits) : IAdvisor, IDisposable
{
    // At 15 ms for a usual plan, the last in line waits the two seconds within which a call is to go out.
    private const int MostAskedPerCore = 128;

    // Several usual plans. One that takes longer goes on beside the next.
    private static readonly TimeSpan LongestOnCore = TimeSpan.FromMilliseconds(100);

    // More than there are cores, so that a few very large days share them with the rest and do not go before them.
    private readonly SemaphoreSlim _threads = new(4 * limits.Cores);

    // Usual plans run one to a core. More would starve the threads that store and send their calls.
    private readonly SemaphoreSlim _cores = new(limits.Cores);
    private int _askedCount;

    public bool IsOverloaded => Volatile.Read(ref _askedCount) >= MostAskedPerCore * limits.Cores;

    public async Task<DayPlan> PlanAsync(Day day, PlanDepth depth, CancellationToken cancellation)
    {
        Interlocked.Increment(ref _askedCount);
        try
        {
            return await PlanOnOwnThreadAsync(budget => DayPlanner.Plan(day, depth, budget), cancellation);
        }
        catch (InvalidDayException invalid)
        {
            throw DayRefusal.Of(day, invalid);
        }
        finally
        {
            Interlocked.Decrement(ref _askedCount);
        }
    }

    public void Dispose()
    {
        _threads.Dispose();
        _cores.Dispose();
    }

    private async Task<DayPlan> PlanOnOwnThreadAsync(Func<WorkBudget, DayPlan> planner, CancellationToken cancellation)
    {
        await _threads.WaitAsync(cancellation);
        try
        {
            var planning = await BeginOnCoreAsync(planner, cancellation);
            return await planning;
        }
        finally
        {
            _threads.Release();
        }
    }

    /// <summary>Gives the plan once it is done, or has had its time on a core.</summary>
    private async Task<Task<DayPlan>> BeginOnCoreAsync(Func<WorkBudget, DayPlan> planner, CancellationToken cancellation)
    {
        await _cores.WaitAsync(cancellation);
        try
        {
            var planning = Task.Factory.StartNew(
                () => Plan(planner, cancellation),
                cancellation,
                TaskCreationOptions.LongRunning | TaskCreationOptions.RunContinuationsAsynchronously,
                TaskScheduler.Default);
            Task onCore = planning.WaitAsync(LongestOnCore, CancellationToken.None);
            await onCore.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            return planning;
        }
        finally
        {
            _cores.Release();
        }
    }

    private DayPlan Plan(Func<WorkBudget, DayPlan> planner, CancellationToken cancellation)
    {
        var start = Stopwatch.GetTimestamp();
        var plan = planner(new(limits.Work, cancellation));
        limits.Worked(Stopwatch.GetElapsedTime(start));
        return plan;
    }
}
