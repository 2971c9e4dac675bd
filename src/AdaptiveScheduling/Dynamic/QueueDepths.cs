using AdaptiveScheduling.Numerics;
using AdaptiveScheduling.ServiceTimes;
using MathNet.Numerics.Distributions;

namespace AdaptiveScheduling.Dynamic;

/// <summary>
/// The longest queue worth solving at each arrival. The next client never comes before the (1 − ω)-quantile of the work
/// present, which gives a generous estimate of the chance that each earlier client is still there.
/// </summary>
internal static class QueueDepths
{
    private const double NegligibleChance = 3e-4;

    /// <summary>Every queue that can occur.</summary>
    public static int[] All(int clientCount) => [.. Enumerable.Range(1, clientCount)];

    /// <summary>The depths after a start with the first <paramref name="present"/> clients there.</summary>
    /// <param name="planned">The service times that the appointments are based on.</param>
    /// <param name="actual">Those that really hold.</param>
    /// <param name="present">The queue at the first decision.</param>
    /// <param name="steps">Gives ω and the refinement.</param>
    public static int[] Likely(AgeGrid[] planned, AgeGrid[] actual, int present, GridStep steps)
    {
        var score = Normal.InvCDF(0, 1, 1 - steps.IdleWeight);
        var mostPerArrival = planned == actual ? steps.IdleWeight : 1;
        var negligible = NegligibleChance * steps.IdleWeight / Math.Pow(steps.Refinement, 4);
        var depths = new int[planned.Length];
        var stillThere = new double[planned.Length];
        Array.Fill(stillThere, 1);
        for (int stage = present - 1, first = 0; stage < planned.Length; stage++)
        {
            depths[stage] = stage - first + 1;
            double behindMean = 0, behindVariance = 0, likelyMean = 0, likelyVariance = 0;
            for (var client = first; client <= stage; client++)
            {
                var service = planned[client].Service;
                (behindMean, behindVariance) = (behindMean + service.Mean, behindVariance + service.Variance);
                likelyMean += stillThere[client] * service.Mean;
                likelyVariance += stillThere[client] * service.Variance;
            }

            double slack = likelyMean + score * Math.Sqrt(likelyVariance), aheadVariance = 0, ahead = 0;
            for (var client = first; client <= stage; client++)
            {
                behindMean -= planned[client].Service.Mean;
                behindVariance = Math.Max(0, behindVariance - planned[client].Service.Variance);
                slack -= stillThere[client] * actual[client].Service.Mean;
                aheadVariance += stillThere[client] * actual[client].Service.Variance;

                // Either its own service outlasts the work behind it, or the many ahead of it are slow together.
                var alone = Math.Exp(
                    -WilsonHilferty.Quantile(behindMean, behindVariance, score) / actual[client].LongestLikelyResidual);
                var together = Normal.CDF(0, 1, -slack / Math.Sqrt(1.5 * aheadVariance));
                var chance = Math.Min(stillThere[client] * mostPerArrival, Math.Max(stillThere[client] * alone, together));
                stillThere[client] = ahead = Math.Max(ahead, chance);
            }

            // A heavy tail's rare survivors are costly in proportion to what remains of them.
            while (
                first <= stage
                && stillThere[first] * actual[first].LongestLikelyResidual < negligible * actual[first].Service.Mean)
            {
                first++;
            }
        }

        return depths;
    }
}
