using MathNet.Numerics;
using MathNet.Numerics.Distributions;

namespace AdaptiveScheduling.Tests.Support;

/// <summary>The paper's Theorem 1 for exponential services of mean 1. It shares no code with the solver.</summary>
public static class ExponentialRecursion
{
    /// <summary>Indexed [i − 1][k − 1]. The cost C counts waiting as it passes, so also that of earlier clients.</summary>
    public static (double Gap, double Cost)[][] Solve(int clientCount, double idleWeight)
    {
        var stages = new (double Gap, double Cost)[clientCount][];
        stages[^1] = [.. Enumerable.Range(1, clientCount).Select(k => (double.NaN, (1 - idleWeight) * k * (k - 1) / 2))];
        for (var i = clientCount - 1; i >= 1; i--)
        {
            var next = stages[i];
            stages[i - 1] = [.. Enumerable.Range(1, i).Select(k =>
            {
                double Cost(double t) => idleWeight * Idle(k, t) + (1 - idleWeight) * Waiting(k, t)
                    + (1 - AtMost(k - 1, t)) * next[0].Cost
                    + Enumerable.Range(2, k).Sum(l => Poisson.PMF(t, k - l + 1) * next[l - 1].Cost);
                double low = 1e-9, high = k + 5 * Math.Sqrt(k);
                while (high - low > 1e-6)
                {
                    var third = (high - low) / 3;
                    (low, high) = Cost(low + third) < Cost(high - third) ? (low, high - third) : (low + third, high);
                }

                return (low, Cost(low));
            })];
        }

        return stages;
    }

    private static double Idle(int k, double t) => t * (1 - AtMost(k - 1, t)) - k * (1 - AtMost(k, t));

    private static double Waiting(int k, double t) =>
        (k - 1) * t * AtMost(k - 1, t) - t * t / 2 * AtMost(k - 2, t) + k * (k - 1) / 2.0 * (1 - AtMost(k, t));

    private static double AtMost(int count, double t) => count < 0 ? 0 : SpecialFunctions.GammaUpperRegularized(count + 1, t);
}
