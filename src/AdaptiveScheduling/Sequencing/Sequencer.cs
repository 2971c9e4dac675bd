using AdaptiveScheduling.Dynamic;
using AdaptiveScheduling.ServiceTimes;
using MathNet.Numerics;

namespace AdaptiveScheduling.Sequencing;

/// <summary>An order of service.</summary>
/// <param name="Order">Positions in the problem's list of clients, from 0, in the order in which to serve them.</param>
/// <param name="ExpectedCost">The day's cost in that order, under the dynamic policy.</param>
/// <param name="GivenOrderCost">The same in the order given.</param>
/// <param name="ProvenOptimal">Whether every distinct order was tried.</param>
public sealed record ClientOrder(int[] Order, double ExpectedCost, double GivenOrderCost, bool ProvenOptimal);

/// <summary>Finds the order in which to serve mixed clients.</summary>
public static class Sequencer
{
    // About a second and a half, counted in estimated work so that the answer is the same on every machine.
    private const double SearchEffort = 1.5e9;

    /// <summary>
    /// Tries every distinct order where that is quick. Otherwise it takes the better of the given order and
    /// smallest-variance-first, and moves single clients while that helps and the effort lasts.
    /// </summary>
    /// <param name="problem">The clients, in any order.</param>
    /// <param name="budget">Bounds and cancels the work; none by default.</param>
    public static ClientOrder BestOrder(Problem problem, WorkBudget? budget = null)
    {
        budget ??= new();
        var search = new Search(problem, budget);
        int[] given = [.. Enumerable.Range(0, problem.ClientCount)];
        var givenCost = search.Try(given);
        var kinds = given.GroupBy(client => problem.Clients[client]).Select(kind => kind.ToArray()).ToArray();
        var proven = kinds.Length == 1 || search.CanAfford(DistinctOrders(kinds));
        if (!proven)
        {
            search.Try([.. given.OrderBy(client => problem.Clients[client].Variance)]);
            search.MoveSingleClients();
        }
        else if (kinds.Length > 1)
        {
            search.TryAll(kinds, new int[kinds.Length], []);
        }

        return new(search.Best, search.BestCost, givenCost, proven);
    }

    private static double DistinctOrders(int[][] kinds) => Math.Exp(
        SpecialFunctions.FactorialLn(kinds.Sum(kind => kind.Length))
        - kinds.Sum(kind => SpecialFunctions.FactorialLn(kind.Length)));

    private sealed class Search(Problem problem, WorkBudget budget)
    {
        private readonly AgeGrids _grids = new(GridStep.For(problem.Clients[^1], problem.IdleWeight), budget);
        private readonly double _stopAt = Math.Min(budget.Spent + SearchEffort, budget.Limit / 2);
        private double _workPerOrder;

        public int[] Best { get; private set; } = [];

        public double BestCost { get; private set; } = double.PositiveInfinity;

        public bool CanAfford(double orders) => budget.Spent + orders * _workPerOrder <= _stopAt;

        public double Try(int[] order)
        {
            var before = budget.Spent;
            ServiceTime[] clients = [.. order.Select(client => problem.Clients[client])];
            var first = DynamicScheduler.From(clients, present: 1, elapsed: 0, _grids).Stages(budget).LastOrDefault();
            var cost = first is null ? 0 : first.Offset + first.Growth;
            _workPerOrder = Math.Max(_workPerOrder, budget.Spent - before);

            // A tie keeps the earlier order, and so the caller's own.
            if (cost < BestCost * (1 - 1e-9))
            {
                (Best, BestCost) = (order, cost);
            }

            return cost;
        }

        /// <summary>Every order that begins with the prefix, keeping identical clients in their given order.</summary>
        public void TryAll(int[][] kinds, int[] placed, List<int> prefix)
        {
            if (prefix.Count == problem.ClientCount)
            {
                Try([.. prefix]);
                return;
            }

            foreach (var kind in Enumerable.Range(0, kinds.Length).Where(kind => placed[kind] < kinds[kind].Length))
            {
                prefix.Add(kinds[kind][placed[kind]++]);
                TryAll(kinds, placed, prefix);
                prefix.RemoveAt(prefix.Count - 1);
                placed[kind]--;
            }
        }

        public void MoveSingleClients()
        {
            for (var before = double.PositiveInfinity; BestCost < before;)
            {
                before = BestCost;
                foreach (var (from, to) in Moves().TakeWhile(_ => CanAfford(1)))
                {
                    if (!problem.Clients[Best[from]].Equals(problem.Clients[Best[to]]))
                    {
                        List<int> order = [.. Best];
                        order.RemoveAt(from);
                        order.Insert(to, Best[from]);
                        Try([.. order]);
                    }
                }
            }
        }

        /// <summary>Short moves first, as they are the likeliest to help.</summary>
        private IEnumerable<(int From, int To)> Moves()
        {
            for (var distance = 1; distance < problem.ClientCount; distance++)
            {
                for (var early = problem.ClientCount - 1 - distance; early >= 0; early--)
                {
                    yield return (early, early + distance);
                    if (distance > 1)
                    {
                        yield return (early + distance, early);
                    }
                }
            }
        }
    }
}
