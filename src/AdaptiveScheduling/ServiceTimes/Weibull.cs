using MathNet.Numerics;
using MathNet.Numerics.RootFinding;

namespace AdaptiveScheduling.ServiceTimes;

internal sealed class Weibull : ServiceTime
{
    private readonly double _inverseShape;
    private readonly double _scale;
    private readonly UnitGamma _gamma;

    public Weibull(double mean, double scv)
        : base(mean, scv, ServiceTimeFamily.Weibull)
    {
        _inverseShape = Brent.FindRoot(
            inverse => SpecialFunctions.GammaLn(1 + 2 * inverse) - 2 * SpecialFunctions.GammaLn(1 + inverse) - Math.Log(1 + scv),
            lowerBound: 0.05,
            upperBound: 4,
            accuracy: 1e-12);
        _scale = mean / SpecialFunctions.Gamma(1 + _inverseShape);
        _gamma = new(_inverseShape);
    }

    // With z = (age / scale)^shape, the stop-loss function is mean × Q(1 / shape, z).
    internal override Tail TailAt(double age)
    {
        var z = Math.Min(Math.Pow(age / _scale, 1 / _inverseShape), 1e300);
        var gamma = _gamma.TailAt(z);
        return new(
            -z,
            z <= _inverseShape + 1
                ? Mean * Math.Exp(gamma.LogSurvival + z)
                : _scale * Math.Pow(z, _inverseShape) * _inverseShape / (z - _inverseShape + gamma.MeanResidual));
    }

    internal override double Draw(Random random) => _scale * Math.Pow(-Math.Log(1 - random.NextDouble()), _inverseShape);
}
