using System.Numerics;

namespace AdaptiveScheduling.Benchmarks.Studies;

/// <summary>
/// Calling ahead as a dynamic program on even time steps. A state is the clients untold, the clients present, and a bit for
/// each coming step that holds an arrival. At each step the desk may call one client, who arrives a notice later.
/// </summary>
internal sealed class OptimumProgram(int clients, double idleWeight, double notice, int noticeSteps, Conditions conditions)
{
    private readonly double _stepLength = notice / noticeSteps;
    private readonly OptimumStep _step = new(conditions.ServerCount, clients, notice / noticeSteps);

    /// <summary>The bit of a client called now. The arrivals of a state are the patterns below it.</summary>
    private readonly int _called = 1 << (noticeSteps - 1);

    /// <summary>Nothing is learnt before the opening, so the desk may open in any state that it likes.</summary>
    public double Solve()
    {
        var costs = AfterClosing();
        var stepsToClosing = conditions.OvertimeWeight > 0 ? conditions.ClosesAt.GetValueOrDefault() / _stepLength : 0;
        var earlier = stepsToClosing > 0 ? NewCosts() : [];
        for (var time = (int)Math.Ceiling(stepsToClosing) - 1; time >= 0; time--)
        {
            Sweep(earlier, costs, overtimeShare: Math.Max(0, time + 1 - stepsToClosing));
            (costs, earlier) = (earlier, costs);
        }

        return States().Min(state => costs[state.Untold][state.Arrivals][^1]);
    }

    /// <summary>The costs to go, by clients untold, arrivals and clients present.</summary>
    private double[][][] NewCosts()
    {
        var costs = Enumerable.Range(0, clients + 1).Select(_ => new double[_called][]).ToArray();
        foreach (var (untold, arrivals) in States())
        {
            costs[untold][arrivals] = new double[clients - ToCome(untold, arrivals) + 1];
        }

        return costs;
    }

    /// <summary>In an order in which each leads only to earlier ones, or to itself if no arrival is due.</summary>
    private IEnumerable<(int Untold, int Arrivals)> States() =>
        from untold in Enumerable.Range(0, clients + 1)
        from arrivals in Enumerable.Range(0, _called)
        where ToCome(untold, arrivals) <= clients
        select (untold, arrivals);

    private static int ToCome(int untold, int arrivals) => untold + BitOperations.PopCount((uint)arrivals);

    /// <summary>From closing on the clock no longer matters, so the costs are their own successors.</summary>
    private double[][][] AfterClosing()
    {
        var costs = NewCosts();
        Sweep(costs, costs, overtimeShare: 1);
        return costs;
    }

    private void Sweep(double[][][] costs, double[][][] next, double overtimeShare)
    {
        foreach (var (untold, arrivals) in States())
        {
            var row = costs[untold][arrivals];
            for (var present = 0; present < row.Length; present++)
            {
                var stepCost = StepCost(ToCome(untold, arrivals), present, overtimeShare);
                var hold = stepCost + CostAfterStep(next[untold], arrivals, present);
                var call = untold == 0
                    ? double.PositiveInfinity
                    : stepCost + CostAfterStep(next[untold - 1], arrivals | _called, present);
                row[present] = Math.Min(call, costs == next && arrivals == 0 ? HoldUntilDeparture(hold, present) : hold);
            }
        }
    }

    /// <summary>
    /// A state that leads to itself was read as 0, so it repeats its step until someone leaves. With nobody present that is
    /// for ever, which is free only when the day is over.
    /// </summary>
    private double HoldUntilDeparture(double oneStep, int present) =>
        oneStep == 0 ? 0 : oneStep / (1 - _step.Chances[present][present]);

    /// <summary>Idle time counts until the last arrival. Those to come stand by, and keep the day from ending.</summary>
    private double StepCost(int toCome, int present, double overtimeShare) => conditions.Cost(
        idleWeight,
        idle: toCome > 0 ? _step.Idle[present] : 0,
        waiting: _step.Waiting[present],
        delay: toCome * _stepLength,
        overtime: overtimeShare * (toCome > 0 ? _stepLength : _step.Occupied[present]));

    private double CostAfterStep(double[][] next, int arrivals, int present)
    {
        var (chances, costs, arriving) = (_step.Chances[present], next[arrivals >> 1], arrivals & 1);
        var cost = 0.0;
        for (var left = 0; left <= present; left++)
        {
            cost += chances[left] * costs[left + arriving];
        }

        return cost;
    }
}
