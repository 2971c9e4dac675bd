using AdaptiveScheduling.DayPlanning.Outlooks;
using AdaptiveScheduling.Static;

namespace AdaptiveScheduling.DayPlanning.Rules;

/// <summary>
/// The levels of several servers under a long notice. They are read from the best fixed schedule, through the rule's own
/// outlook, so that a desk with nothing to learn gives that schedule.
/// </summary>
internal static class LongNoticeLevels
{
    // The cost is flat near the best times: this much coarser a search costs about 0.1%, and takes a fifth as long.
    private const double Refinement = 0.5;

    // In the units of a WorkBudget: from above, what the fixed schedule takes at least, and for each client and server.
    private const double LeastWork = 3e8, WorkPerClientAndServer = 5e5;

    private static readonly Level[] LevelsOfLanes = Level.Slices(Lanes.Count);

    public static double Work(TypicalDay day) => LeastWork + WorkPerClientAndServer * day.ClientCount * day.ServerCount;

    /// <summary>By turn.</summary>
    public static Level[] Of(TypicalDay day)
    {
        var problem = Problem.Of(Enumerable.Repeat(day.Service, day.ClientCount), day.IdleWeight);
        var conditions = new Conditions { ServerCount = day.ServerCount, NoShowProbability = day.NoShow };
        var times = StaticScheduler.Solve(problem, new(), conditions, new(), Refinement).AppointmentTimes;
        var (state, newsvendor) = (day.Open(), Level.ScoreOf(1 - day.IdleWeight));

        // Each client's own chance of a no-show shifts their level later on.
        var shift = Stakes.WithNoShow(Level.Even, day.IdleWeight, day.NoShow).Score;
        var outlook = Outlook.For(state.Setup, day.Tables());
        outlook.Begin(state);
        var levels = new Level[times.Length];
        foreach (var (client, time) in times.Index())
        {
            var servers = state.Setup.Clients[client].Servers;
            var fixedScore = client < day.ServerCount
                ? newsvendor
                : LevelsOfLanes.MinBy(level => Math.Abs(outlook.FreeBy(client, servers, level, from: 0) - time)).Score - shift;
            levels[client] = Blindness.Blend(newsvendor, fixedScore, times, client, day.Notice);
            outlook.Add(client, time, isHere: false);
        }

        return levels;
    }
}
