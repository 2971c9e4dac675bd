using AdaptiveScheduling.Numerics;
using AdaptiveScheduling.ServiceTimes;

namespace AdaptiveScheduling.Static;

/// <summary>
/// The exact expected cost of one server's fixed schedule, and its gradient in the gaps xᵢ between appointments.
/// Wᵢ is the work that client i finds, Bᵢ the work that they bring, and pᵢ their chance of staying away.
/// <code>cost = ω·(Σ xᵢ + E Wₙ − (E B₁ + … + E Bₙ₋₁)) + (1 − ω)·Σ (1 − pᵢ)·E Wᵢ + γ·overtime</code>
/// </summary>
internal sealed class LindleyRecursion
{
    private const double MostCells = 6e6;

    private readonly FixedDay _day;
    private readonly ServiceTime[] _clients;
    private readonly CancellationToken _cancellation;
    private readonly ClientPass[] _passes;
    private readonly Scratch[] _scratch = [new(), new()];
    private readonly Scratch _adjoint = new();

    public LindleyRecursion(FixedDay day, CancellationToken cancellation, double refinement = 1)
    {
        // Only overtime depends on the last visit. Without it, that may as well be the one before, whose lattice is there.
        var clients = day is { ClientCount: > 1, Conditions.ClosesAt: null } ? [.. day.Visits[..^1], day.Visits[^2]] : day.Visits;
        (_day, _clients, _cancellation) = (day, clients, cancellation);
        var steps = GridStep.For(clients[^1], day.IdleWeight, refinement);
        var levels = clients.Distinct().ToDictionary(client => client, client => Math.Max(
            steps.FirstLevel(client, mostHalvings: 2),
            steps.LevelOf(Math.Min(client.StandardDeviation, client.Mean) / (32 * refinement))));
        Dictionary<(ServiceTime, int), ServiceLattice> lattices = [];
        _passes = new ClientPass[clients.Length];
        for (var index = 0; index < clients.Length; index++)
        {
            // A service about to end is a corner in the first cell at any step, and would only slow the client behind.
            var client = clients[index];
            var floor = client is Residual && clients.Length > 1 ? levels[clients[1]] - 5 : int.MinValue;
            var level = levels[client] = Math.Max(levels[client], floor);
            var waitLevel = Math.Min(level, levels[clients[Math.Max(0, index - 1)]]);
            if (!lattices.TryGetValue((client, waitLevel), out var lattice))
            {
                lattices[(client, waitLevel)] = lattice = new(client.WithTurnover(day.Conditions.Turnover), steps.Of(waitLevel));
            }

            var negligible = Negligible(client) / Math.Pow(refinement, 4);
            _passes[index] = new(lattice, day.NoShowChance(index), steps.Of(waitLevel), steps.Of(level), negligible);
        }
    }

    public Expectation Evaluate(double[] gaps) => Forward(gaps, LateFinishAt(gaps));

    public double CostAndGradient(double[] gaps, double[] gradient)
    {
        var late = LateFinishAt(gaps);
        var expected = Forward(gaps, late);
        _passes[^1].ClearAdjoint(_adjoint);

        // A gap moves every appointment after it.
        var byLaterTimes = _day.IdleWeight;
        for (var index = _passes.Length - 1; index > 0; index--)
        {
            byLaterTimes += late?.Backward(index, _passes[index], _adjoint) ?? 0;
            var waitCost = WaitCost(index) + (late?.WaitCost(index) ?? 0);
            gradient[index - 1] =
                byLaterTimes + _passes[index].Backward(_passes[index - 1], gaps[index - 1], waitCost, _adjoint, _scratch);
        }

        return _day.Cost(expected);
    }

    /// <summary>The work of one <see cref="Evaluate"/> at about these gaps.</summary>
    public double EstimateWork(double[] gaps)
    {
        var tails = _clients.Distinct().ToDictionary(client => client, TailLength);
        var late = LateFinishAt(gaps);
        double work = 0, cells = 0, reach = gaps.Sum() + (late?.Reach ?? 0), backlog = 0, variance = 0, tail = 0;
        foreach (var (index, gap) in (late is null ? gaps : [.. gaps, 0]).Index())
        {
            var (client, step) = (_clients[index], _passes[index].Step);
            variance += Math.Pow(_day.WorkSpread(index), 2);
            tail = Math.Max(tail, tails[client]);
            var extent = Math.Min(reach + 8 * step, backlog + tail + 3 * Math.Sqrt(variance));
            var waitStep = Math.Min(step, _passes[Math.Max(0, index - 1)].Step);
            work += extent / waitStep * 6 + extent / step * (15 + 0.06 * Math.Min(extent, 1.5 * tails[client]) / waitStep);
            cells += extent / step + (waitStep < step ? 5 * extent / waitStep : 0);

            // A queue forgets its past the faster, the more slack its gaps leave.
            var slack = gap - _day.MeanWork(index);
            (backlog, reach) = (Math.Max(0, backlog - slack), reach - gap);
            variance *= backlog > 0 ? 1 : 1 / (1 + slack * slack / variance);
        }

        return cells <= MostCells ? work : throw WorkLimitException.TooMuchMemory();
    }

    private LateFinish? LateFinishAt(double[] gaps) =>
        _day.Conditions.ClosesAt is { } closesAt ? new(_day, gaps, closesAt) : null;

    private Expectation Forward(double[] gaps, LateFinish? late)
    {
        var reaches = new double[_passes.Length];
        reaches[^1] = late is null ? 0 : late.Reach + 2 * _passes[^1].Step;
        for (var index = _passes.Length - 2; index >= 0; index--)
        {
            reaches[index] = gaps[index] + reaches[index + 1] + 5 * _passes[index + 1].Step + 2 * _passes[index].Step;
        }

        double[] waits = new double[_passes.Length];
        var idle = 0.0;
        for (var index = 0; index < _passes.Length; index++)
        {
            _cancellation.ThrowIfCancellationRequested();
            var gap = index == 0 ? 0 : gaps[index - 1];
            _passes[index].Forward(index == 0 ? null : _passes[index - 1], gap, reaches[index], _scratch);
            waits[index] = (1 - _day.NoShowChance(index)) * _passes[index].ExpectedWait;
            idle += index == 0 ? 0 : gap - _day.MeanWork(index - 1);
        }

        return new(idle + _passes[^1].ExpectedWait, waits, late?.Overtime(_passes) ?? 0);
    }

    /// <summary>The work that the last client finds counts as idle time too, whether they come or not.</summary>
    private double WaitCost(int client) =>
        client == _passes.Length - 1
            ? 1 - (1 - _day.IdleWeight) * _day.NoShowChance(client)
            : (1 - _day.IdleWeight) * (1 - _day.NoShowChance(client));

    private double Negligible(ServiceTime client) =>
        4e-6 * Math.Min(0.5, _day.IdleWeight) * Math.Min(client.StandardDeviation, client.Mean)
        * (1 - _day.Conditions.NoShowProbability) / (1 + _day.Conditions.OvertimeWeight);

    private double TailLength(ServiceTime client)
    {
        var length = client.Mean;
        while (client.TailAt(length).StopLoss > Negligible(client))
        {
            length *= 1.3;
        }

        return length + _day.Conditions.Turnover;
    }
}
