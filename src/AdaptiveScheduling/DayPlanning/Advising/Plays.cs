using AdaptiveScheduling.DayPlanning.Outlooks;
using AdaptiveScheduling.DayPlanning.Playing;

namespace AdaptiveScheduling.DayPlanning.Advising;

/// <summary>How often a day is played for a forecast. Calls and moves do not depend on it.</summary>
internal static class Plays
{
    // The share of starts beyond one end of a window is then good to 1.5, 3 and 4.5 points in a hundred.
    private const int Most = 400, Fewest = 100, FewestOfLargeDay = 48, LargeDay = 100;

    // The visits played in all: with these, the benchmarks' days keep to their budgets.
    private const int VisitsOfForecast = 2400, VisitsOfRoom = 1000;

    // Only a mean and a deviation are read from them.
    public const int FewestOfRoom = 16;

    public static int OfForecast(Setup setup) =>
        setup.Clients.Length == 0 ? 1
        : IsQuickToPlay(setup) ? Most
        : setup.Clients.Length > LargeDay ? FewestOfLargeDay
        : Math.Clamp(VisitsOfForecast / setup.Clients.Length, Fewest, Most);

    public static int OfRoom(Setup setup) => Math.Clamp(VisitsOfRoom / setup.Clients.Length, FewestOfRoom, Most);

    /// <summary>
    /// In the units of a budget: each client brings a few reviews, which look at every server and at those ahead.
    /// </summary>
    public static double Work(Setup setup, int plays)
    {
        var (count, servers) = (setup.Clients.Length, setup.ServerCount);
        var withinNotice = count == 0 ? 0 : servers * setup.LongestNotice / setup.Clients.Average(client => client.Work);
        var ahead = Outlook.IsPlain(setup) ? 0 : Math.Min(count, withinNotice);
        return (double)plays * count * (servers * (500 + 150 * ahead) + 40 * count);
    }

    private static bool IsQuickToPlay(Setup setup) =>
        Outlook.IsPlain(setup) && setup.Clients.All(client => client.MovesLeft == 0);
}
