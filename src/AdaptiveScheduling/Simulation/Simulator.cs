using AdaptiveScheduling.Numerics;
using AdaptiveScheduling.ServiceTimes;
using MathNet.Numerics.Statistics;

namespace AdaptiveScheduling.Simulation;

/// <summary>A quantity over many simulated days.</summary>
/// <param name="Mean">Its mean.</param>
/// <param name="StandardError">The standard error of that mean.</param>
/// <param name="P025">The value that one day in forty stays under.</param>
/// <param name="P50">The median.</param>
/// <param name="P975">The value that one day in forty exceeds.</param>
public sealed record Estimate(double Mean, double StandardError, double P025, double P50, double P975);

/// <summary>The outcome of many simulated days.</summary>
/// <param name="Cost">ω × idle time + (1 − ω) × waiting.</param>
/// <param name="Idle">The server's idle time from the first appointment to the last.</param>
/// <param name="Waiting">All clients' waiting, added up.</param>
/// <param name="Makespan">The time from the first appointment to the end of the last service.</param>
public sealed record SimulationResult(Estimate Cost, Estimate Idle, Estimate Waiting, Estimate Makespan);

/// <summary>What to simulate.</summary>
/// <param name="Policy">The policy.</param>
/// <param name="Runs">The number of days, from 2 to 1,000,000.</param>
/// <param name="Seed">The same seed gives the same days under every policy, so results can be compared in pairs.</param>
public sealed record SimulationOptions(SchedulingPolicy Policy, int Runs, long Seed)
{
    /// <summary>The service time that really holds for every client, if it differs from the one planned on.</summary>
    public ServiceTime? Actual { get; init; }

    /// <summary>The least warning that a client gets under <see cref="SchedulingPolicy.CallAhead"/>.</summary>
    public double? Notice { get; init; }

    /// <summary>The most threads to use; all cores by default. The result does not depend on it.</summary>
    public int MaxThreads { get; init; } = Environment.ProcessorCount;
}

/// <summary>Monte Carlo simulation. It only adds up sampled durations, so it and the solvers check each other.</summary>
public static class Simulator
{
    // Each block of days has a random stream of its own, whichever thread plays it.
    private const int DaysPerBlock = 256;

    /// <summary>Plays a policy on sampled days.</summary>
    /// <param name="problem">The day that the policy is planned on.</param>
    /// <param name="options">The policy, the number of days and the seed.</param>
    /// <param name="budget">Bounds and cancels the work; none by default.</param>
    public static SimulationResult Run(Problem problem, SimulationOptions options, WorkBudget? budget = null)
    {
        var runs = Guard.InRange(options.Runs, 2, Limits.MaxRuns);
        Guard.InRange(options.MaxThreads, 1, int.MaxValue);
        budget ??= new();
        budget.Spend((double)runs * problem.ClientCount * WorkPerClient(problem, options), "Use fewer runs or fewer clients.");
        var real = problem.Under(options.Actual);
        var rule = new SchedulingRule(problem, real, options.Policy, options.Notice, budget);
        var days = new DayOutcome[runs];
        var parallel = new ParallelOptions
        {
            MaxDegreeOfParallelism = options.MaxThreads,
            CancellationToken = budget.Cancellation,
        };
        Parallel.For(0, (runs + DaysPerBlock - 1) / DaysPerBlock, parallel, block =>
        {
            var random = RandomStreams.Create(options.Seed, block);
            var durations = new double[real.ClientCount];
            for (var day = block * DaysPerBlock; day < Math.Min(runs, (block + 1) * DaysPerBlock); day++)
            {
                budget.Cancellation.ThrowIfCancellationRequested();
                for (var client = 0; client < durations.Length; client++)
                {
                    durations[client] = real.Clients[client].Draw(random);
                }

                days[day] = rule.Play(durations);
            }
        });

        return new(
            Summarize(days, day => day.Cost),
            Summarize(days, day => day.Idle),
            Summarize(days, day => day.Waiting),
            Summarize(days, day => day.Makespan));
    }

    private static double WorkPerClient(Problem problem, SimulationOptions options) =>
        options.Policy == SchedulingPolicy.CallAhead
            ? 500 + 80 * Math.Min(problem.ClientCount, (options.Notice ?? 0) / problem.Clients.Average(client => client.Mean))
            : 70;

    private static Estimate Summarize(DayOutcome[] days, Converter<DayOutcome, double> quantity)
    {
        var values = Array.ConvertAll(days, quantity);
        var (mean, variance) = ArrayStatistics.MeanVariance(values);
        double Percentile(double level) => ArrayStatistics.QuantileInplace(values, level);
        return new(mean, Math.Sqrt(Math.Max(0, variance) / values.Length), Percentile(0.025), Percentile(0.5), Percentile(0.975));
    }
}
