using AdaptiveScheduling.Dynamic;
using AdaptiveScheduling.ServiceTimes;
using AdaptiveScheduling.Static;

namespace AdaptiveScheduling.Comparison;

/// <summary>What one policy is expected to cost over a whole day.</summary>
/// <param name="Policy">The policy.</param>
/// <param name="ExpectedCost">ω × idle time + (1 − ω) × waiting.</param>
/// <param name="ExpectedIdle">The server's idle time up to the last arrival.</param>
/// <param name="ExpectedWaiting">All clients' waiting, added up.</param>
public sealed record PolicyCost(SchedulingPolicy Policy, double ExpectedCost, double ExpectedIdle, double ExpectedWaiting);

/// <summary>What rescheduling is worth: each policy's expected cost, computed and not sampled.</summary>
public static class PolicyComparison
{
    /// <summary>Compares the dynamic, static, myopic, equal-slot and Bailey-Welch policies, in that order.</summary>
    /// <param name="problem">The day that every policy is planned on.</param>
    /// <param name="actual">The service time that really holds for every client, if it differs.</param>
    /// <param name="budget">Bounds and cancels the work; none by default.</param>
    public static IReadOnlyList<PolicyCost> Compare(Problem problem, ServiceTime? actual = null, WorkBudget? budget = null)
    {
        budget ??= new();
        var real = problem.Under(actual);
        var day = new PlannedDay(problem, real, budget);
        budget.Require(6 * day.EstimateWork(), WorkLimitException.ReduceProblem);

        // First, because its own estimate may refuse the request while little has been done.
        var best = Fixed(SchedulingPolicy.Static);
        return
        [
            Adaptive(SchedulingPolicy.Dynamic),
            best,
            Adaptive(SchedulingPolicy.Myopic),
            Fixed(SchedulingPolicy.EqualSlots),
            Fixed(SchedulingPolicy.BaileyWelch),
        ];

        PolicyCost Adaptive(SchedulingPolicy policy)
        {
            var (idle, waiting) = day.Evaluate(day.Solve(myopic: policy == SchedulingPolicy.Myopic));
            return new(policy, problem.Cost(idle, waiting), idle, waiting);
        }

        PolicyCost Fixed(SchedulingPolicy policy)
        {
            var schedule = StaticScheduler.Evaluate(real, FixedTimes.Of(problem, policy, Conditions.Ideal, budget), budget);
            return new(policy, schedule.ExpectedCost, schedule.ExpectedIdle, schedule.ExpectedWaiting);
        }
    }
}
