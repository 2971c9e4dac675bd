using AdaptiveScheduling.ServiceTimes;
using AdaptiveScheduling.Simulation;
using AdaptiveScheduling.Static;

namespace AdaptiveScheduling.Benchmarks.Studies;

/// <summary>A day of exponential visits of mean 1.</summary>
internal sealed record OptimumCase(int Clients, double IdleWeight, double Notice, Conditions Conditions)
{
    public Problem Problem => Problem.Identical(ServiceTime.FromMoments(1, 1), Clients, IdleWeight);

    /// <summary>The cells Servers, Clients, ω, Notice and Also of a table's row.</summary>
    public string Cells => $"{Conditions.ServerCount} | {Clients} | {IdleWeight} | {Notice} | {Also}";

    private string Also =>
        Conditions.OvertimeWeight > 0 ? $"γ {Conditions.OvertimeWeight}, closing at {Conditions.ClosesAt}"
        : Conditions.DelayWeight > 0 ? $"θ {Conditions.DelayWeight}"
        : "";
}

/// <summary>Prints the best possible cost of calling ahead, beside those of the rule and of the best fixed schedule.</summary>
internal static class OptimumStudy
{
    private const int Runs = 500_000;

    private static readonly OptimumCase[] Cases =
    [
        new(15, 0.5, 1, new()),
        new(15, 0.5, 2, new()),
        new(15, 0.8, 1, new()),
        new(15, 0.8, 2, new()),
        new(20, 0.5, 1, new() { ServerCount = 2 }),
        new(20, 0.5, 2, new() { ServerCount = 2 }),
        new(20, 0.8, 1, new() { ServerCount = 2 }),
        new(24, 0.5, 1, new() { ServerCount = 3 }),
        new(15, 0.5, 1, new() { OvertimeWeight = 1, ClosesAt = 17 }),
        new(15, 0.2, 1, new() { OvertimeWeight = 1.5, ClosesAt = 18 }),
        new(20, 0.5, 1, new() { ServerCount = 2, OvertimeWeight = 2, ClosesAt = 12 }),
        new(15, 0.5, 1, new() { DelayWeight = 0.1 }),
    ];

    public static void Print()
    {
        Console.WriteLine("| Servers | Clients | ω | Notice | Also | Best possible | This rule | Above it | Best fixed |");
        foreach (var day in Cases)
        {
            var (cost, doubt) = Optimum.Extrapolate(day.Clients, day.IdleWeight, day.Notice, day.Conditions);
            var bestFixed = day.Conditions.DelayWeight > 0 ? null : StaticScheduler.OptimizeUnder(day.Problem, day.Conditions);
            var options = new SimulationOptions(SchedulingPolicy.CallAhead, Runs, Seed: 1) { Notice = day.Notice };
            var rule = Simulator.Run(day.Problem, options with { Conditions = day.Conditions }).Cost;
            Console.WriteLine(
                $"| {day.Cells} | {cost:0.000} ± {doubt:0.000} | {rule.Mean:0.000} ± {rule.StandardError:0.000} "
                + $"| {rule.Mean / cost - 1:0.0%} | {bestFixed?.ExpectedCost:0.000} |");
        }
    }
}
