namespace AdaptiveScheduling.Static;

/// <summary>The best gaps for one server. The cost is exact and convex, so the search ends where it is flat.</summary>
internal static class OneServerSolver
{
    public static (double[] Gaps, Expectation Expected) Solve(FixedDay day, OpenGaps open, WorkBudget budget, double refinement)
    {
        var recursion = new LindleyRecursion(day, budget.Cancellation, refinement);
        var guess = open.EvenGuess();
        var stepsPaidFor = ExpectedSteps(open.Count, open.Tightness);
        budget.Spend((open.Count == 0 ? 1 : 2 * stepsPaidFor) * recursion.EstimateWork(guess), WorkLimitException.ReduceProblem);

        double Cost(double[] gaps, double[] gradient)
        {
            // The number of steps was fitted on ideal days. Others pay for any more as they go.
            if (--stepsPaidFor < 0 && day.Conditions != Conditions.Ideal)
            {
                budget.Spend(2 * recursion.EstimateWork(gaps), WorkLimitException.ReduceProblem);
            }

            return recursion.CostAndGradient(gaps, gradient);
        }

        var flat = Math.Min(day.IdleWeight, 1 - day.IdleWeight) * (1 - day.Conditions.NoShowProbability);
        var best = open.Minimize(Cost, guess, tolerance: 4e-4 * flat / Math.Pow(refinement, 3));
        return (best, recursion.Evaluate(best));
    }

    /// <summary>Fitted from above. Only a tight schedule couples far-apart gaps, and then more of them take more steps.</summary>
    private static double ExpectedSteps(int openGaps, double idleWeight) =>
        12 + (5 + 0.6 * Math.Sqrt(openGaps) * Math.Pow(idleWeight, 3)) * idleWeight / Math.Sqrt(1 - idleWeight);
}
