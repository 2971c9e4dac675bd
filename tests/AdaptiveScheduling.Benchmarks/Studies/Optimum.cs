using MathNet.Numerics;

namespace AdaptiveScheduling.Benchmarks.Studies;

/// <summary>The least cost that calling ahead can reach, for exponential service of mean 1 and pooled servers.</summary>
internal static class Optimum
{
    // Steps to a notice. Each one more doubles the states, and a closing time multiplies the work by the steps before it.
    private const int FewestSteps = 7, MostSteps = 18, MostStepsWithOvertime = 14;

    /// <summary>The cost on ever finer steps, carried to a step of 0. The servers come from the conditions.</summary>
    public static double Cost(int clients, double idleWeight, double notice, Conditions conditions) =>
        Extrapolate(clients, idleWeight, notice, conditions).Cost;

    /// <summary>
    /// How the best moments fall between steps makes the costs ripple, so a parabola is fitted to many, not drawn through a
    /// few. The doubt is its distance from a straight line through the finer half.
    /// </summary>
    public static (double Cost, double Doubt) Extrapolate(int clients, double idleWeight, double notice, Conditions conditions)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(notice);
        if (conditions.Checked() is not { Turnover: 0, NoShowProbability: 0 })
        {
            throw new ArgumentException("The optimum is not computed with turnover or no-shows.", nameof(conditions));
        }

        var counts = Generate.LinearRangeInt32(FewestSteps, conditions.OvertimeWeight > 0 ? MostStepsWithOvertime : MostSteps);
        var steps = Array.ConvertAll(counts, count => notice / count);
        var costs = Array.ConvertAll(counts, count => new OptimumProgram(clients, idleWeight, notice, count, conditions).Solve());
        var (cost, finer) = (Fit.Polynomial(steps, costs, order: 2)[0], counts.Length / 2);
        return (cost, Math.Abs(cost - Fit.Line(steps[finer..], costs[finer..]).A));
    }
}
