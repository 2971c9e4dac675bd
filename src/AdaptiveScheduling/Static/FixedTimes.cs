namespace AdaptiveScheduling.Static;

/// <summary>The appointment times of the policies that fix them in advance.</summary>
internal static class FixedTimes
{
    public static double[] Of(Problem problem, SchedulingPolicy policy, WorkBudget budget) => policy switch
    {
        SchedulingPolicy.Static => StaticScheduler.Optimize(problem, budget: budget).AppointmentTimes,
        SchedulingPolicy.EqualSlots => EqualSlots(problem),
        SchedulingPolicy.BaileyWelch => [0, .. EqualSlots(problem)[..^1]],
        _ => throw new ArgumentOutOfRangeException(nameof(policy), policy, "Not a policy with fixed times."),
    };

    private static double[] EqualSlots(Problem problem)
    {
        var time = 0.0;
        return [0, .. problem.Clients[..^1].Select(client => time += client.Mean)];
    }
}
