namespace AdaptiveScheduling.Static;

/// <summary>The appointment times of the policies that fix them in advance.</summary>
internal static class FixedTimes
{
    public static double[] Of(Problem problem, SchedulingPolicy policy, Conditions conditions, WorkBudget budget) => policy switch
    {
        SchedulingPolicy.Static => StaticScheduler.Solve(problem, new(), conditions, budget, refinement: 1).AppointmentTimes,
        SchedulingPolicy.EqualSlots => EqualSlots(problem, conditions),
        SchedulingPolicy.BaileyWelch => [0, .. EqualSlots(problem, conditions)[..^1]],
        _ => throw new ArgumentOutOfRangeException(nameof(policy), policy, "Not a policy with fixed times."),
    };

    /// <summary>As in an appointment book: a column per server, and each client in the first slot that is free.</summary>
    private static double[] EqualSlots(Problem problem, Conditions conditions)
    {
        double[] times = new double[problem.ClientCount], freeAt = new double[conditions.ServerCount];
        foreach (var (index, client) in problem.Clients.Index())
        {
            times[index] = freeAt[0];
            freeAt[0] += client.Mean + conditions.Turnover;
            Array.Sort(freeAt);
        }

        return times;
    }
}
