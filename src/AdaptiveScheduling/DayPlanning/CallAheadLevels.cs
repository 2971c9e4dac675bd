using AdaptiveScheduling.Static;
using MathNet.Numerics.Distributions;

namespace AdaptiveScheduling.DayPlanning;

/// <summary>
/// The chance α of a free server that each client is called at. A client whose delay harmed nobody else would be called
/// at the newsvendor's 1 − ω. One whose followers could not react at all would be called at the chance that the best
/// fixed schedule gives them. α lies between the two, by how blind the followers still are when they must be told.
/// </summary>
internal static class CallAheadLevels
{
    public static Level[] For(Problem day, IReadOnlyList<ResidualTable> tables, double notice, WorkBudget budget)
    {
        var times = StaticScheduler.Optimize(day, budget: budget).AppointmentTimes;
        var newsvendor = Normal.InvCDF(0, 1, 1 - day.IdleWeight);
        var levels = new Level[times.Length];
        levels[0] = new(newsvendor);
        var free = FreeTime.Idle(0);
        for (var client = 1; client < times.Length; client++)
        {
            free.Add(tables[client - 1], times[client - 1], noShow: 0);
            var fixedScore = ScoreOf(free, times[client]);
            var blind = Blindness(times, client, notice, waitChance: Normal.CDF(0, 1, -fixedScore));
            levels[client] = new(newsvendor + blind * (fixedScore - newsvendor));
        }

        return levels;
    }

    /// <summary>Inverts the rule's own approximation, so that with nothing to learn it gives exactly the fixed schedule.</summary>
    private static double ScoreOf(FreeTime free, double time)
    {
        double low = -5, high = 5;
        while (high - low > 1e-6)
        {
            var middle = (low + high) / 2;
            (low, high) = free.Quantile(new(middle)) < time ? (middle, high) : (low, middle);
        }

        return high;
    }

    /// <summary>
    /// Whether a client waits comes to light between their call and their appointment. A follower who is told after a
    /// share ρ of that span can foresee (2/π)·arcsin ρ of it, as for the sign of a Brownian motion. Followers count by
    /// the chance that the delay reaches them.
    /// </summary>
    private static double Blindness(double[] times, int client, double notice, double waitChance)
    {
        var from = Math.Max(0, times[client] - notice);
        double blind = 0, total = 0, weight = 1;
        for (var follower = client + 1; follower < times.Length && weight > 1e-4; follower++, weight *= waitChance)
        {
            var (told, span) = (times[follower] - notice - from, times[client] - from);
            var seen = told <= 0 ? 0 : told >= span ? 1 : told / span;
            blind += weight * (1 - 2 / Math.PI * Math.Asin(seen));
            total += weight;
        }

        return total == 0 ? 1 : blind / total;
    }
}
