using System.Numerics.Tensors;

namespace AdaptiveScheduling.Numerics;

/// <summary>
/// Projected limited-memory BFGS for a smooth convex function with lower bounds. Math.NET's bounded BFGS keeps a dense
/// Hessian, which is too slow for a thousand variables, and throws when rounding ends a line search at the optimum.
/// </summary>
internal static class BoundedMinimizer
{
    private const int Memory = 10;
    private const int MostIterations = 2000;

    /// <summary>Returns the function's value and fills in its gradient.</summary>
    public delegate double Objective(double[] point, double[] gradient);

    /// <summary>Finds the minimum.</summary>
    /// <param name="objective">The function.</param>
    /// <param name="start">A feasible point.</param>
    /// <param name="lower">The least value of each variable.</param>
    /// <param name="scale">Roughly the inverse of each variable's second derivative.</param>
    /// <param name="tolerance">The largest slope that counts as flat.</param>
    /// <param name="isGoodEnough">Is shown the value before each step, and may end the search there.</param>
    public static double[] Minimize(
        Objective objective, double[] start, double[] lower, double[] scale, double tolerance, Func<double, bool>? isGoodEnough)
    {
        double[] point = [.. start], gradient = new double[start.Length];
        var value = objective(point, gradient);
        List<(double[] Move, double[] Change, double Curvature)> history = [];
        for (var iteration = 0; iteration < MostIterations; iteration++)
        {
            double[] free = [.. gradient.Select((slope, j) => point[j] <= lower[j] && slope > 0 ? 0.0 : 1.0)];
            var direction = Product(gradient, free);
            if (Math.Abs(TensorPrimitives.MaxMagnitude<double>(direction)) <= tolerance || isGoodEnough?.Invoke(value) == true)
            {
                return point;
            }

            ApplyInverseHessian(direction, history, scale);
            if (Search(objective, point, value, gradient, Product(direction, free), lower)
                is not var (next, nextValue, nextGradient))
            {
                // No decrease even along the plain gradient: what is left is rounding.
                if (history.Count == 0)
                {
                    return point;
                }

                history.Clear();
                continue;
            }

            double[] move = Difference(next, point), change = Product(Difference(nextGradient, gradient), free);
            if (TensorPrimitives.Dot<double>(move, change) is > 0 and var curvature)
            {
                history.Add((move, change, curvature));
                history.RemoveRange(0, Math.Max(0, history.Count - Memory));
            }

            (point, value, gradient) = (next, nextValue, nextGradient);
        }

        throw new WorkLimitException(
            $"The schedule had not settled after {MostIterations} steps. {WorkLimitException.ReduceProblem}");
    }

    private static void ApplyInverseHessian(
        double[] vector, List<(double[] Move, double[] Change, double Curvature)> history, double[] scale)
    {
        var shares = new double[history.Count];
        for (var k = history.Count - 1; k >= 0; k--)
        {
            shares[k] = TensorPrimitives.Dot<double>(history[k].Move, vector) / history[k].Curvature;
            TensorPrimitives.MultiplyAdd<double>(history[k].Change, -shares[k], vector, vector);
        }

        TensorPrimitives.Multiply<double>(vector, scale, vector);
        if (history is [.., var (_, change, curvature)])
        {
            TensorPrimitives.Multiply<double>(
                vector, curvature / TensorPrimitives.Dot<double>(change, Product(change, scale)), vector);
        }

        for (var k = 0; k < history.Count; k++)
        {
            var share = shares[k] - TensorPrimitives.Dot<double>(history[k].Change, vector) / history[k].Curvature;
            TensorPrimitives.MultiplyAdd<double>(history[k].Move, share, vector, vector);
        }
    }

    private static (double[] Point, double Value, double[] Gradient)? Search(
        Objective objective, double[] point, double value, double[] gradient, double[] ascent, double[] lower)
    {
        double[] next = new double[point.Length], nextGradient = new double[point.Length];
        for (var length = 1.0; length > 1e-3; length /= 3)
        {
            TensorPrimitives.MultiplyAdd<double>(ascent, -length, point, next);
            TensorPrimitives.Max<double>(next, lower, next);
            var promised = TensorPrimitives.Dot<double>(gradient, Difference(next, point));
            if (promised < 0 && objective(next, nextGradient) is var nextValue && nextValue < value + 1e-4 * promised)
            {
                return (next, nextValue, nextGradient);
            }
        }

        return null;
    }

    private static double[] Product(double[] first, double[] second)
    {
        var result = new double[first.Length];
        TensorPrimitives.Multiply<double>(first, second, result);
        return result;
    }

    private static double[] Difference(double[] first, double[] second)
    {
        var result = new double[first.Length];
        TensorPrimitives.Subtract<double>(first, second, result);
        return result;
    }
}
