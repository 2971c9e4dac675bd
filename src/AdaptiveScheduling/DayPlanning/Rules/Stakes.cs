using AdaptiveScheduling.DayPlanning.Outlooks;
using AdaptiveScheduling.DayPlanning.Playing;
using MathNet.Numerics.Distributions;

namespace AdaptiveScheduling.DayPlanning.Rules;

/// <summary>
/// What a minute later saves a client who would have waited, against what it costs when the server would have been free.
/// The level that balances the two is the newsvendor's: α = saved / (saved + lost).
/// </summary>
internal sealed class Stakes(Setup setup, ResidualTable[] tables)
{
    // Levels stay this far from 0 and 1, where a quantile has no meaning.
    private const double LeastChance = 1e-4;

    private readonly LateFinish _lateFinish = new(setup, tables);

    private double WaitWeight => 1 - setup.IdleWeight;

    /// <summary>A client who may stay away waits that much less often, which shifts their level as it does the newsvendor's.</summary>
    public static Level WithNoShow(Level level, double idleWeight, double noShow) => noShow == 0
        ? level
        : new(level.Score + ScoreOf((1 - idleWeight) * (1 - noShow), idleWeight) - ScoreOf(1 - idleWeight, idleWeight));

    /// <summary>Idle time also delays all who are yet to be called, and may end the day late, so the level falls with both.</summary>
    public Level ForCall(DayState state, int client, Level plain)
    {
        if (setup.DelayWeight == 0 && setup.OvertimeWeight == 0)
        {
            return plain;
        }

        var (saved, lost) = AtStake(state, client, setup.DelayWeight * Math.Max(0, state.Backlog.Count - Told(state) - 1));
        var plainScore = ScoreOf(WaitWeight * (1 - setup.Clients[client].NoShow), setup.IdleWeight);
        return new(plain.Score + ScoreOf(saved, lost) - plainScore);
    }

    /// <param name="state">The day.</param>
    /// <param name="client">Who might be moved.</param>
    /// <param name="behind">The clients behind whom idle time reaches, each counted by the weight of their time.</param>
    public Level ForMove(DayState state, int client, double behind)
    {
        var (saved, lost) = AtStake(state, client, behind);
        return new(ScoreOf(saved, lost));
    }

    /// <summary>With these behind, what a minute later saves and what it costs.</summary>
    public (double Saved, double Lost) AtStake(DayState state, int client, double behind)
    {
        var ownWeight = WaitWeight * (1 - setup.Clients[client].NoShow);
        var overtime = setup.OvertimeWeight == 0 ? 0 : setup.OvertimeWeight * _lateFinish.Chance(state, setup.Clients[client]);

        // One server's idle minute sets a pooled day back by that share of a minute.
        var passedOn = (WaitWeight * behind + overtime) / setup.ServerCount;
        return (ownWeight * (1 - setup.DelayWeight), setup.IdleWeight + ownWeight * setup.DelayWeight + passedOn);
    }

    private static int Told(DayState state) => state.Waiting.Count + state.Expected.Count;

    private static double ScoreOf(double saved, double lost) =>
        Normal.InvCDF(0, 1, Math.Clamp(saved / (saved + lost), LeastChance, 1 - LeastChance));
}
