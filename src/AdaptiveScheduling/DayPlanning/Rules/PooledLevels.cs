using System.Collections.Concurrent;
using AdaptiveScheduling.DayPlanning.Outlooks;
using AdaptiveScheduling.DayPlanning.Playing;
using AdaptiveScheduling.Numerics;
using AdaptiveScheduling.ServiceTimes;

namespace AdaptiveScheduling.DayPlanning.Rules;

/// <summary>
/// The level α of each client of several servers. The last client's is the newsvendor's 1 − ω, and going back from there it
/// rises to a plateau. That rise is found by playing a typical day on fixed draws, and is kept for all days like it.
/// </summary>
internal static class PooledLevels
{
    // In normal scores. Wide enough for the costs to differ by more than their noise, and near enough for a parabola.
    private const double Step = 0.3;
    private const int MostSteps = 8;

    // Visits played for each trial, over all servers' lanes: it finds the rise to about 0.03, which costs 0.05%.
    private const int VisitsPerTrial = 24_000, FewestDays = 8;

    // A visit in a trial takes about this much work for each server, and again for each client within the notice.
    private const double WorkPerVisit = 250;

    // About 100 bytes each. A full cache starts anew, which changes no result.
    private const int MostKept = 10_000;

    private static readonly ConcurrentDictionary<TypicalDay, Lazy<double>> Rises = [];

    /// <summary>By the number of clients behind.</summary>
    public static Func<int, Level> For(TypicalDay day, WorkBudget budget)
    {
        // Spent whether or not the rise is known, so that a request's fate does not depend on those before it.
        budget.Spend(MostSteps * Days(day) * day.ClientCount * WorkPerVisit * day.Width, WorkLimitException.ReduceProblem);
        if (Rises.Count > MostKept)
        {
            Rises.Clear();
        }

        var rise = Rises.GetOrAdd(day, each => new(() => Search(each))).Value;
        return behind => LevelOf(day, rise, behind);
    }

    private static Level LevelOf(TypicalDay day, double rise, int behind) =>
        new(Level.ScoreOf(1 - day.IdleWeight) + rise * (1 - Math.Exp(-behind / (double)day.ServerCount)));

    private static int Days(TypicalDay day) => Math.Max(FewestDays, (int)(VisitsPerTrial * 2 / day.Width / day.ClientCount));

    /// <summary>Walks downhill in steps, and ends at the foot of the parabola through the last three costs.</summary>
    private static double Search(TypicalDay day)
    {
        var trial = new Trial(day);
        var middle = Step;
        var (below, at, above) = (trial.Cost(middle - Step), trial.Cost(middle), trial.Cost(middle + Step));
        for (var steps = 3; steps < MostSteps && Math.Min(below, above) < at; steps++)
        {
            middle += above < below ? Step : -Step;
            (below, at, above) = above < below ? (at, above, trial.Cost(middle + Step)) : (trial.Cost(middle - Step), below, at);
        }

        var curvature = below - 2 * at + above;
        return middle + (curvature > 0 ? Step * Math.Clamp((below - above) / (2 * curvature), -1, 1) : 0);
    }

    private sealed class Trial
    {
        private readonly TypicalDay _day;
        private readonly DayState _start;
        private readonly ResidualTable[] _tables;
        private readonly double[][] _durations;

        public Trial(TypicalDay day)
        {
            var service = ServiceTime.FromMoments(1, day.Scv, day.Family);
            var visitor = new Visitor(service, ServerSet.All(day.ServerCount)) { Notice = day.Notice };
            var setup = new Setup(
                [.. Enumerable.Repeat(visitor, day.ClientCount)],
                [.. Enumerable.Repeat(Shift.Endless, day.ServerCount)],
                day.IdleWeight);
            (_day, _start) = (day, DayState.Fresh(setup, bookedTimes: null));
            _tables = [.. Enumerable.Repeat(new ResidualTable(service), day.ClientCount)];
            var slices = _tables[0].Slices(age: 0, Days(day) * day.ClientCount);
            RandomStreams.Create(seed: 0, stream: 0).Shuffle(slices);
            _durations = [.. slices.Chunk(day.ClientCount)];
        }

        public double Cost(double rise)
        {
            Level[] levels = [.. Enumerable.Range(1, _day.ClientCount).Select(turn => LevelOf(_day, rise, _day.ClientCount - turn))];
            var player = new Player(_start.Setup, new Desk(new CallAheadRule(_start.Setup, _tables, levels), moves: null));
            var cost = 0.0;
            foreach (var durations in _durations)
            {
                durations.CopyTo(player.Scenario.Durations, 0);
                player.Play(_start);
                var tally = Tally.Of(player, _start);
                cost += _day.IdleWeight * tally.Idle + (1 - _day.IdleWeight) * tally.Waiting;
            }

            return cost;
        }
    }
}
