using AdaptiveScheduling.Numerics;
using AdaptiveScheduling.ServiceTimes;

namespace AdaptiveScheduling.Dynamic;

/// <summary>
/// The dynamic program, for any list of clients: from the last arrival back to the first, one Bellman step each.
/// <code>ξᵢ(k, m) = (1 − ω)·h + min over t of Q_k[m, t]</code>
/// Among identical clients the stages settle, and from then on each only adds a constant.
/// </summary>
/// <param name="grids">The clients, from the one in service at the first decision.</param>
/// <param name="depths">The longest queue to solve at each arrival; 0 before the first decision.</param>
/// <param name="steps">The problem's steps.</param>
internal sealed class BackwardInduction(AgeGrid[] grids, int[] depths, GridStep steps)
{
    private const double MostCellsInRow = 1 << 21;
    private const double MostAgesKept = 6e6;

    // Nanoseconds, rounded up from the benchmarks.
    private const double WorkPerCell = 0.2, WorkPerRow = 45, RowsPerResampling = 20;

    private readonly Scratch _stillBusy = new();

    /// <summary>The same clients after a given elapsed time, to be solved alongside.</summary>
    public AgeGrid[]? AgedGrids { get; init; }

    /// <summary>The cost of a unit of idle time.</summary>
    public double IdleCost { get; init; } = steps.IdleWeight;

    /// <summary>The cost of a unit of each client's waiting time.</summary>
    public Func<int, double> WaitingCost { get; init; } = _ => 1 - steps.IdleWeight;

    /// <summary>Decides as if each next client were the last.</summary>
    public bool Myopic { get; init; }

    /// <summary>A rule to evaluate instead of finding the best.</summary>
    public DynamicPolicy? Given { get; init; }

    private int FirstStage => Array.FindIndex(depths, depth => depth > 0);

    /// <summary>The stages from the last decision back to the first.</summary>
    public IEnumerable<Stage> Stages(WorkBudget budget)
    {
        budget.Spend(EstimateWork(), WorkLimitException.ReduceProblem);
        var sweeper = new RowSweeper(steps, IdleCost, budget.Cancellation);
        var after = new Continuation(IdleCost, steps);
        var last = new Stage(grids.Length - 1, [], [], 0);
        var (next, settled, uniformFrom) = (last, false, UniformFrom());
        for (int index = grids.Length - 2, first = FirstStage; index >= first; index--)
        {
            if (settled && Repeats(index, next.Fresh.Length, uniformFrom))
            {
                next = next with { Index = index, Offset = next.Offset + next.Growth };
            }
            else
            {
                var stage = BellmanStep(index, Myopic ? last : next, sweeper, after);
                settled = Repeats(index, int.MaxValue, uniformFrom) && Agree(stage.Fresh, next.Fresh, stage.Growth)
                    && Agree(stage.Asked, next.Asked, stage.Growth);
                next = stage;
            }

            yield return next;
        }
    }

    /// <summary>All stages at once, which takes far more memory than the two that <see cref="Stages"/> holds.</summary>
    public DynamicPolicy Policy(WorkBudget budget) =>
        Estimate().Ages <= MostAgesKept ? new(grids, Stages(budget)) : throw WorkLimitException.TooMuchMemory();

    public double EstimateWork() => Estimate().Work;

    private (double Work, double Ages) Estimate()
    {
        double work = 0, ages = 0;
        var (uniformFrom, deepest, solved) = (UniformFrom(), 0, 0);
        var toSettle = Myopic ? 2 : 4 + 3 * (1 + Math.Sqrt(grids[^1].Service.Scv)) / Math.Pow(1 - steps.IdleWeight, 0.4);
        for (int index = grids.Length - 2, first = FirstStage; index >= first; index--)
        {
            if (solved++ > toSettle && Repeats(index, deepest, uniformFrom))
            {
                continue;
            }

            deepest = depths[index];
            var horizons = Horizons(index);
            for (var behind = 0; behind < horizons.Length; behind++)
            {
                work += SweepWork(grids[index - behind], horizons[behind]);
                work += AgedGrids is null ? 0 : SweepWork(AgedGrids[index - behind], horizons[behind] with { Shared = 0 });
                ages += grids[index - behind].Ages.Length;
            }
        }

        return (work, ages);
    }

    private Stage BellmanStep(int index, Stage next, RowSweeper sweeper, Continuation after)
    {
        var horizons = Horizons(index);
        Sweep[] fresh = new Sweep[horizons.Length], aged = AgedGrids is null ? [] : new Sweep[horizons.Length];
        after.SetEmpty();
        for (var behind = 0; behind < horizons.Length; behind++)
        {
            var (grid, horizon) = (grids[index - behind], horizons[behind]);
            if (AgedGrids?[index - behind] is { } agedGrid)
            {
                var busy = StillBusy(agedGrid, index, horizons, behind, next, next.Aged);
                aged[behind] = sweeper.Run(agedGrid, horizon with { Shared = 0 }, after, busy, given: null);
            }

            var given = Given?.Interarrivals(index, behind + 1, grid.Ages);
            fresh[behind] = sweeper.Run(grid, horizon, after, StillBusy(grid, index, horizons, behind, next, next.Fresh), given);
            sweeper.PassOn(after);
        }

        return new(index, fresh, aged, next.Offset + next.Growth);
    }

