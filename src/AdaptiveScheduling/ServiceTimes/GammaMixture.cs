using MathNet.Numerics.Distributions;

namespace AdaptiveScheduling.ServiceTimes;

/// <summary>A mixture of gamma distributions: the phase-type fit, the gamma family and smoothed samples are all such.</summary>
internal class GammaMixture(double mean, double scv, ServiceTimeFamily? family, GammaComponent[] components)
    : ServiceTime(mean, scv, family)
{
    private readonly double[] _cumulativeWeights = Cumulative(components);

    protected GammaComponent[] Components => components;

    internal override Tail TailAt(double age)
    {
        if (age <= 0)
        {
            return new(0, Mean);
        }

        // Sums are kept relative to the largest term so far, so they survive when every term underflows.
        double logScale = double.NegativeInfinity, survival = 0, stopLoss = 0;
        for (var index = components.Length - 1; index >= 0; index--)
        {
            ref readonly var component = ref components[index];
            if (logScale > -15 && age > component.Mean + 12 * component.StandardDeviation + 45 / component.Rate)
            {
                continue;
            }

            var tail = component.WeightedTailAt(age);
            if (tail.LogSurvival > logScale)
            {
                var shrink = Math.Exp(logScale - tail.LogSurvival);
                (logScale, survival, stopLoss) = (tail.LogSurvival, survival * shrink + 1, stopLoss * shrink + tail.MeanResidual);
            }
            else
            {
                var share = Math.Exp(tail.LogSurvival - logScale);
                (survival, stopLoss) = (survival + share, stopLoss + share * tail.MeanResidual);
            }
        }

        return new(Math.Min(0, logScale + Math.Log(survival)), stopLoss / survival);
    }

    internal override double Draw(Random random)
    {
        var found = Array.BinarySearch(_cumulativeWeights, random.NextDouble());
        ref readonly var component = ref components[Math.Min(found < 0 ? ~found : found, components.Length - 1)];
        return Gamma.Sample(random, component.Shape, component.Rate);
    }

    private static double[] Cumulative(GammaComponent[] components)
    {
        var total = 0.0;
        return Array.ConvertAll(components, component => total += component.Weight);
    }
}
