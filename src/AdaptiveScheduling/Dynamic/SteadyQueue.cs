using AdaptiveScheduling.ServiceTimes;

namespace AdaptiveScheduling.Dynamic;

/// <summary>Identical clients with the same queues solved at every arrival, so that a stage depends only on r = n − i.</summary>
internal static class SteadyQueue
{
    /// <summary>The stages for r = 1, 2, … up to the one that all later ones repeat, or to the longest day there is.</summary>
    public static IEnumerable<Stage> Stages(
        ServiceTime service, int maxInSystem, double elapsed, AgeGrids grids, WorkBudget budget)
    {
        var probe = grids.Of(Enumerable.Repeat(service, maxInSystem + 200));
        var depth = QueueDepths.Likely(probe, probe, maxInSystem, grids.Steps).Max();
        var clients = grids.Of(Enumerable.Repeat(service, depth + Limits.MaxIdenticalClients));
        int[] depths = [.. clients.Select((_, index) => index < depth ? 0 : depth)];
        var aged = elapsed == 0 ? null : Array.ConvertAll(clients, _ => grids.Aged(service, elapsed, depth * service.Mean));
        Stage? previous = null;
        return new BackwardInduction(clients, depths, grids.Steps) { AgedGrids = aged }.Stages(budget).TakeWhile(stage =>
        {
            var isNew = stage.Fresh != previous?.Fresh;
            previous = stage;
            return isNew;
        });
    }
}
