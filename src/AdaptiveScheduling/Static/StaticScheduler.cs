using AdaptiveScheduling.Numerics;
using AdaptiveScheduling.ServiceTimes;

namespace AdaptiveScheduling.Static;

/// <summary>The best schedule that is fixed in advance. Its cost is within 0.05% of the true optimum.</summary>
public static class StaticScheduler
{
    /// <summary>Finds the appointment times with the least expected cost.</summary>
    /// <param name="problem">The day, or what is left of it.</param>
    /// <param name="start">Who is here and what is promised; a fresh day by default.</param>
    /// <param name="budget">Bounds and cancels the work; none by default.</param>
    public static StaticSchedule Optimize(Problem problem, StartingPoint? start = null, WorkBudget? budget = null) =>
        Solve(problem, start ?? new(), budget ?? new(), refinement: 1);

    /// <summary>What a given schedule for a fresh day is expected to cost.</summary>
    /// <param name="problem">The day.</param>
    /// <param name="appointmentTimes">One time per client, in rising order.</param>
    /// <param name="budget">Bounds and cancels the work; none by default.</param>
    public static StaticSchedule Evaluate(Problem problem, IReadOnlyList<double> appointmentTimes, WorkBudget? budget = null)
    {
        Guard.InRange(appointmentTimes.Count, problem.ClientCount, problem.ClientCount);
        return Optimize(problem, new() { FixedTimes = appointmentTimes }, budget);
    }

    internal static StaticSchedule Solve(Problem problem, StartingPoint start, WorkBudget budget, double refinement)
    {
        Check(problem, start);
        ServiceTime[] clients = [problem.Clients[0].After(start.Elapsed), .. problem.Clients[1..]];
        double[] settled = [.. new double[start.InSystem], .. start.FixedTimes];

        // Nothing is gained by keeping a free server waiting for the first client.
        settled = settled.Length > 0 ? settled : [start.NotBefore];
        double[] gaps =
        [
            .. settled.Zip(settled.Skip(1), (time, next) => next - time),
            .. new double[clients.Length - settled.Length],
        ];
        var firstFree = settled.Length - 1;
        var lower = new double[gaps.Length - firstFree];
        if (lower.Length > 0)
        {
            lower[0] = Math.Max(0, start.NotBefore - settled[^1]);
            Guess(clients, gaps, firstFree, lower[0], problem.IdleWeight);
        }

        var recursion = new LindleyRecursion(clients, problem.IdleWeight, budget.Cancellation, refinement);
        var passes = lower.Length == 0 ? 1 : 2 * ExpectedSteps(lower.Length, problem.IdleWeight);
        budget.Spend(passes * recursion.EstimateWork(gaps), WorkLimitException.ReduceProblem);
        if (lower.Length > 0)
        {
            var slopes = new double[gaps.Length];
            var flat = Math.Min(problem.IdleWeight, 1 - problem.IdleWeight);
            BoundedMinimizer.Minimize(
                (free, gradient) =>
                {
                    free.CopyTo(gaps, firstFree);
                    var cost = recursion.CostAndGradient(gaps, slopes);
                    slopes.AsSpan(firstFree).CopyTo(gradient);
                    return cost;
                },
                gaps[firstFree..],
                lower,
                [.. clients[firstFree..^1].Select(client => 0.5 * client.StandardDeviation / problem.IdleWeight)],
                tolerance: 4e-4 * flat / Math.Pow(refinement, 3)).CopyTo(gaps, firstFree);
        }

        var (idle, waits) = recursion.Evaluate(gaps);

        // The lattice's rounding can leave a true zero just below it.
        (idle, waits) = (settled[0] + Math.Max(0, idle), Array.ConvertAll(waits, wait => Math.Max(0, wait)));
        var time = settled[^1];
        double[] times =
        [
            .. settled[start.InSystem..],
            .. gaps[firstFree..].Select(gap => Math.Max(start.NotBefore, time += gap)),
        ];
        return new(times, problem.Cost(idle, waits.Sum()), idle, waits.Sum(), waits);
    }

    /// <summary>Fitted from above. Only a tight schedule couples far-apart gaps, and then more of them take more steps.</summary>
    private static double ExpectedSteps(int freeGaps, double idleWeight) =>
        12 + (5 + 0.6 * Math.Sqrt(freeGaps) * Math.Pow(idleWeight, 3)) * idleWeight / Math.Sqrt(1 - idleWeight);

    private static void Check(Problem problem, StartingPoint start)
    {
        Guard.InRange(start.InSystem, 0, problem.ClientCount);
        Guard.InRange(start.Elapsed, 0, start.InSystem == 0 ? 0 : double.MaxValue);
        Guard.InRange(start.NotBefore, 0, Limits.MaxTime);
        Guard.InRange(start.FixedTimes.Count, 0, problem.ClientCount - start.InSystem);
        var previous = 0.0;
        foreach (var fixedTime in start.FixedTimes)
        {
            previous = Guard.InRange(fixedTime, previous, Limits.MaxTime);
        }
    }

    /// <summary>
    /// Each client's mean plus the slack that is best in heavy traffic; the first free gap also clears the backlog.
    /// </summary>
    private static void Guess(ServiceTime[] clients, double[] gaps, int firstFree, double leastFirstGap, double idleWeight)
    {
        var slack = Math.Min(2.5, 0.55 * Math.Sqrt((1 - idleWeight) / idleWeight));
        var backlog = 0.0;
        for (var index = 0; index < gaps.Length; index++)
        {
            backlog += clients[index].Mean;
            if (index >= firstFree)
            {
                gaps[index] = Math.Max(
                    index == firstFree ? leastFirstGap : 0,
                    backlog + slack * Math.Min(clients[index].StandardDeviation, 2 * clients[index].Mean));
            }

            backlog = Math.Max(0, backlog - gaps[index]);
        }
    }
}
