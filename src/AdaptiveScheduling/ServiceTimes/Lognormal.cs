using MathNet.Numerics;
using MathNet.Numerics.Distributions;

namespace AdaptiveScheduling.ServiceTimes;

internal sealed class Lognormal(double mean, double scv) : ServiceTime(mean, scv, ServiceTimeFamily.Lognormal)
{
    private readonly double _sigma = Math.Sqrt(Math.Log(1 + scv));
    private readonly double _mu = Math.Log(mean) - Math.Log(1 + scv) / 2;

    internal override Tail TailAt(double age)
    {
        if (age <= 0)
        {
            return new(0, Mean);
        }

        var score = (Math.Log(age) - _mu) / _sigma;
        if (score < 10)
        {
            var survival = NormalTail(score);
            return new(Math.Log(survival), Mean * NormalTail(score - _sigma) / survival - age);
        }

        var mills = MillsRatio(score);
        return new(Math.Log(mills) - score * score / 2 - Constants.LogSqrt2Pi, age * (MillsRatio(score - _sigma) / mills - 1));
    }

    internal override double Draw(Random random) => Math.Exp(Normal.Sample(random, _mu, _sigma));

    // The density rises steeply before its mode, and the more so the heavier the tail.
    internal override double DetailAt(double age, double meanResidual) =>
        Math.Min(base.DetailAt(age, meanResidual), _sigma * Math.Max(age, Math.Exp(_mu - _sigma * _sigma)));

    private static double NormalTail(double score) => SpecialFunctions.Erfc(score / Constants.Sqrt2) / 2;

    /// <summary>The normal tail over the normal density, by Laplace's continued fraction; exact to rounding above 8.</summary>
    private static double MillsRatio(double score)
    {
        var fraction = score;
        for (var term = 24; term >= 1; term--)
        {
            fraction = score + term / fraction;
        }

        return 1 / fraction;
    }
}
