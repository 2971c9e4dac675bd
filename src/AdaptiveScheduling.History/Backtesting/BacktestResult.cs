using AdaptiveScheduling.History.Fitting;

namespace AdaptiveScheduling.History.Backtesting;

/// <summary>One policy's averages over the replayed days, in minutes per day.</summary>
/// <param name="Policy">The policy.</param>
/// <param name="Cost">idleWeight × idle + (1 − idleWeight) × waiting.</param>
/// <param name="Idle">The server's idle time.</param>
/// <param name="Waiting">All clients' waiting, added up.</param>
/// <param name="Makespan">The time from the first appointment to the end of the last service.</param>
/// <param name="Saving">The saving over equal slots.</param>
public sealed record ReplayedPolicy(
    SchedulingPolicy Policy, double Cost, double Idle, double Waiting, double Makespan, Saving Saving);

/// <summary>One half of a log.</summary>
/// <param name="FirstDay">Its first day: a date, or the day column's value.</param>
/// <param name="LastDay">Its last day.</param>
/// <param name="Visits">The number of visits.</param>
/// <param name="Mean">Their mean duration in minutes.</param>
/// <param name="Scv">Their SCV.</param>
public sealed record Period(string FirstDay, string LastDay, int Visits, double Mean, double? Scv);

/// <summary>What one group's clients were planned with.</summary>
/// <param name="Name">The group's label.</param>
/// <param name="Count">Its visits in the earlier half.</param>
/// <param name="Pooled">Whether those were too few, so that the overall service time stands in.</param>
/// <param name="ServiceTime">The service time that was used.</param>
public sealed record PlannedGroup(string Name, int Count, bool Pooled, FittedServiceTime ServiceTime);

internal sealed record BacktestResult(
    int TrainDays,
    int TestDays,
    Period Train,
    Period Test,
    FittedServiceTime ServiceTime,
    IReadOnlyList<PlannedGroup> Groups,
    IReadOnlyList<ReplayedPolicy> Results,
    Outliers Outliers,
    IReadOnlyList<string> Assumptions,
    IReadOnlyList<string> Warnings);
