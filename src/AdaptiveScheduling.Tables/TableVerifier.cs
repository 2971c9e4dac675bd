using AdaptiveScheduling.Dynamic;
using AdaptiveScheduling.Numerics;
using AdaptiveScheduling.ServiceTimes;
using AdaptiveScheduling.Tables.Grid;

namespace AdaptiveScheduling.Tables;

/// <summary>The table's error at one point.</summary>
/// <param name="Point">Where.</param>
/// <param name="Gap">Of τ, in means.</param>
/// <param name="Cost">Of ξ, as a share of it.</param>
internal readonly record struct TableError(TablePoint Point, double Gap, double Cost);

internal readonly record struct Verdict(TableError WorstGap, TableError WorstCost)
{
    public bool Holds => WorstGap.Gap <= PolicyTable.GapPromise && WorstCost.Cost <= PolicyTable.CostPromise;
}

/// <summary>Compares a table with direct solves at random points between its nodes.</summary>
internal static class TableVerifier
{
    private const double Refinement = 2;

    public static Verdict Verify(PolicyTable table, int points, long seed, int threads, CancellationToken cancellation)
    {
        var errors = new TableError[points];
        Parallel.For(
            0,
            points,
            new ParallelOptions { CancellationToken = cancellation, MaxDegreeOfParallelism = threads },
            index => errors[index] = ErrorAt(table, Draw(table.Ranges, RandomStreams.Create(seed, index)), cancellation));
        return new(errors.MaxBy(error => error.Gap), errors.MaxBy(error => error.Cost));
    }

    public static TableError ErrorAt(PolicyTable table, TablePoint point, CancellationToken cancellation)
    {
        var problem = Problem.Identical(
            ServiceTime.FromMoments(1, point.Scv), point.InSystem + point.Remaining, point.IdleWeight);
        var state = new ArrivalState(point.InSystem, point.InSystem, point.Age);
        var solved = DynamicScheduler.Solve(problem, state, new(cancellation: cancellation), Refinement);
        return table.LookUp(point) is { ExpectedCost: >= 0, InterarrivalTime: null or >= 0 } read
            ? new(
                point,
                Math.Abs(read.InterarrivalTime - solved.InterarrivalTime ?? 0),
                Math.Abs(read.ExpectedCost - solved.ExpectedCost) / Math.Max(solved.ExpectedCost, 1e-12))
            : new(point, double.PositiveInfinity, double.PositiveInfinity);
    }

    /// <summary>
    /// Favours short queues, few clients and young ages, where the values bend most, and still reaches every edge.
    /// </summary>
    private static TablePoint Draw(TableRanges ranges, Random random)
    {
        var scv = ranges.MinScv * Math.Pow(ranges.MaxScv / ranges.MinScv, Math.Pow(random.NextDouble(), 0.7));
        var (low, high) = (Coordinates.OfIdleWeight(ranges.MinIdleWeight), Coordinates.OfIdleWeight(ranges.MaxIdleWeight));
        var idleWeight = Coordinates.IdleWeightAt(low + (high - low) * random.NextDouble());
        var remaining =
            (int)Math.Pow(Limits.MaxIdenticalClients - ranges.MaxInSystem, Math.Pow(random.NextDouble(), 1.5))
            - random.Next(20) / 19;
        var inSystem = (int)Math.Pow(ranges.MaxInSystem + 1, random.NextDouble());
        var age = ServiceTime.FromMoments(1, scv).Quantile(ranges.AgeQuantile) * Math.Pow(random.NextDouble(), 2);
        return new(scv, idleWeight, remaining, inSystem, age);
    }
}
