using AdaptiveScheduling.ServiceTimes;

namespace AdaptiveScheduling.Dynamic;

/// <summary>
/// The age grids of one problem. Equal service times share one, which is how the solver knows them for identical.
/// </summary>
internal sealed class AgeGrids(GridStep steps, WorkBudget budget, double oldestAsked = 0)
{
    // Enough for the whole queue's work to span this many cells, however soon the service under way will end.
    private const double MostCellsForResidual = 32_768;

    private readonly Dictionary<(ServiceTime Service, double Elapsed), AgeGrid> _grids = [];

    public GridStep Steps => steps;

    public AgeGrid[] Of(IEnumerable<ServiceTime> clients) => [.. clients.Select(Fresh)];

    public AgeGrid Fresh(ServiceTime service) => Get(service, 0, () => new(service, steps, oldestAsked));

    /// <summary>The grid of what remains of a service, with at most <paramref name="workBehind"/> queued behind it.</summary>
    public AgeGrid Aged(ServiceTime service, double elapsed, double workBehind) => elapsed == 0
        ? Fresh(service)
        : Get(service, elapsed, () => new(
            service.After(elapsed),
            steps,
            finestLevel: Math.Min(
                Fresh(service).Zones[0].Level,
                steps.LevelOf((workBehind + service.Mean) / (MostCellsForResidual * steps.Refinement)))));

    private AgeGrid Get(ServiceTime service, double elapsed, Func<AgeGrid> create)
    {
        if (!_grids.TryGetValue((service, elapsed), out var grid))
        {
            budget.Cancellation.ThrowIfCancellationRequested();
            _grids[(service, elapsed)] = grid = create();
        }

        return grid;
    }
}
