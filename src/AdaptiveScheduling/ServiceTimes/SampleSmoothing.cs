using MathNet.Numerics.Statistics;

namespace AdaptiveScheduling.ServiceTimes;

/// <summary>
/// Turns past durations into a kernel density of gamma bumps, drawn towards the mean just enough to keep the variance.
/// One more bump, the gamma fit with the weight of one sample, gives a tail beyond the longest duration.
/// </summary>
internal static class SampleSmoothing
{
    // A bump is at least this share of its position wide, so that a far outlier needs no fine grid.
    private const double RelativeWidth = 0.03;

    public static ServiceTime Fit(IEnumerable<double> samples)
    {
        double[] sorted = [.. samples.Order()];
        Guard.InRange(sorted.Length, 2, Limits.MaxSamples, "samples.Count");
        Guard.InRange(sorted[0], double.Epsilon, Limits.MaxTime, nameof(samples));
        Guard.InRange(sorted[^1], double.Epsilon, Limits.MaxTime, nameof(samples));
        var (mean, variance) = ArrayStatistics.MeanVariance(sorted);
        Guard.InRange(mean, Limits.MinMean, Limits.MaxMean, "samples.Mean");
        var scv = Guard.InRange(variance / (mean * mean), Limits.MinScv, Limits.MaxScv, "samples.Scv");

        var bandwidth = Bandwidth(sorted, Math.Sqrt(variance));
        var bumps = Bumps(sorted, bandwidth, mean, variance);
        var bumpVariance = bumps.Sum(bump => bump.Weight * bump.Variance);
        var centreVariance = bumps.Sum(bump => bump.Weight * Math.Pow(bump.Centre - mean, 2));

        // Centres only move inwards, which keeps them positive; variance still missing goes to the bumps.
        var pull = Math.Min(1, Math.Sqrt((variance - bumpVariance) / centreVariance));
        var widen = (variance - pull * pull * centreVariance) / bumpVariance;
        var tailWeight = 1.0 / (sorted.Length + 1);
        return new Smoothed(mean, scv, bandwidth,
        [
            .. bumps.Select(bump => GammaComponent.FromMoments(
                bump.Weight * (1 - tailWeight), mean + pull * (bump.Centre - mean), widen * bump.Variance)),
            GammaComponent.FromMoments(tailWeight, mean, variance),
        ]);
    }

    /// <summary>
    /// Silverman's rule on the width of a hump rather than of the whole, and no less than half the logging step.
    /// </summary>
    private static double Bandwidth(double[] sorted, double deviation)
    {
        var quarter = Math.Max(1, sorted.Length / 4);

        // For a normal sample the median span of a quarter of the data is about three quarters of a deviation.
        var humpDeviation =
            Enumerable.Range(0, sorted.Length - quarter).Select(i => sorted[i + quarter] - sorted[i]).Median() / 0.75;
        var silverman = 0.9 * Math.Min(deviation, humpDeviation) * Math.Pow(sorted.Length, -0.2);
        return Math.Clamp(
            Math.Max(silverman, LoggingStep(sorted) / 2), Math.Min(deviation, sorted.Average()) / 16, 0.6 * deviation);
    }

    /// <summary>The least distance between values that occur repeatedly, if those make up most of the sample.</summary>
    private static double LoggingStep(double[] sorted)
    {
        var repeated = sorted.CountBy(value => value).Where(pair => pair.Value > 1).ToArray();
        if (repeated.Length < 2 || repeated.Sum(pair => pair.Value) < sorted.Length / 2)
        {
            return 0;
        }

        // A step goes into the shortest value too; this tells 10 and 40 apart from a log in steps of 30.
        return Math.Min(repeated[0].Key, repeated.Zip(repeated.Skip(1), (low, high) => high.Key - low.Key).Min());
    }

    private static List<Bump> Bumps(double[] sorted, double bandwidth, double mean, double variance)
    {
        List<Bump> bumps = [];
        for (int start = 0, end = 0; start < sorted.Length; start = end)
        {
            var width = Math.Max(bandwidth, RelativeWidth * sorted[start]);
            while (end < sorted.Length && sorted[end] <= sorted[start] + width / 2)
            {
                end++;
            }

            var centre = sorted[start..end].Average();

            // Near zero a bump narrows, as a wider gamma would pile its mass up against zero.
            var deviation = Math.Min(width, Math.Max(centre, 1e-6 * mean) / Math.Sqrt(2));
            bumps.Add(new((end - start) / (double)sorted.Length, centre, Math.Min(deviation * deviation, variance / 2)));
        }

        return bumps;
    }

    private readonly record struct Bump(double Weight, double Centre, double Variance);

    private sealed class Smoothed(double mean, double scv, double bandwidth, GammaComponent[] components)
        : GammaMixture(mean, scv, family: null, components)
    {
        public override bool Equals(ServiceTime? other) =>
            ReferenceEquals(this, other) || (other is Smoothed smoothed && Components.SequenceEqual(smoothed.Components));

        internal override double DetailAt(double age, double meanResidual) =>
            Math.Min(base.DetailAt(age, meanResidual), 3 * Math.Max(bandwidth, RelativeWidth * age));
    }
}
