using AdaptiveScheduling.DayPlanning.Outlooks;
using MathNet.Numerics.Distributions;

namespace AdaptiveScheduling.DayPlanning.Rules;

/// <summary>How little the desk knows of a client's wait by the time it must tell those behind, from 0 to 1.</summary>
internal static class Blindness
{
    /// <summary>The level between that of a desk that sees all and that of the fixed schedule with these times.</summary>
    public static Level Blend(double adaptiveScore, double fixedScore, double[] times, int client, double notice)
    {
        var blind = Of(times, client, notice, waitChance: Normal.CDF(0, 1, -fixedScore));
        return new(adaptiveScore + blind * (fixedScore - adaptiveScore));
    }

    /// <summary>
    /// Whether a client waits comes to light between their call and their appointment. A follower who is told after a
    /// share ρ of that span is left with √(1 − ρ²) of the doubt, as with a forecast of correlation ρ. Followers count by
    /// the chance that the delay reaches them.
    /// </summary>
    private static double Of(double[] times, int client, double notice, double waitChance)
    {
        var from = Math.Max(0, times[client] - notice);
        double blind = 0, total = 0, weight = 1;
        for (var follower = client + 1; follower < times.Length && weight > 1e-4; follower++, weight *= waitChance)
        {
            var (told, span) = (times[follower] - notice - from, times[client] - from);
            var seen = told <= 0 ? 0 : told >= span ? 1 : told / span;
            blind += weight * Math.Sqrt(1 - seen * seen);
            total += weight;
        }

        // For the last client both levels are the newsvendor's, but the fixed one also undoes the rule's approximation,
        // which matters as the notice comes to span the whole day.
        return total > 0 ? blind / total : notice >= times[client] ? 1 : Math.Pow(notice / times[client], 2);
    }
}
