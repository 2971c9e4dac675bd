using AdaptiveScheduling.DayPlanning;
using AdaptiveScheduling.Desks.Planning;

namespace AdaptiveScheduling.Connectors.Routing;

/// <summary>Plans a desk's day with the route planner's drives, where it is a round.</summary>
internal sealed class RoadAdvisor(DeskAdvisor advisor, RoadDrives roads) : IAdvisor
{
    // A driver's tap waits for its plan.
    private static readonly TimeSpan LongestWait = TimeSpan.FromSeconds(2);

    public bool IsOverloaded => advisor.IsOverloaded;

    public async Task<DayPlan> PlanAsync(Day day, PlanDepth depth, CancellationToken cancellation) =>
        await advisor.PlanAsync(await roads.AddToAsync(day, LongestWait), depth, cancellation);
}
