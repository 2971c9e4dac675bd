using AdaptiveScheduling.DayPlanning.Outlooks;
using AdaptiveScheduling.Static;

namespace AdaptiveScheduling.DayPlanning.Rules;

/// <summary>
/// The level α of each client of a lone server. A client whose delay harmed nobody else would be called
/// at the newsvendor's 1 − ω. One whose followers could not react at all would be called at the chance that the best
/// fixed schedule gives them. α lies between the two, by how blind the followers still are when they must be told.
/// </summary>
internal static class LoneServerLevels
{
    // About a third of a second. A longer day is taken in stretches, each with a margin that hides its own ends.
    private const double MostWorkForWholeDay = 3e8;
    private const int Stretch = 10, Margin = 10;

    // The cost is flat near the best levels, so a coarser fixed schedule than usual will do.
    private const double Refinement = 0.5;

    /// <summary>The levels of the clients from <paramref name="firstWanted"/> on.</summary>
    public static Level[] For(Problem day, int firstWanted, ResidualTables tables, double notice, WorkBudget budget)
    {
        if (day.ClientCount <= Stretch + 2 * Margin)
        {
            return ForWhole(day, tables, notice, budget)[firstWanted..];
        }

        try
        {
            var trial = new WorkBudget(Math.Min(MostWorkForWholeDay, budget.Limit - budget.Spent), budget.Cancellation);
            var levels = ForWhole(day, tables, notice, trial);
            budget.Spend(trial.Spent, WorkLimitException.ReduceProblem);
            return levels[firstWanted..];
        }
        catch (WorkLimitException)
        {
            return [.. InStretches(day, firstWanted, tables, notice, budget)];
        }
    }

    private static IEnumerable<Level> InStretches(
        Problem day, int firstWanted, ResidualTables tables, double notice, WorkBudget budget)
    {
        const int Length = Stretch + 2 * Margin;
        (Problem? Part, Level[] Levels) solved = (null, []);
        for (var client = firstWanted; client < day.ClientCount; client++)
        {
            var from = Math.Clamp(client / Stretch * Stretch - Margin, 0, day.ClientCount - Length);
            var clients = day.Clients.Slice(from, Length);
            if (solved.Part?.Clients.SequenceEqual(clients) != true)
            {
                var part = Problem.Of(clients, day.IdleWeight);
                solved = (part, ForWhole(part, tables, notice, budget));
            }

            yield return solved.Levels[client - from];
        }
    }

    private static Level[] ForWhole(Problem day, ResidualTables tables, double notice, WorkBudget budget)
    {
        var times = StaticScheduler.Solve(day, new(), Conditions.Ideal, budget, Refinement).AppointmentTimes;
        var newsvendor = Level.ScoreOf(1 - day.IdleWeight);
        var levels = new Level[times.Length];
        levels[0] = new(newsvendor);
        var free = FreeTime.Idle(0);
        for (var client = 1; client < times.Length; client++)
        {
            var ahead = tables.Of(day.Clients[client - 1]);
            free.Add(ahead, times[client - 1], noShow: 0);
            var fixedScore = ScoreOf(free, times[client]);

            // Far below the median a score moves the chance little, so the same value takes a longer step there.
            var adaptive = newsvendor + ValueOfHolding(ahead, notice) * (1 + Math.Max(0, -newsvendor));
            levels[client] = Blindness.Blend(adaptive, fixedScore, times, client, notice);
        }

        return levels;
    }

    /// <summary>
    /// Under a heavy tail, holding a call back shows whether the service ahead is one of the long ones. That is worth
    /// the expected rise of its remainder, in deviations, and fades with the share of the tail that outlasts the notice.
    /// </summary>
    private static double ValueOfHolding(ResidualTable ahead, double notice)
    {
        double Excess(double age) => Math.Exp(ahead.At(age).LogSurvival) * ahead.At(age).Mean;
        var share = Math.Min(1, Excess(notice) / Excess(ahead.Fresh.Mean));

        // A short visit with a very long turnover has no spread that the table can show.
        return ahead.Fresh.Variance > 0 && share > 0 ? share * share * ahead.ExpectedRise / Math.Sqrt(ahead.Fresh.Variance) : 0;
    }

    /// <summary>
    /// Inverts the rule's own approximation, so that with nothing to learn it gives exactly the fixed schedule.
    /// </summary>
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
}
