using AdaptiveScheduling.ServiceTimes;
using AdaptiveScheduling.Simulation;

namespace AdaptiveScheduling.Benchmarks.Studies;

/// <summary>Prints the tables of docs/call-ahead.md. Every policy of a row plays the same days.</summary>
internal static class CallAheadStudy
{
    private static readonly double[] Notices = [0.5, 1, 2, 4, 8, 16],
        Scvs = [0.1, 0.25, 0.5, 1, 2, 5],
        IdleWeights = [0.2, 0.5, 0.8];

    public static void Print()
    {
        foreach (var (scv, idleWeight, notice) in new[] { (0.5, 0.5, 1), (0.5, 0.5, 2), (0.5, 0.5, 4), (0.25, 0.8, 2) })
        {
            var cost = Cost(scv, idleWeight, SchedulingPolicy.CallAhead, notice, runs: 1_000_000);
            Console.WriteLine($"| {scv} | {idleWeight} | {notice} | {cost.Mean:0.000} ± {cost.StandardError:0.000} |");
        }

        Console.WriteLine($"\n| SCV | ω | {string.Join(" | ", Notices)} | Best fixed | Paper's rule |");
        foreach (var (scv, idleWeight) in Scvs.SelectMany(_ => IdleWeights, (scv, idleWeight) => (scv, idleWeight)))
        {
            var costs = Notices.Select(notice => Cost(scv, idleWeight, SchedulingPolicy.CallAhead, notice))
                .Append(Cost(scv, idleWeight, SchedulingPolicy.Static, null))
                .Append(Cost(scv, idleWeight, SchedulingPolicy.Dynamic, null));
            Console.WriteLine($"| {scv} | {idleWeight} | {string.Join(" | ", costs.Select(cost => $"{cost.Mean:0.000}"))} |");
        }
    }

    private static Estimate Cost(double scv, double idleWeight, SchedulingPolicy policy, double? notice, int runs = 50_000) =>
        Simulator
            .Run(Problem.Identical(ServiceTime.FromMoments(1, scv), 15, idleWeight), new(policy, runs, 1) { Notice = notice })
            .Cost;
}
