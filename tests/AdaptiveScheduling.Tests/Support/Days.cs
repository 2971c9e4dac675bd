namespace AdaptiveScheduling.Tests.Support;

public static class Days
{
    public static Problem Of(double scv, int clientCount, double idleWeight, double mean = 1) =>
        Problem.Identical(ServiceTime.FromMoments(mean, scv), clientCount, idleWeight);

    public static Decision Decide(this Problem problem, int clientIndex, int inSystem, double elapsed = 0) =>
        DynamicScheduler.NextAppointment(problem, new(clientIndex, inSystem, elapsed));

    public static double Gap(this Problem problem, int clientIndex, int inSystem, double elapsed = 0) =>
        problem.Decide(clientIndex, inSystem, elapsed).InterarrivalTime!.Value;

    public static double DynamicCost(this Problem problem) => problem.Decide(1, 1).ExpectedCost;
}
