using AdaptiveScheduling.DayPlanning;
using AdaptiveScheduling.Desks.Days;

namespace AdaptiveScheduling.Desks.Planning;

/// <summary>The day plan, as a desk asks it. A day that cannot be true ends in a <see cref="RefusedException"/>.</summary>
internal interface IAdvisor
{
    /// <summary>Whether so many desks wait for a plan that one more would make calls late.</summary>
    bool IsOverloaded { get; }

    Task<DayPlan> PlanAsync(Day day, PlanDepth depth, CancellationToken cancellation);
}

/// <summary>What the host allows for planning.</summary>
/// <param name="Cores">How many plans it can work on at once.</param>
/// <param name="Work">The most for one plan, in the units of a <see cref="WorkBudget"/>.</param>
/// <param name="Worked">Hears how long each plan took.</param>
internal sealed record AdvisorLimits(int Cores, double Work, Action<TimeSpan> Worked);
