using AdaptiveScheduling.DayPlanning;
using AdaptiveScheduling.Desks.Days;
using NodaTime;

namespace AdaptiveScheduling.Desks.Keeping;

/// <summary>The day plan, as a desk asks it. A day that cannot be true ends in a <see cref="RefusedException"/>.</summary>
internal interface IAdvisor
{
    /// <summary>Whether so many desks wait for a plan that one more would make calls late.</summary>
    bool IsOverloaded { get; }

    /// <summary>The day as the day plan reads it.</summary>
    Day Read(StoredDay day, Instant now);

    void Check(Day day);

    Task<DayPlan> PlanAsync(Day day, CancellationToken cancellation);
}
