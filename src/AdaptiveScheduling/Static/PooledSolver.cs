using System.Numerics.Tensors;
using MathNet.Numerics.Statistics;

namespace AdaptiveScheduling.Static;

/// <summary>
/// The best gaps for several servers, whose joint state is too large for a lattice. The search runs on a few fixed rounds
/// of sampled days. Its result is priced on other rounds, so that the luck it has fitted does not flatter the cost.
/// </summary>
internal sealed class PooledSolver
{
    // Small days get as many rounds as fit in this much work, in the units of a WorkBudget.
    private const double WorkPerSearchPass = 2e6, WorkOfPricing = 4e8;
    private const int MostSearchRounds = 16, LeastPricingRounds = 16, MostPricingRounds = 2000;
    private const double WantedRelativeError = 5e-4;

    // The search ends once this many steps together gain less than this share of the cost.
    private const int StepsCompared = 10;
    private const double LeastGain = 2e-5;
    private const int MostSearchPasses = 300;

    private readonly FixedDay _day;
    private readonly SampledVisits _visits;
    private readonly PooledRecursion _recursion;
    private readonly CancellationToken _cancellation;

    private PooledSolver(FixedDay day, CancellationToken cancellation)
    {
        (_day, _cancellation) = (day, cancellation);
        _visits = new(day, cancellation);
        _recursion = new(day, _visits);
    }

    public static (double[] Gaps, Expectation Expected) Solve(FixedDay day, OpenGaps open, WorkBudget budget, double refinement)
    {
        var (roundWork, effort) = (PooledRecursion.WorkPerRound(day), refinement * refinement);
        var searchRounds = (int)Math.Ceiling(effort * Math.Clamp(WorkPerSearchPass / (2 * roundWork), 1, MostSearchRounds));
        var pricingRounds = (int)Math.Max(
            2, effort * Math.Clamp(WorkOfPricing / roundWork, LeastPricingRounds, MostPricingRounds));
        var searchWork = open.Count == 0 ? 0 : MostSearchPasses * searchRounds * 2 * roundWork;
        budget.Spend(SampledVisits.Work(day) + searchWork + pricingRounds * roundWork, "Use fewer clients or fewer servers.");

        var solver = new PooledSolver(day, budget.Cancellation);
        var gaps = open.Count == 0 ? open.EvenGuess() : solver.Search(open, searchRounds, LeastGain / effort);
        return (gaps, solver.Price(gaps, pricingRounds, WantedRelativeError / refinement));
    }

    private double[] Search(OpenGaps open, int roundCount, double leastGain)
    {
        int[][] rounds = [.. Enumerable.Range(0, roundCount).Select(_ => _visits.NextRound())];
        var passes = 0;
        double Cost(double[] gaps, double[] gradient)
        {
            _cancellation.ThrowIfCancellationRequested();
            passes++;
            Array.Clear(gradient);
            var cost = rounds.Average(round => _day.Cost(_recursion.Play(gaps, round, gradient)));
            TensorPrimitives.Divide(gradient, roundCount, gradient);
            return cost;
        }

        // An average over sampled days has corners, so its slope never quite vanishes.
        List<double> costs = [];
        bool IsGoodEnough(double cost)
        {
            costs.Add(cost);
            return passes >= MostSearchPasses
                || (costs.Count > StepsCompared && costs[^(StepsCompared + 1)] - cost <= leastGain * cost);
        }

        double[] even = open.EvenGuess(), punctual = open.PunctualGuess(), unused = new double[even.Length];
        var guess = Cost(even, unused) <= Cost(punctual, unused) ? even : punctual;
        return open.Minimize(Cost, guess, tolerance: 0, IsGoodEnough);
    }

    private Expectation Price(double[] gaps, int mostRounds, double relativeError)
    {
        RunningStatistics cost = new(), idle = new(), overtime = new();
        var waits = new double[_day.ClientCount];
        double StandardError() => cost.StandardDeviation / Math.Sqrt(cost.Count);
        while (cost.Count < mostRounds && (cost.Count < LeastPricingRounds || StandardError() > relativeError * cost.Mean))
        {
            _cancellation.ThrowIfCancellationRequested();
            var round = _recursion.Play(gaps, _visits.NextRound());
            cost.Push(_day.Cost(round));
            idle.Push(round.Idle);
            overtime.Push(round.Overtime);
            TensorPrimitives.Add(waits, round.Waits, waits);
        }

        return new(idle.Mean, Array.ConvertAll(waits, wait => wait / cost.Count), overtime.Mean, StandardError());
    }
}
