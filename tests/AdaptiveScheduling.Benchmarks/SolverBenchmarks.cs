using AdaptiveScheduling.Dynamic;
using AdaptiveScheduling.ServiceTimes;
using AdaptiveScheduling.Simulation;
using AdaptiveScheduling.Static;
using BenchmarkDotNet.Attributes;

namespace AdaptiveScheduling.Benchmarks;

/// <summary>Each at its usual size and at ten times that. Nothing is kept from one call to the next.</summary>
public class SolverBenchmarks
{
    private readonly ServiceTime _usual = ServiceTime.FromMoments(1, 0.5);

    /// <summary>Means from 10 to 40 minutes, SCVs from 0.2 to 1.2, and the four families in turn.</summary>
    public static ServiceTime[] MixedClients(int count)
    {
        var random = new Random(1);
        return [.. Enumerable.Range(0, count).Select(client =>
            ServiceTime.FromMoments(10 + 30 * random.NextDouble(), 0.2 + random.NextDouble(), (ServiceTimeFamily)(client % 4)))];
    }

    [Benchmark, Arguments(20), Arguments(200)]
    public Decision Identical(int clients) =>
        DynamicScheduler.NextAppointment(Problem.Identical(_usual, clients, 0.5), ArrivalState.Start);

    [Benchmark, Arguments(20), Arguments(200)]
    public Decision Mixed(int clients) =>
        DynamicScheduler.NextAppointment(Problem.Mixed(MixedClients(clients), 0.5), ArrivalState.Start);

    [Benchmark, Arguments(20), Arguments(200)]
    public PolicyTriangle WholePolicy(int clients) => DynamicScheduler.Policy(Problem.Identical(_usual, clients, 0.5));

    [Benchmark, Arguments(15), Arguments(150)]
    public StaticSchedule FixedSchedule(int clients) => StaticScheduler.Optimize(Problem.Identical(_usual, clients, 0.5));

    [Benchmark, Arguments(100_000), Arguments(1_000_000)]
    public SimulationResult Simulation(int days) =>
        Simulator.Run(Problem.Identical(_usual, 15, 0.5), new(SchedulingPolicy.Dynamic, days, 1));

    /// <summary>The case of the authors' published notebook.</summary>
    [Benchmark, Arguments(5)]
    public Decision Notebook(int clients) =>
        DynamicScheduler.NextAppointment(Problem.Identical(ServiceTime.FromMoments(1, 0.6), clients, 0.5), ArrivalState.Start);
}
