using AdaptiveScheduling.DayPlanning.Outlooks;
using AdaptiveScheduling.DayPlanning.Playing;
using AdaptiveScheduling.ServiceTimes;

namespace AdaptiveScheduling.DayPlanning.Rules;

/// <summary>The level α at which each client is called, where only idle time and waiting count.</summary>
internal static class CallLevels
{
    // Long enough for the level in its middle to have settled.
    private const int UsualDay = 12;

    /// <summary>By client. A level belongs to a place in the whole day, so those who are done still count.</summary>
    /// <param name="setup">The day.</param>
    /// <param name="done">The work of those who are done.</param>
    /// <param name="turns">The other listed clients, in their likely order.</param>
    /// <param name="tables">Shared with the rest of the plan.</param>
    /// <param name="budget">Bounds and cancels the work.</param>
    public static Level[] For(Setup setup, ServiceTime[] done, int[] turns, ResidualTables tables, WorkBudget budget)
    {
        var clients = Array.ConvertAll(turns, client => setup.Clients[client]);
        var byTurn = setup.ServerCount == 1
            ? OfLoneServer(clients, done, setup.IdleWeight, tables, budget)
            : OfPooledServers(clients, done.Length, setup.IdleWeight, budget);
        var levels = new Level[setup.ListedCount];
        foreach (var (client, level) in turns.Zip(byTurn))
        {
            levels[client] = Stakes.WithNoShow(level, setup.IdleWeight, setup.Clients[client].NoShow);
        }

        return levels;
    }

    /// <summary>The level of one more client like this, in the midst of a day.</summary>
    public static Level InMidDay(Setup setup, Visitor visitor, int doneCount, ResidualTables tables, WorkBudget budget)
    {
        if (setup.ServerCount == 1)
        {
            return OfLoneServer([.. Enumerable.Repeat(visitor, UsualDay)], [], setup.IdleWeight, tables, budget)[UsualDay / 2];
        }

        // The day's own clients, so that the level already found for them serves.
        Visitor[] clients = setup.ListedCount > 0 ? setup.Clients[..setup.ListedCount] : [visitor];
        return PooledLevels.For(TypicalDay.Of(clients, doneCount + clients.Length, setup.IdleWeight), budget)(int.MaxValue);
    }

    private static Level[] OfLoneServer(
        Visitor[] clients, ServiceTime[] done, double idleWeight, ResidualTables tables, WorkBudget budget)
    {
        var whole = Problem.Of([.. done, .. clients.Select(client => client.Service.WithTurnover(client.Turnover))], idleWeight);
        var usualNotice = clients.CountBy(client => client.Notice).MaxBy(notice => notice.Value).Key;
        return LoneServerLevels.For(whole, done.Length, tables, usualNotice, budget);
    }

    private static Level[] OfPooledServers(Visitor[] clients, int doneCount, double idleWeight, WorkBudget budget)
    {
        var levelOf = PooledLevels.For(TypicalDay.Of(clients, doneCount + clients.Length, idleWeight), budget);
        return [.. Enumerable.Range(1, clients.Length).Select(turn => levelOf(clients.Length - turn))];
    }
}
