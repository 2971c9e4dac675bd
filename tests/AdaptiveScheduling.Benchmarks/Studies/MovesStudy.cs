using AdaptiveScheduling.ServiceTimes;
using AdaptiveScheduling.Simulation;

namespace AdaptiveScheduling.Benchmarks.Studies;

/// <summary>Prints the cost of a booked day with moves, as a share of its cost without, over a spread of days.</summary>
internal static class MovesStudy
{
    private const int ClientsPerServer = 15, Runs = 2000;

    private static readonly int[] ServerCounts = [1, 2];
    private static readonly double[] DelayWeights = [0, 0.25, 0.6, 0.9],
        Scvs = [0.1, 0.5, 2],
        IdleWeights = [0.2, 0.5, 0.8, 0.95],
        Slots = [0.8, 1, 1.3],
        Notices = [0.5, 1.5, 4];

    public static void Print()
    {
        Console.WriteLine("| Servers | θ | Least | Median | Greatest |");
        foreach (var (servers, delayWeight) in ServerCounts.SelectMany(_ => DelayWeights, (servers, weight) => (servers, weight)))
        {
            double[] shares = [.. Shares(new() { ServerCount = servers, DelayWeight = delayWeight }).Order()];
            Console.WriteLine(
                $"| {servers} | {delayWeight} | {shares[0]:0.000} | {shares[shares.Length / 2]:0.000} | {shares[^1]:0.0000} |");
        }
    }

    private static IEnumerable<double> Shares(Conditions conditions) =>
        from scv in Scvs
        from idleWeight in IdleWeights
        from slot in Slots
        let day = Problem.Identical(ServiceTime.FromMoments(1, scv), ClientsPerServer * conditions.ServerCount, idleWeight)
        let booked = new SimulationOptions(SchedulingPolicy.EqualSlots, Runs, Seed: 1) { Conditions = conditions, Slot = slot }
        let without = Simulator.Run(day, booked).Cost.Mean
        from notice in Notices
        select Simulator.Run(day, booked with { Policy = SchedulingPolicy.RunningLate, Notice = notice }).Cost.Mean / without;
}
