using AdaptiveScheduling.Dynamic;
using AdaptiveScheduling.ServiceTimes;

namespace AdaptiveScheduling.DayPlanning;

/// <summary>The paper's rule at a desk: when no promise is outstanding, tell the next client to come at now + τ.</summary>
internal sealed class ArrivalRule : ICallRule
{
    private readonly DynamicPolicy _policy;
    private readonly Slots _slots;
    private readonly double _elapsed;

    public ArrivalRule(Roster roster, double idleWeight, Slots slots, WorkBudget budget)
    {
        (_slots, _elapsed) = (slots, roster.Elapsed);
        var grids = new AgeGrids(GridStep.For(roster.Services[^1], idleWeight), budget);

        // The first decision falls when the last promised client is here. Only a client who comes can be kept waiting.
        var induction = DynamicScheduler.From(
            roster.Services,
            Math.Max(1, roster.FirstUntold),
            roster.Elapsed,
            grids,
            waitingCost: client => (1 - idleWeight) * (1 - roster.NoShows[client]));
        _policy = induction.Policy(budget);
    }

    public Advice Review(Desk desk)
    {
        var line = desk.Line;
        if (!line.IsEmpty && desk.ReadyAt[line[^1]] > desk.Now)
        {
            return new(null, desk.ReadyAt[line[^1]]);
        }

        var present = desk.InService is null ? 0 : 1;
        foreach (var client in line)
        {
            present += desk.Missing[client] ? 0 : 1;
        }

        var earliest = _slots.AtOrAfter(desk.Now);
        if (present == 0)
        {
            return new(earliest, desk.Now);
        }

        // The first client's grid counts ages from the moment of planning.
        var age = desk.InService is { } serving ? desk.Now - desk.Starts[serving] - (serving == 0 ? _elapsed : 0) : 0;
        var gap = _policy.Interarrival(desk.NextUntold - 1, present, Math.Max(0, age));
        return new(Math.Max(earliest, _slots.Nearest(Math.Max(desk.Now, desk.ServerFrom) + gap)), desk.Now);
    }
}
