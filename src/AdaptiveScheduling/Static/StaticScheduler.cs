using AdaptiveScheduling.ServiceTimes;

namespace AdaptiveScheduling.Static;

/// <summary>
/// The best schedule that is fixed in advance. Its cost is within 0.05% of the true optimum on the paper's day, and within
/// 0.5% under other <see cref="Conditions"/>.
/// </summary>
public static class StaticScheduler
{
    // Sampled days are summed in single precision, where a longer turnover would drown the spread of the visits.
    private const int MostTurnoverInVisits = 1000;

    /// <summary>Finds the appointment times with the least expected cost.</summary>
    /// <param name="problem">The day, or what is left of it.</param>
    /// <param name="start">Who is here and what is promised; a fresh day by default.</param>
    /// <param name="budget">Bounds and cancels the work; none by default.</param>
    public static StaticSchedule Optimize(Problem problem, StartingPoint? start = null, WorkBudget? budget = null) =>
        Solve(problem, start ?? new(), Conditions.Ideal, budget ?? new(), refinement: 1);

    /// <summary>What a given schedule for a fresh day is expected to cost.</summary>
    /// <param name="problem">The day.</param>
    /// <param name="appointmentTimes">One time per client, in rising order.</param>
    /// <param name="budget">Bounds and cancels the work; none by default.</param>
    public static StaticSchedule Evaluate(Problem problem, IReadOnlyList<double> appointmentTimes, WorkBudget? budget = null)
    {
        Guard.InRange(appointmentTimes.Count, problem.ClientCount, problem.ClientCount);
        return Optimize(problem, new() { FixedTimes = appointmentTimes }, budget);
    }

    /// <summary>Finds the best appointment times on a real day. With a fixed time for everyone it prices that schedule.</summary>
    /// <param name="problem">The day, or what is left of it.</param>
    /// <param name="conditions">Servers, turnover, no-shows and overtime, timed from now. A delay weight is refused.</param>
    /// <param name="start">Who is here and what is promised; a fresh day by default.</param>
    /// <param name="budget">Bounds and cancels the work; none by default.</param>
    public static StaticSchedule OptimizeUnder(
        Problem problem, Conditions conditions, StartingPoint? start = null, WorkBudget? budget = null) =>
        conditions.Checked().DelayWeight > 0
            ? throw new ArgumentException("A fixed schedule keeps nobody standing by: it has no delay.", nameof(conditions))
            : Solve(problem, start ?? new(), conditions, budget ?? new(), refinement: 1);

    /// <summary>The delay weight plays no part. A refinement below 1 is quicker and rougher.</summary>
    internal static StaticSchedule Solve(
        Problem problem, StartingPoint start, Conditions conditions, WorkBudget budget, double refinement)
    {
        Check(problem, start, conditions);
        if (conditions.Turnover > MostTurnoverInVisits * problem.Clients.Average(client => client.Mean))
        {
            throw new WorkLimitException($"The turnover is over {MostTurnoverInVisits} mean visits. Give both in one unit.");
        }

        double[] settled = [.. new double[start.InSystem], .. start.FixedTimes];

        // Nothing is gained by keeping a free server waiting for the first client.
        settled = settled.Length > 0 ? settled : [start.NotBefore];
        ServiceTime[] visits = [problem.Clients[0].After(start.Elapsed), .. problem.Clients[1..]];
        var day = new FixedDay(visits, problem.IdleWeight, conditions, start.InSystem, settled[0]);
        var open = new OpenGaps(
            day, [.. settled.Zip(settled.Skip(1), (time, next) => next - time)], Math.Max(0, start.NotBefore - settled[^1]));
        var (gaps, expected) = conditions.ServerCount == 1
            ? OneServerSolver.Solve(day, open, budget, refinement)
            : PooledSolver.Solve(day, open, budget, refinement);

        var time = settled[^1];
        var chosen = gaps[^open.Count..].Select(gap => Math.Max(start.NotBefore, time += gap));
        return Report(day, [.. settled[start.InSystem..], .. chosen], expected);
    }

    private static StaticSchedule Report(FixedDay day, double[] times, Expectation expected)
    {
        // The lattice's rounding can leave a true zero just below it.
        var whole = new Expectation(
            day.Conditions.ServerCount * day.FirstTime + Math.Max(0, expected.Idle),
            Array.ConvertAll(expected.Waits, wait => Math.Max(0, wait)),
            Math.Max(0, expected.Overtime));
        return new(times, day.Cost(whole), whole.Idle, whole.Waits.Sum(), whole.Waits)
        {
            ExpectedOvertime = day.Conditions.ClosesAt is null ? null : whole.Overtime,
            CostStandardError = expected.CostStandardError,
        };
    }

    private static void Check(Problem problem, StartingPoint start, Conditions conditions)
    {
        Guard.InRange(start.InSystem, 0, problem.ClientCount);

        // One elapsed time describes one visit under way.
        Guard.InRange(start.Elapsed, 0, Math.Min(start.InSystem, conditions.ServerCount) == 1 ? double.MaxValue : 0);
        Guard.InRange(start.NotBefore, 0, Limits.MaxTime);
        Guard.InRange(start.FixedTimes.Count, 0, problem.ClientCount - start.InSystem);
        var previous = 0.0;
        foreach (var fixedTime in start.FixedTimes)
        {
            previous = Guard.InRange(fixedTime, previous, Limits.MaxTime);
        }
    }
}
