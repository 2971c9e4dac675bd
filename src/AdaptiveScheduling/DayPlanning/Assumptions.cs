using NodaTime;

namespace AdaptiveScheduling.DayPlanning;

/// <summary>Puts into words what a plan took for granted.</summary>
internal static class Assumptions
{
    public static IEnumerable<Assumption> Behind(Day day, Roster roster, Forecast forecast, ClientPlan[] plans)
    {
        foreach (var client in roster.Promised.Where(client => client.Appointment < day.Now))
        {
            yield return new(
                client.Id, AssumptionCode.ArrivingLate, $"{Lateness(day, client)} and assumed to arrive at any moment.");
        }

        foreach (var client in roster.Overdue)
        {
            yield return new(
                client.Id,
                AssumptionCode.NotComing,
                $"{Lateness(day, client)} and assumed not to come. Their own forecast is for walking in now.");
        }

        if (roster is { Serving: null, Waiting: [var first, ..], ServerFrom: 0 })
        {
            yield return new(first.Id, AssumptionCode.ServerResumes, "Nobody is in service, so assumed to start now.");
        }

        foreach (var client in day.Clients.Where(client => IsAheadOfNow(day, client)))
        {
            yield return new(client.Id, AssumptionCode.ClockDrift, "A timestamp just ahead of now was read as now.");
        }

        foreach (var plan in plans.Where(plan => plan.TellNow && plan.Appointment >= day.ClosesAt))
        {
            yield return new(
                plan.Id, AssumptionCode.AfterClosing, "Their time is at or after closing; the server is assumed to stay.");
        }

        foreach (var client in day.NoticeMinutes is null ? IdlyAwaited(roster, forecast) : [])
        {
            yield return new(
                client.Id,
                AssumptionCode.AwaitingPromise,
                "Nobody else is told until they arrive. Give a notice, even of 0 minutes, to fill the time before them.");
        }
    }

    /// <summary>The promised clients before whom the server will idle for as long as the next untold client would take.</summary>
    private static IEnumerable<DayClient> IdlyAwaited(Roster roster, Forecast forecast)
    {
        var (firstUntold, free) = (roster.FirstUntold, forecast.WalkInStarts.Average());
        for (var place = roster.Present; place < firstUntold && firstUntold < roster.Line.Length; place++)
        {
            if (forecast.MeanReadyAt[place] > free + roster.Services[firstUntold].Mean)
            {
                yield return roster.Line[place];
            }

            free = forecast.Starts[place].Average() + roster.Services[place].Mean;
        }
    }

    private static bool IsAheadOfNow(Day day, DayClient client) =>
        client.ArrivedAt > day.Now || client.StartedAt > day.Now || client.FinishedAt > day.Now;

    private static string Lateness(Day day, DayClient client) =>
        (day.Now - client.Appointment ?? Duration.Zero).TotalMinutes switch
        {
            < 1 => "Due now",
            var minutes => FormattableString.Invariant($"{minutes:0} min late"),
        };
}
