namespace AdaptiveScheduling.DayPlanning;

/// <summary>How much of a plan is wanted. The forecast, and the warnings from it, take nearly all of the time.</summary>
internal enum PlanDepth
{
    /// <summary>The calls and moves, and the forecast.</summary>
    Whole,

    /// <summary>The calls and moves alone.</summary>
    Calls,

    /// <summary>The calls and moves alone if there are any, for a caller who makes them and then asks again.</summary>
    WholeUnlessCalls,
}
