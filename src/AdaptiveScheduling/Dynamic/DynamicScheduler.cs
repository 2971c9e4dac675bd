using AdaptiveScheduling.ServiceTimes;

namespace AdaptiveScheduling.Dynamic;

/// <summary>
/// The optimal adaptive schedule of Mahes, Mandjes, Boon and Taylor: at each arrival, set the next appointment from the
/// live state. τ is within 0.002 means and ξ within 0.05% of the true optimum.
/// </summary>
public static class DynamicScheduler
{
    /// <summary>When the next client should come.</summary>
    /// <param name="problem">The day.</param>
    /// <param name="state">What is known now. <see cref="ArrivalState.Start"/> gives the cost of the whole day.</param>
    /// <param name="budget">Bounds and cancels the work; none by default.</param>
    public static Decision NextAppointment(Problem problem, ArrivalState state, WorkBudget? budget = null) =>
        Solve(problem, state, budget ?? new(), refinement: 1);

    /// <summary>The decision in every state (i, k) at one elapsed time.</summary>
    /// <param name="problem">The day.</param>
    /// <param name="elapsed">u: how long the service under way has lasted; zero or more.</param>
    /// <param name="budget">Bounds and cancels the work; none by default.</param>
    public static PolicyTriangle Policy(Problem problem, double elapsed = 0, WorkBudget? budget = null) =>
        Triangle(problem, elapsed, aloneJustBegun: false, budget ?? new());

    /// <summary>The same, except that a client who arrives and is alone (k = 1) has only just begun.</summary>
    /// <param name="problem">The day.</param>
    /// <param name="elapsed">u: how long the service under way has lasted where k is above 1; zero or more.</param>
    /// <param name="budget">Bounds and cancels the work; none by default.</param>
    public static PolicyTriangle PolicyAtArrivals(Problem problem, double elapsed, WorkBudget? budget = null) =>
        Triangle(problem, elapsed, aloneJustBegun: true, budget ?? new());

    /// <summary>The rule that the optimal one settles on when many identical clients remain.</summary>
    /// <param name="serviceTime">The distribution of every service.</param>
    /// <param name="idleWeight">ω, from 0.01 to 0.99.</param>
    /// <param name="elapsed">u: how long the service under way has lasted; zero or more.</param>
    /// <param name="maxInSystem">The longest queue to give τ for, from 1 to 200.</param>
    /// <param name="budget">Bounds and cancels the work; none by default.</param>
    public static StationaryPolicy Stationary(
        ServiceTime serviceTime, double idleWeight, double elapsed = 0, int maxInSystem = 20, WorkBudget? budget = null)
    {
        Guard.InRange(idleWeight, Limits.MinIdleWeight, Limits.MaxIdleWeight);
        Guard.NotNegative(elapsed);
        Guard.InRange(maxInSystem, 1, Limits.MaxListedClients);
        budget ??= new();
        var grids = new AgeGrids(GridStep.For(serviceTime, idleWeight), budget);
        var settled = SteadyQueue.Stages(serviceTime, maxInSystem, elapsed, grids, budget).Last();
        return new(Array.ConvertAll(settled.Asked[..maxInSystem], sweep => sweep.Interarrival[0]), settled.Growth);
    }

    internal static Decision Solve(Problem problem, ArrivalState state, WorkBudget budget, double refinement)
    {
        Guard.InRange(state.ClientIndex, 1, problem.ClientCount);
        var clients = problem.Clients[(state.ClientIndex - state.InSystem)..];
        var ownWait = state.InSystem == 1
            ? 0
            : clients[0].After(state.Elapsed).Mean + clients[1..(state.InSystem - 1)].Sum(client => client.Mean);
        if (state.ClientIndex == problem.ClientCount)
        {
            return new(null, problem.Cost(0, ownWait));
        }

        var grids = new AgeGrids(GridStep.For(clients[^1], problem.IdleWeight, refinement), budget);
        var stage = From(clients, state.InSystem, state.Elapsed, grids).Stages(budget).Last();
        var sweep = stage.Fresh[state.InSystem - 1];
        return new(sweep.Interarrival[0], problem.Cost(0, ownWait) + sweep.Future[0] + stage.Offset);
    }

    /// <summary>Poses the rest of a day on which the first of these clients is in service.</summary>
    internal static BackwardInduction From(
        IReadOnlyList<ServiceTime> clients, int present, double elapsed, AgeGrids grids, Func<int, double>? waitingCost = null)
    {
        AgeGrid[] all =
        [
            grids.Aged(clients[0], elapsed, clients.Take(present + 10).Sum(client => client.Mean)),
            .. grids.Of(clients.Skip(1)),
        ];
        return new(all, QueueDepths.Likely(all, all, present, grids.Steps), grids.Steps)
        {
            WaitingCost = waitingCost ?? (_ => 1 - grids.Steps.IdleWeight),
        };
    }

    private static PolicyTriangle Triangle(Problem problem, double elapsed, bool aloneJustBegun, WorkBudget budget)
    {
        Guard.NotNegative(elapsed);
        var clients = problem.Clients;
        var grids = new AgeGrids(GridStep.For(clients[^1], problem.IdleWeight), budget);
        var allWork = clients.Sum(client => client.Mean);
        var induction = new BackwardInduction(grids.Of(clients), QueueDepths.All(clients.Length), grids.Steps)
        {
            AgedGrids = elapsed == 0 ? null : [.. clients.Select(client => grids.Aged(client, elapsed, allWork))],
        };

        double[] residuals = [.. clients.Select(client => client.After(elapsed).Mean)];
        var triangle = new PolicyTriangle(new double[clients.Length - 1][], new double[clients.Length][]);
        triangle.ExpectedCosts[^1] = OwnWaitCosts(clients.Length - 1);
        foreach (var stage in induction.Stages(budget))
        {
            var sweeps = stage.Asked[..(stage.Index + 1)];
            sweeps[0] = aloneJustBegun ? stage.Fresh[0] : sweeps[0];
            triangle.InterarrivalTimes[stage.Index] = Array.ConvertAll(sweeps, sweep => sweep.Interarrival[0]);
            triangle.ExpectedCosts[stage.Index] =
            [
                .. OwnWaitCosts(stage.Index).Zip(sweeps, (own, sweep) => own + sweep.Future[0] + stage.Offset),
            ];
        }

        return triangle;

        double[] OwnWaitCosts(int index)
        {
            var (costs, between) = (new double[index + 1], 0.0);
            for (var ahead = 1; ahead <= index; between += clients[index - ahead++].Mean)
            {
                costs[ahead] = problem.Cost(0, residuals[index - ahead] + between);
            }

            return costs;
        }
    }
}