    /// <summary>ξ of the next arrival if this service is still running then, less ξ if the server were free.</summary>
    private Span<double> StillBusy(AgeGrid grid, int index, RowHorizon[] horizons, int behind, Stage next, Sweep[] nextSweeps)
    {
        var values = _stillBusy.Take(grid.Ages.Length);

        // A settled stage may carry longer queues than its own, solved for other clients than these.
        var solved = Math.Min(nextSweeps.Length, depths[index + 1]);
        var future = behind + 1 < solved ? nextSweeps[behind + 1].Future : null;
        var beyondDepth = 0.0;
        if (future is null && solved > 0)
        {
            // A queue too long to be likely: the cost beyond the wait grows with the deviation of the work.
            var solvedVariance = horizons[solved - 1].BehindVariance + grids[index + 1].Service.Variance;
            var variance = horizons[behind].BehindVariance + grid.Service.Variance + grids[index + 1].Service.Variance;
            beyondDepth = nextSweeps[solved - 1].Future[0] * Math.Sqrt(variance / solvedVariance);
        }

        var waitingCost = WaitingCost(index + 1);
        for (var age = 0; age < values.Length; age++)
        {
            values[age] =
                waitingCost * (grid.MeanResiduals[age] + horizons[behind].BehindMean)
                + (future?[age] ?? beyondDepth)
                - next.Growth;
        }

        return values;
    }

    private RowHorizon[] Horizons(int index)
    {
        var horizons = new RowHorizon[depths[index]];
        var horizon = new RowHorizon(0, 0, RowHorizon.DeviationsFor(steps.IdleWeight));
        double longestGap = 0, oldestAge = 0;
        for (var behind = 0; behind < horizons.Length; behind++)
        {
            var grid = grids[index - behind];
            longestGap = Math.Max(
                longestGap, Given?.LongestGap(index, behind + 1) ?? horizon.LongestGap(grid, grid.LongestLikelyResidual));
            if (AgedGrids?[index - behind] is { } aged)
            {
                longestGap = Math.Max(longestGap, horizon.LongestGap(aged, aged.LongestLikelyResidual));
            }

            // Once all this work is surely done the row is a straight line, which needs no cells.
            oldestAge = Math.Max(oldestAge, grid.Ages[^1] + 5 * grid.MeanResiduals[^1]);
            horizons[behind] = horizon with { Shared = horizon.BehindMean + 6 * Math.Sqrt(horizon.BehindVariance) + oldestAge };
            horizon = horizon with
            {
                BehindMean = horizon.BehindMean + grid.Service.Mean,
                BehindVariance = horizon.BehindVariance + grid.Service.Variance,
            };
        }

        return Array.ConvertAll(horizons, each => each with { Shared = Math.Min(each.Shared, longestGap) });
    }

    private double SweepWork(AgeGrid grid, RowHorizon horizon)
    {
        var work = 0.0;
        foreach (var zone in grid.Zones)
        {
            var cells = horizon.Cells(grid, zone, steps.Of(zone.Level));
            work += cells <= MostCellsInRow
                ? (zone.End - zone.Start + RowsPerResampling) * (cells * WorkPerCell + WorkPerRow)
                : throw WorkLimitException.TooMuchMemory();
        }

        return work;
    }

    /// <summary>The first client from whom on all are alike.</summary>
    private int UniformFrom()
    {
        var first = grids.Length - 1;
        while (first > 0 && grids[first - 1] == grids[^1] && WaitingCost(first - 1) == WaitingCost(grids.Length - 1))
        {
            first--;
        }

        return first;
    }

    /// <summary>Whether a stage poses the same problem as the one after it.</summary>
    private bool Repeats(int index, int solvedDepth, int uniformFrom) =>
        index + 1 - depths[index] >= uniformFrom && depths[index] <= solvedDepth && Given?.RepeatsAt(index) != false;

    private bool Agree(Sweep[] stage, Sweep[] next, double growth)
    {
        var costTolerance = 3e-5 * Math.Abs(growth) / Math.Pow(steps.Refinement, 4);
        var gapTolerance = 1e-4 * grids[^1].Service.Mean / Math.Pow(steps.Refinement, 4);
        return next.Length > 0 && stage.Zip(next).All(pair =>
            pair.First.Grid == pair.Second.Grid
            && Within(pair.First.Future, pair.Second.Future, costTolerance)
            && Within(pair.First.Interarrival, pair.Second.Interarrival, gapTolerance));

        static bool Within(double[] first, double[] second, double tolerance)
        {
            for (var age = 0; age < first.Length; age++)
            {
                if (Math.Abs(first[age] - second[age]) > tolerance)
                {
                    return false;
                }
            }

            return true;
        }
    }
}
