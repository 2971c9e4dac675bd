using AdaptiveScheduling.DayPlanning;
using AdaptiveScheduling.Dynamic;
using AdaptiveScheduling.Static;

namespace AdaptiveScheduling.Simulation;

/// <summary>
/// A policy that has been planned for one problem, ready to be played on real or sampled durations. Thread-safe.
/// </summary>
public sealed class SchedulingRule
{
    private readonly Problem _problem;
    private readonly double[]? _fixedTimes;
    private readonly DynamicPolicy? _adaptive;
    private readonly CallAheadRule? _callAhead;

    internal SchedulingRule(Problem problem, Problem actual, SchedulingPolicy policy, double? notice, WorkBudget budget)
    {
        _problem = problem;
        if (policy is SchedulingPolicy.Dynamic or SchedulingPolicy.Myopic)
        {
            _adaptive = new PlannedDay(problem, actual, budget).Solve(myopic: policy == SchedulingPolicy.Myopic);
        }
        else if (policy is SchedulingPolicy.CallAhead)
        {
            var given = notice ?? throw new ArgumentNullException(nameof(notice), "Calling ahead needs a notice.");
            _callAhead = CallAheadRule.ForFreshDay(problem, Guard.InRange(given, 0, Limits.MaxTime, nameof(notice)), budget);
        }
        else
        {
            _fixedTimes = FixedTimes.Of(problem, policy, budget);
        }
    }

    /// <summary>Plans a policy.</summary>
    /// <param name="problem">The day.</param>
    /// <param name="policy">The policy.</param>
    /// <param name="notice">The least warning that a client gets. Only <see cref="SchedulingPolicy.CallAhead"/> uses it.</param>
    /// <param name="budget">Bounds and cancels the work; none by default.</param>
    public static SchedulingRule Create(
        Problem problem,
        SchedulingPolicy policy,
        double? notice = null,
        WorkBudget? budget = null
    ) => new(problem, problem, policy, notice, budget ?? new());

    /// <summary>Plays one day with punctual clients. The rule learns a duration only when that service ends.</summary>
    /// <param name="durations">How long each client's service takes, in order of service.</param>
    public DayOutcome Play(ReadOnlySpan<double> durations)
    {
        Guard.InRange(durations.Length, _problem.ClientCount, _problem.ClientCount);
        foreach (var duration in durations)
        {
            Guard.InRange(duration, 0, Limits.MaxTime);
        }

        var times = _fixedTimes ?? _callAhead?.AppointmentsOnFreshDay(durations);
        Span<double> starts = stackalloc double[durations.Length];
        double arrival = 0, free = 0, idle = 0, waiting = 0;
        for (int client = 0, inService = 0; client < durations.Length; client++)
        {
            arrival = times?[client] ?? arrival;
            starts[client] = Math.Max(arrival, free);
            idle += starts[client] - free;
            waiting += starts[client] - arrival;
            free = starts[client] + durations[client];
            if (_adaptive is not null && client + 1 < durations.Length)
            {
                while (inService < client && starts[inService + 1] <= arrival)
                {
                    inService++;
                }

                arrival += _adaptive.Interarrival(client, client - inService + 1, arrival - starts[inService]);
            }
        }

        return new(_problem.Cost(idle, waiting), idle, waiting, free);
    }
}
