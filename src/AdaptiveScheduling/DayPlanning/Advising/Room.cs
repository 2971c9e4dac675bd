using AdaptiveScheduling.DayPlanning.Outlooks;
using AdaptiveScheduling.DayPlanning.Playing;
using AdaptiveScheduling.DayPlanning.Records;
using AdaptiveScheduling.ServiceTimes;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace AdaptiveScheduling.DayPlanning.Advising;

/// <summary>
/// How many further usual clients fit before closing. The day is played with more of them than could, at the end of the
/// list, and those count who start before the first visit that overruns.
/// </summary>
internal static class Room
{
    private const double Certainty = 0.8;

    // A day is full if nobody fits in this many of its first plays. With room for one, that happens 3 times in a million.
    private const int FullPlays = 12;

    /// <summary>
    /// The most that fit with all teams together. Each in turn goes to the team where it lowers the chance least.
    /// </summary>
    /// <param name="countsByTeam">By team and run: how many fitted.</param>
    /// <param name="most">As many as the day may yet take.</param>
    public static int Of(IReadOnlyList<int[]> countsByTeam, int most)
    {
        var (taken, chance) = (new int[countsByTeam.Count], 1.0);
        double ChanceOfOneMore(int team) =>
            ChanceOfAtLeast(taken[team] + 1, countsByTeam[team]) / ChanceOfAtLeast(taken[team], countsByTeam[team]);
        for (var room = 0; room < most; room++)
        {
            var team = Enumerable.Range(0, taken.Length).MaxBy(ChanceOfOneMore);
            chance *= ChanceOfOneMore(team);
            if (chance < Certainty)
            {
                return room;
            }

            taken[team]++;
        }

        return most;
    }

    /// <summary>More spare clients than the time until closing can hold, but no more than the day may yet take.</summary>
    public static int SparesFor(Roster roster, PlayedDay state, ServiceTime usual)
    {
        var setup = state.Setup;
        var onDuty = state.FreeAt.Sum(freeAt => Math.Max(0, setup.ClosesAt - freeAt));
        var workBefore = Enumerable.Range(0, roster.Line.Length)
            .Where(client => !state[client].HasStarted && !(state[client].DueAt + setup.Clients[client].Work > setup.ClosesAt))
            .Sum(client => (1 - setup.Clients[client].NoShow) * setup.Clients[client].Work);
        var enough = Math.Max(0, onDuty - workBefore) / roster.Stranger(usual).Work + setup.ServerCount;
        return onDuty == 0 ? 0 : (int)Math.Min(enough, Limits.MaxDayClients - roster.Records.Day.Clients.Count);
    }

    /// <summary>By run: how many of the spare clients fit.</summary>
    public static int[] Count(
        Roster roster, PlayedDay state, IRuleSet desk, ResidualTables tables, CancellationToken cancellation)
    {
        var counts = new int[Plays.OfRoom(state.Setup)];
        var (scenarios, player) = (new Scenarios(state, roster.Turns, tables, counts.Length), new Player(state.Setup, desk));
        for (var run = 0; run < counts.Length; run++)
        {
            cancellation.ThrowIfCancellationRequested();
            scenarios.CopyTo(run, player.Scenario);
            player.Play(state, until: state.Setup.ClosesAt);
            var overrunAt = FirstOverrun(player);
            for (var spare = roster.Line.Length; spare < state.Setup.ListedCount; spare++)
            {
                counts[run] += player.State[spare].StartedAt < overrunAt ? 1 : 0;
            }

            if (run + 1 == Plays.FewestOfRoom && counts.AsSpan(..Plays.FewestOfRoom).Count(0) >= FullPlays)
            {
                return counts[..Plays.FewestOfRoom];
            }
        }

        return counts;
    }

    /// <summary>
    /// From a normal distribution with the counts' mean and deviation, which needs fewer plays than their tail does.
    /// </summary>
    private static double ChanceOfAtLeast(int least, int[] counts)
    {
        var (mean, deviation) = ArrayStatistics.MeanStandardDeviation(counts);
        return least == 0 ? 1
            : deviation > 0 ? Normal.CDF(least - 0.5, deviation, mean)
            : mean >= least ? 1 : 0;
    }

    /// <summary>When the first listed visit starts that ends after closing, or that keeps a server past their own.</summary>
    private static double FirstOverrun(Player player)
    {
        var (state, first) = (player.State, double.PositiveInfinity);
        for (var client = 0; client < state.Setup.ListedCount; client++)
        {
            if (state[client].HasStarted && !state[client].IsNoShow && Overruns(player, client))
            {
                first = Math.Min(first, state[client].StartedAt);
            }
        }

        return first;
    }

    private static bool Overruns(Player player, int client)
    {
        var (setup, visit) = (player.State.Setup, player.State[client]);
        return player.FinishOf(client) > setup.ClosesAt || visit.StartedAt >= setup.Shifts[visit.Server].ClosesAt;
    }
}
