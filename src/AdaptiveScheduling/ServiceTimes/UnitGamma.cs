using MathNet.Numerics;

namespace AdaptiveScheduling.ServiceTimes;

/// <summary>
/// The tail of a gamma distribution of rate 1. Math.NET's incomplete gamma function underflows in the far tail and
/// rounds tiny arguments to zero, and the solver needs both ends, so the two classical expansions are summed here.
/// </summary>
internal readonly record struct UnitGamma(double Shape)
{
    private const double Precision = 1e-15;

    private readonly double _logGamma = SpecialFunctions.GammaLn(Shape);

    public Tail TailAt(double x)
    {
        if (x <= 0 || Shape == 1)
        {
            return new(-x, Shape);
        }

        // ln(x^shape e^-x / Γ(shape)); over the survival it equals meanResidual + x − shape.
        var logKernel = Shape * Math.Log(x) - x - _logGamma;
        if (x > Shape + 1)
        {
            var meanResidual = MeanResidualByContinuedFraction(x);
            return new(logKernel - Math.Log(meanResidual + x - Shape), meanResidual);
        }

        if (logKernel < -45)
        {
            return new(0, Shape - x);
        }

        double term = 1 / Shape, series = term;
        for (var n = 1; term > Precision * series; n++)
        {
            term *= x / (Shape + n);
            series += term;
        }

        var kernel = Math.Exp(logKernel);
        var survival = 1 - kernel * series;
        return new(Math.Log(survival), Shape - x + kernel / survival);
    }

    /// <summary>1 − 1(1 − s)/(x + 3 − s − 2(2 − s)/(x + 5 − s − …)), by Lentz's method; free of cancellation.</summary>
    private double MeanResidualByContinuedFraction(double x)
    {
        var denominator = x + 3 - Shape;
        double fraction = denominator, upper = denominator, lower = 0, change = 0;
        for (var n = 2; Math.Abs(change - 1) > Precision; n++)
        {
            var numerator = n * (Shape - n);
            denominator += 2;
            lower = 1 / (denominator + numerator * lower);
            upper = denominator + numerator / upper;
            change = upper * lower;
            fraction *= change;
        }

        return 1 + (Shape - 1) / fraction;
    }
}
