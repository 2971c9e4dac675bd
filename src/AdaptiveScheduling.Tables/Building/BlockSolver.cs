using AdaptiveScheduling.Dynamic;
using AdaptiveScheduling.ServiceTimes;
using AdaptiveScheduling.Tables.Grid;

namespace AdaptiveScheduling.Tables.Building;

/// <summary>Runs the solver for one node and reads its stages at the table's ages.</summary>
internal static class BlockSolver
{
    // A stage this close to the settled one is not worth its bytes: a small share of the table's promise.
    private const double GapTolerance = 4e-4, CostTolerance = 1e-4;

    // Finer than a single request is solved, as interpolation adds to the error and a build has the time.
    private const double Refinement = 1.5;

    public static Block Solve(GridPlan plan, GridNode node, CancellationToken cancellation)
    {
        var (service, budget) = (ServiceTime.FromMoments(1, node.Scv), new WorkBudget(cancellation: cancellation));
        var grids = new AgeGrids(GridStep.For(service, node.IdleWeight, Refinement), budget, node.MaxAge);
        double[] ages =
        [
            .. Enumerable.Range(0, plan.AgeCount).Select(index => Coordinates.AgeAt(index, plan.AgeCount, node.MaxAge)),
        ];
        var residuals = Array.ConvertAll(ages, service.MeanResidual);

        List<float[]> stages = [Tabulate(null)];
        var growth = 0.0;
        foreach (var stage in SteadyQueue.Stages(service, plan.Ranges.MaxInSystem, elapsed: 0, grids, budget))
        {
            stages.Add(Tabulate(stage));
            growth = stage.Growth;
        }

        var last = Enumerable.Range(1, stages.Count - 1).First(kept =>
            stages.Skip(kept + 1).Index().All(later => StandsFor(stages[kept], later.Item, (later.Index + 1) * growth)));
        return new(node.Scv, node.IdleWeight, node.MaxAge, last, growth, [.. stages.Take(last + 1).SelectMany(cells => cells)]);

        // With nobody to come there is no stage: only the client's own wait is left.
        float[] Tabulate(Stage? stage)
        {
            var cells = new float[plan.Ranges.MaxInSystem * ages.Length * 2];
            for (var cell = 0; cell < cells.Length / 2; cell++)
            {
                var (ahead, age) = Math.DivRem(cell, ages.Length);
                var cost = ahead == 0 ? 0 : (1 - node.IdleWeight) * (residuals[age] + ahead - 1);
                if (stage?.Fresh[ahead] is { } sweep)
                {
                    cells[2 * cell] = (float)sweep.Grid.Interpolate(sweep.Interarrival, ages[age]);
                    cost += sweep.Grid.Interpolate(sweep.Future, ages[age]) + stage.Offset;
                }

                cells[2 * cell + 1] = (float)cost;
            }

            return cells;
        }
    }

    private static bool StandsFor(float[] kept, float[] later, double addedCost) =>
        Enumerable
            .Range(0, kept.Length / 2)
            .All(cell =>
                Math.Abs(kept[2 * cell] - later[2 * cell]) <= GapTolerance
                && Math.Abs(kept[2 * cell + 1] + addedCost - later[2 * cell + 1]) <= CostTolerance * later[2 * cell + 1]);
}
