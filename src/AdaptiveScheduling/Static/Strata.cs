using AdaptiveScheduling.ServiceTimes;

namespace AdaptiveScheduling.Static;

/// <summary>Equally likely durations that stand for a distribution: evenly spaced quantiles, with its exact mean.</summary>
internal static class Strata
{
    // A span is read by a straight line once it holds no more than this share of the chance on either side of it.
    private const double StraightShare = 0.05;

    // Near zero a density may have no bound. Spans this short, in means, are not split.
    private const double ShortestSpan = 1e-7;

    /// <summary>The durations, from the longest down.</summary>
    public static double[] Of(ServiceTime service, int count)
    {
        var durations = new double[count];
        var tailStart = service.Quantile(1 - 1.0 / count);

        // The longest stands for the whole tail, so it is the tail's mean.
        durations[0] = tailStart + service.MeanResidual(tailStart);
        Fill(durations, service, new(0, 1), new(tailStart, 1.0 / count));
        var toExactMean = service.Mean / durations.Average();
        return Array.ConvertAll(durations, duration => duration * toExactMean);
    }

    private static void Fill(double[] durations, ServiceTime service, Point from, Point to)
    {
        int StrataBeyond(Point point) => (int)Math.Ceiling(point.Survival * durations.Length - 0.5);
        int first = Math.Max(1, StrataBeyond(to)), end = StrataBeyond(from);
        double chance = from.Survival - to.Survival, span = to.Duration - from.Duration;
        var isStraight = chance <= StraightShare * Math.Min(to.Survival, 1 - from.Survival) || span < ShortestSpan * service.Mean;
        if (first < end && !isStraight)
        {
            var middle = new Point(from.Duration + span / 2, service.Survival(from.Duration + span / 2));
            Fill(durations, service, from, middle);
            Fill(durations, service, middle, to);
            return;
        }

        for (var stratum = first; stratum < end; stratum++)
        {
            durations[stratum] = from.Duration + span * (from.Survival - (stratum + 0.5) / durations.Length) / chance;
        }
    }

    private readonly record struct Point(double Duration, double Survival);
}
