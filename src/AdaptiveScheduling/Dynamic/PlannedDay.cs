using AdaptiveScheduling.ServiceTimes;

namespace AdaptiveScheduling.Dynamic;

/// <summary>A fresh day that is planned on one set of service times and may unfold under another.</summary>
internal sealed class PlannedDay
{
    private readonly AgeGrid[] _planned, _actual;
    private readonly GridStep _plannedSteps, _actualSteps;
    private readonly int[] _depths;
    private readonly WorkBudget _budget;

    public PlannedDay(Problem planned, Problem actual, WorkBudget budget)
    {
        _budget = budget;
        _plannedSteps = GridStep.For(planned.Clients[^1], planned.IdleWeight);
        _actualSteps = GridStep.For(actual.Clients[^1], planned.IdleWeight);

        // The rule is read at the ages that really occur; far beyond its own tail it no longer changes.
        var oldestAsked =
            planned == actual ? 0 : Math.Min(actual.Clients[0].Quantile(0.9999), 30 * planned.Clients.Min(client => client.Mean));
        _planned = new AgeGrids(_plannedSteps, budget, oldestAsked).Of(planned.Clients);
        _actual = planned == actual ? _planned : new AgeGrids(_actualSteps, budget).Of(actual.Clients);
        var depths = QueueDepths.Likely(_planned, _planned, 1, _plannedSteps);
        _depths = planned == actual ? depths : [.. depths.Zip(QueueDepths.Likely(_planned, _actual, 1, _plannedSteps), Math.Max)];
    }

    /// <summary>About the work of one <see cref="Solve"/>, and of each half of an <see cref="Evaluate"/>.</summary>
    public double EstimateWork() => new BackwardInduction(_planned, _depths, _plannedSteps).EstimateWork();

    public DynamicPolicy Solve(bool myopic) =>
        new BackwardInduction(_planned, _depths, _plannedSteps) { Myopic = myopic }.Policy(_budget);

    /// <summary>
    /// A rule's expected idle time and waiting: the same recurrence, with the rule's gap in place of the minimum.
    /// </summary>
    public (double Idle, double Waiting) Evaluate(DynamicPolicy policy) => (Total(policy, 1, 0), Total(policy, 0, 1));

    private double Total(DynamicPolicy policy, double idleCost, double waitingCost)
    {
        var induction = new BackwardInduction(_actual, _depths, _actualSteps)
        {
            Given = policy,
            IdleCost = idleCost,
            WaitingCost = _ => waitingCost,
        };
        return induction.Stages(_budget).LastOrDefault() is { } first ? Math.Max(0, first.Offset + first.Growth) : 0;
    }
}
