using AdaptiveScheduling.Numerics;
using AdaptiveScheduling.ServiceTimes;

namespace AdaptiveScheduling.Static;

/// <summary>
/// The exact expected cost of a fixed schedule, and its gradient in the gaps xᵢ between appointments.
/// <code>cost = ω·(Σ xᵢ + E Wₙ − (E B₁ + … + E Bₙ₋₁)) + (1 − ω)·Σ E Wᵢ</code>
/// </summary>
internal sealed class LindleyRecursion
{
    private const double MostCells = 6e6;

    private readonly IReadOnlyList<ServiceTime> _clients;
    private readonly double _idleWeight;
    private readonly CancellationToken _cancellation;
    private readonly ClientPass[] _passes;
    private readonly Scratch[] _scratch = [new(), new()];
    private readonly Scratch _adjoint = new();

    public LindleyRecursion(
        IReadOnlyList<ServiceTime> clients, double idleWeight, CancellationToken cancellation, double refinement = 1)
    {
        // Nobody waits for the last service, so it may as well be the one before, whose lattice is there already.
        clients = clients.Count > 1 ? [.. clients.SkipLast(1), clients[^2]] : clients;
        (_clients, _idleWeight, _cancellation) = (clients, idleWeight, cancellation);
        var steps = GridStep.For(clients[^1], idleWeight, refinement);
        var levels = clients.Distinct().ToDictionary(client => client, client => Math.Max(
            steps.FirstLevel(client, mostHalvings: 2),
            steps.LevelOf(Math.Min(client.StandardDeviation, client.Mean) / (32 * refinement))));
        Dictionary<(ServiceTime, int), ServiceLattice> lattices = [];
        _passes = new ClientPass[clients.Count];
        for (var index = 0; index < clients.Count; index++)
        {
            // A service about to end is a corner in the first cell at any step, and would only slow the client behind.
            var client = clients[index];
            var floor = client is Residual && clients.Count > 1 ? levels[clients[1]] - 5 : int.MinValue;
            var level = levels[client] = Math.Max(levels[client], floor);
            var waitLevel = Math.Min(level, levels[clients[Math.Max(0, index - 1)]]);
            if (!lattices.TryGetValue((client, waitLevel), out var lattice))
            {
                lattices[(client, waitLevel)] = lattice = new(client, steps.Of(waitLevel));
            }

            _passes[index] = new(lattice, steps.Of(waitLevel), steps.Of(level), Negligible(client) / Math.Pow(refinement, 4));
        }
    }

    /// <summary>Each client's expected wait, and the expected idle time from the first appointment to the last.</summary>
    public (double Idle, double[] Waits) Evaluate(double[] gaps)
    {
        var reaches = new double[_passes.Length];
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
            waits[index] = _passes[index].ExpectedWait;
            idle += index == 0 ? 0 : gap - _clients[index - 1].Mean;
        }

        return (idle + waits[^1], waits);
    }

    public double CostAndGradient(double[] gaps, double[] gradient)
    {
        var (idle, waits) = Evaluate(gaps);
        _passes[^1].ClearAdjoint(_adjoint);
        for (var index = _passes.Length - 1; index > 0; index--)
        {
            var waitCost = index == _passes.Length - 1 ? 1 : 1 - _idleWeight;
            gradient[index - 1] =
                _idleWeight + _passes[index].Backward(_passes[index - 1], gaps[index - 1], waitCost, _adjoint, _scratch);
        }

        return _idleWeight * idle + (1 - _idleWeight) * waits.Sum();
    }

    /// <summary>The work of one <see cref="Evaluate"/> at about these gaps.</summary>
    public double EstimateWork(double[] gaps)
    {
        var tails = _clients.Distinct().ToDictionary(client => client, TailLength);
        double work = 0, cells = 0, reach = gaps.Sum(), backlog = 0, variance = 0, tail = 0;
        for (var index = 0; index < gaps.Length; index++)
        {
            var (client, step) = (_clients[index], _passes[index].Step);
            variance += client.Variance;
            tail = Math.Max(tail, tails[client]);
            var extent = Math.Min(reach + 8 * step, backlog + tail + 3 * Math.Sqrt(variance));
            var waitStep = Math.Min(step, _passes[Math.Max(0, index - 1)].Step);
            work += extent / waitStep * 6 + extent / step * (15 + 0.06 * Math.Min(extent, 1.5 * tails[client]) / waitStep);
            cells += extent / step + (waitStep < step ? 5 * extent / waitStep : 0);

            // A queue forgets its past the faster, the more slack its gaps leave.
            var slack = gaps[index] - client.Mean;
            (backlog, reach) = (Math.Max(0, backlog - slack), reach - gaps[index]);
            variance *= backlog > 0 ? 1 : 1 / (1 + slack * slack / variance);
        }

        return cells <= MostCells ? work : throw WorkLimitException.TooMuchMemory();
    }

    private double Negligible(ServiceTime client) =>
        4e-6 * Math.Min(0.5, _idleWeight) * Math.Min(client.StandardDeviation, client.Mean);

    private double TailLength(ServiceTime client)
    {
        var length = client.Mean;
        while (client.TailAt(length).StopLoss > Negligible(client))
        {
            length *= 1.3;
        }

        return length;
    }
}
