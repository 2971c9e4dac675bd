using AdaptiveScheduling.Numerics;

namespace AdaptiveScheduling.Static;

/// <summary>The gaps between a day's appointments: the first ones settled, the rest open to choice.</summary>
/// <param name="day">The day.</param>
/// <param name="settled">The gaps between clients who are here or have been promised a time.</param>
/// <param name="leastFirst">The least that the first open gap may be.</param>
internal sealed class OpenGaps(FixedDay day, double[] settled, double leastFirst)
{
    // In heavy traffic the best slack is near this many standard deviations, times √((1 − ω) / ω).
    private const double SlackPerSpread = 0.55;
    private const double MostSlack = 2.5;

    public int Count => day.ClientCount - 1 - settled.Length;

    /// <summary>The ω that would pack a day without overtime about as tightly as this one.</summary>
    public double Tightness { get; } = TightnessOf(day);

    private int Servers => day.Conditions.ServerCount;

    /// <summary>A client for each server, then each one's work and slack shared among the servers.</summary>
    public double[] EvenGuess()
    {
        double[] gaps = [.. settled, .. new double[Count]];
        var backlog = 0.0;
        for (var index = 0; index < gaps.Length; index++)
        {
            var fillsAServer = index < Servers - 1;
            backlog += fillsAServer ? 0 : day.MeanWork(index);
            if (index >= settled.Length)
            {
                gaps[index] = Math.Max(Least(index), fillsAServer ? 0 : (backlog + Slack(index)) / Servers);
            }

            backlog = Math.Max(0, backlog - Servers * gaps[index]);
        }

        return gaps;
    }

    /// <summary>Each client comes when a server would be free if every visit took its mean and slack.</summary>
    public double[] PunctualGuess()
    {
        double[] gaps = [.. settled, .. new double[Count]], freeAt = new double[Servers];
        var time = 0.0;
        for (var index = 0; index < gaps.Length; index++)
        {
            freeAt[0] = Math.Max(time, freeAt[0]) + day.MeanWork(index) + Slack(index);
            Array.Sort(freeAt);
            if (index >= settled.Length)
            {
                gaps[index] = Math.Max(Least(index), freeAt[0] - time);
            }

            time += gaps[index];
        }

        return gaps;
    }

    /// <summary>All gaps, with the open ones at the least cost that a search from the guess finds.</summary>
    public double[] Minimize(
        BoundedMinimizer.Objective cost, double[] guess, double tolerance, Func<double, bool>? isGoodEnough = null)
    {
        if (Count == 0)
        {
            return guess;
        }

        var slopes = new double[guess.Length];
        double OpenCost(double[] open, double[] gradient)
        {
            var value = cost([.. settled, .. open], slopes);
            slopes.AsSpan(settled.Length).CopyTo(gradient);
            return value;
        }

        var indices = Enumerable.Range(settled.Length, Count).ToArray();
        double[] lower = Array.ConvertAll(indices, Least), scale = Array.ConvertAll(indices, InverseCurvature);
        var best = BoundedMinimizer.Minimize(OpenCost, guess[settled.Length..], lower, scale, tolerance, isGoodEnough);
        return [.. settled, .. best];
    }

    /// <summary>On a day that surely ends late, a minute of one server's idle time is also their share of overtime.</summary>
    private static double TightnessOf(FixedDay day)
    {
        if (day.Conditions is not { OvertimeWeight: > 0, ClosesAt: { } closesAt, ServerCount: var servers })
        {
            return day.IdleWeight;
        }

        var overtimeShare = day.Conditions.OvertimeWeight / servers;
        var whenLate = Math.Min(Limits.MaxIdleWeight, (day.IdleWeight + overtimeShare) / (1 + overtimeShare));
        var clients = Enumerable.Range(0, day.ClientCount).ToArray();
        var spareTime = Math.Max(0, servers * (closesAt - day.FirstTime) - clients.Sum(day.MeanWork));
        var slackThatFits = spareTime * Math.Sqrt(servers) / clients.Sum(day.WorkSpread);
        return Math.Max(day.IdleWeight, Math.Min(whenLate, 1 / (1 + Math.Pow(slackThatFits / SlackPerSpread, 2))));
    }

    private double Least(int index) => index == settled.Length ? leastFirst : 0;

    /// <summary>Pooled servers even out each other's luck, so each visit needs less.</summary>
    private double Slack(int client) =>
        Math.Min(MostSlack, SlackPerSpread * Math.Sqrt((1 - Tightness) / Tightness))
        * Math.Min(day.WorkSpread(client), 2 * day.MeanWork(client)) / Math.Sqrt(Servers);

    private double InverseCurvature(int index) => 0.5 * day.WorkSpread(index) / Tightness / (Servers * Servers);
}
