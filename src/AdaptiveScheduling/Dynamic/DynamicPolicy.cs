using System.Numerics.Tensors;

namespace AdaptiveScheduling.Dynamic;

/// <summary>A solved rule, τ for every arrival, queue and age, in the form that simulations and evaluations read it.</summary>
internal sealed class DynamicPolicy
{
    private readonly AgeGrid[] _grids;
    private readonly Sweep[][] _stages;

    public DynamicPolicy(AgeGrid[] grids, IEnumerable<Stage> stages)
    {
        _grids = grids;
        _stages = new Sweep[grids.Length][];
        foreach (var stage in stages)
        {
            _stages[stage.Index] = stage.Fresh;
        }
    }

    /// <summary>τ when client <paramref name="index"/> (from 0) has just arrived.</summary>
    public double Interarrival(int index, int inSystem, double elapsed)
    {
        var sweeps = _stages[index];
        if (inSystem > sweeps.Length)
        {
            return BeyondDepth(index, inSystem) + _grids[index + 1 - inSystem].Service.MeanResidual(elapsed);
        }

        var (grid, gaps, _) = sweeps[inSystem - 1];
        var cell = grid.CellOf(elapsed);
        if (cell == grid.Cells.Length)
        {
            return gaps[cell];
        }

        // Where the best gap jumps from one local minimum to another, a value in between would be neither.
        var step = grid.Ages[cell + 1] - grid.Ages[cell];
        var (share, change) = ((elapsed - grid.Ages[cell]) / step, gaps[cell + 1] - gaps[cell]);
        return gaps[cell] + change * (Math.Abs(change) > 16 * step ? Math.Round(share) : share);
    }

    public double[] Interarrivals(int index, int inSystem, double[] ages) =>
        Array.ConvertAll(ages, age => Interarrival(index, inSystem, age));

    public double LongestGap(int index, int inSystem) => inSystem > _stages[index].Length
        ? BeyondDepth(index, inSystem) + _grids[index + 1 - inSystem].Zones[^1].LongestResidual
        : TensorPrimitives.Max<double>(_stages[index][inSystem - 1].Interarrival);

    /// <summary>Whether the rule at this arrival is the one at the next.</summary>
    public bool RepeatsAt(int index) => _stages[index] == _stages[index + 1];

    /// <summary>For a queue too unlikely to have been solved: the longest solved one's gap, and the means in between.</summary>
    private double BeyondDepth(int index, int inSystem)
    {
        var gap = _stages[index][^1].Interarrival[0];
        for (var client = index + 2 - inSystem; client <= index - _stages[index].Length; client++)
        {
            gap += _grids[client].Service.Mean;
        }

        return gap;
    }
}
