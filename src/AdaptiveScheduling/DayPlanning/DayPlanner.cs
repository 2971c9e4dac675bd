using AdaptiveScheduling.DayPlanning.Advising;
using AdaptiveScheduling.DayPlanning.Outlooks;
using AdaptiveScheduling.DayPlanning.Records;

namespace AdaptiveScheduling.DayPlanning;

/// <summary>From a booking system's own records to whom to tell now, and when everyone will start.</summary>
public sealed class DayPlanner
{
    private readonly DayRecords _records;
    private readonly TeamPlan[] _teams;

    private DayPlanner(DayRecords records, WorkBudget budget)
    {
        var (duties, tables) = (Duty.OfAll(records), new ResidualTables(budget));
        _records = records;
        _teams = [.. Team.Of(records).Select(team => new TeamPlan(new(records, team, duties), tables, budget))];
    }

    private Day Day => _records.Day;

    private DayClock Clock => _records.Clock;

    /// <summary>Plans the rest of a day. The same records always give the same plan.</summary>
    /// <param name="day">The records.</param>
    /// <param name="budget">Bounds and cancels the work; none by default.</param>
    /// <exception cref="InvalidDayException">The records cannot be true.</exception>
    public static DayPlan Plan(Day day, WorkBudget? budget = null) => new DayPlanner(new(day), budget ?? new()).Plan();

    /// <summary>Refuses the records that <see cref="Plan(Day, WorkBudget?)"/> would, without planning.</summary>
    /// <param name="day">The records.</param>
    /// <exception cref="InvalidDayException">The records cannot be true.</exception>
    public static void Check(Day day) => _ = new DayRecords(day);

    private DayPlan Plan()
    {
        var lastFinish = _records.Entries.Max(entry => entry.Client.FinishedAt);
        var ends = Ends();
        var overtimes = Overtimes(ends.Length > 0 ? ends : [Clock.Minutes(lastFinish) ?? double.NegativeInfinity]);
        var askAgainAt = _teams.Min(team => team.AskAgainAt);
        return new(
            ClientPlans(),
            double.IsFinite(askAgainAt) ? Clock.At(askAgainAt) : null,
            ends.Length > 0 ? Clock.At(ends.Average()) : lastFinish,
            overtimes?.Average(),
            overtimes?.Average(overtime => overtime > 0 ? 1 : 0),
            AllAssumptions())
        {
            Servers = [.. _teams.SelectMany(team => team.Servers).OrderBy(server => server.Number).Select(server => server.Plan)],
            RoomFor = RoomFor(),
        };
    }

    private ClientPlan[] ClientPlans()
    {
        var plans = _teams.SelectMany(team => team.Clients).ToDictionary(plan => plan.Id);
        var tidied = _records.Entries.ToDictionary(entry => entry.Index, entry => entry.Client);
        return
        [
            .. Day.Clients
                .Select((client, index) => tidied.GetValueOrDefault(index, client))
                .Select(client => plans.GetValueOrDefault(client.Id) ?? WithoutForecast(client)),
        ];
    }

    private static ClientPlan WithoutForecast(DayClient client) =>
        new(client.Id, client.Status, client.Appointment, TellNow: false, Start: null);

    /// <summary>
    /// By run: the last end of all teams. Teams draw alike, so each is read from another run on to be independent.
    /// </summary>
    private double[] Ends()
    {
        double[][] byTeam = [.. _teams.Select(team => team.Ends).Where(ends => ends.Length > 0)];
        var runs = byTeam.Select(ends => ends.Length).DefaultIfEmpty().Max();
        double LastEnd(int run) => byTeam.Select((ends, team) => ends[(run + team) % ends.Length]).Max();
        return [.. Enumerable.Range(0, runs).Select(LastEnd)];
    }

    private double[]? Overtimes(double[] ends) =>
        Day.ClosesAt is { } closesAt ? Array.ConvertAll(ends, end => Math.Max(0, end - Clock.Minutes(closesAt))) : null;

    private int? RoomFor() => Day is { ClosesAt: not null, Usual: { Mean: <= Day.MaxMinutes } usual }
        ? Room.Of([.. _teams.Select(team => team.RoomFor(usual))], most: Limits.MaxDayClients - Day.Clients.Count)
        : null;

    private Assumption[] AllAssumptions() =>
    [
        .. _teams.SelectMany(team => team.Assumptions).Concat(_records.Assumptions).Concat(Assumptions.ClockDrift(Day))
            .OrderBy(assumption => assumption.Code),
    ];
}
