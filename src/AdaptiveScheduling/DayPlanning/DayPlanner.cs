using AdaptiveScheduling.DayPlanning.Advising;
using AdaptiveScheduling.DayPlanning.Driving;
using AdaptiveScheduling.DayPlanning.Outlooks;
using AdaptiveScheduling.DayPlanning.Records;
using AdaptiveScheduling.DayPlanning.Records.Reconstructing;
using NodaTime;

namespace AdaptiveScheduling.DayPlanning;

/// <summary>From a booking system's own records to whom to tell now, and when everyone will start.</summary>
public sealed class DayPlanner
{
    private readonly DayRecords _records;
    private readonly ResidualTables _tables;
    private readonly WorkBudget _budget;
    private readonly TeamDecision[] _decisions;

    private DayPlanner(DayRecords records, WorkBudget budget)
    {
        var duties = Duty.OfAll(records);
        (_records, _tables, _budget) = (records, new(budget), budget);
        _decisions = [.. Team.Of(records).Select(team => new TeamDecision(new(records, team, duties), _tables, budget))];
    }

    private TeamPlan[] Teams => field ??= Array.ConvertAll(_decisions, decision => new TeamPlan(decision, _tables, _budget));

    private Day Day => _records.Day;

    private DayClock Clock => _records.Clock;

    /// <summary>Plans the rest of a day. The same records always give the same plan.</summary>
    /// <param name="day">The records.</param>
    /// <param name="budget">Bounds and cancels the work; none by default.</param>
    /// <exception cref="InvalidDayException">The records cannot be true.</exception>
    public static DayPlan Plan(Day day, WorkBudget? budget = null) => Plan(day, PlanDepth.Whole, budget);

    /// <summary>Refuses the records that <see cref="Plan(Day, WorkBudget?)"/> would, without planning.</summary>
    /// <param name="day">The records.</param>
    /// <exception cref="InvalidDayException">The records cannot be true.</exception>
    public static void Check(Day day)
    {
        if (day.Travel is null)
        {
            _ = new DayRecords(day);
        }
        else
        {
            LiveRound.Check(day);
        }
    }

    /// <summary>A round is planned whole at any depth, since its windows and its order come from the forecast.</summary>
    /// <exception cref="InvalidDayException">The records cannot be true.</exception>
    internal static DayPlan Plan(Day day, PlanDepth depth, WorkBudget? budget = null) => day.Travel is null
        ? new DayPlanner(new(day), budget ?? new()).Plan(depth)
        : LiveRound.Plan(day, budget ?? new(), legs => Plan(legs, budget));

    private DayPlan Plan(PlanDepth depth)
    {
        var calls = Calls();
        var isEnough = depth == PlanDepth.Calls
            || (depth == PlanDepth.WholeUnlessCalls && calls.Clients.Any(client => client.TellNow));
        return isEnough ? calls : WithForecast(calls);
    }

    private DayPlan Calls()
    {
        var decided = _decisions.SelectMany(decision => decision.ToStart.Select(decision.PlanOf));
        var askAgainAt = Math.Min(_decisions.Min(decision => decision.AskAgainAt), NextWarningReview());
        return new(
            InListOrder(decided),
            double.IsFinite(askAgainAt) ? Clock.At(askAgainAt) : null,
            ExpectedEnd: null,
            ExpectedOvertimeMinutes: null,
            OvertimeProbability: null,
            ByCode([.. _records.Likeliest.Assumptions, .. Assumptions.ClockDrift(Day)]))
        {
            Pace = _records.Pace?.OfUsual,
            Caution = _records.Likeliest.Caution,
        };
    }

    private DayPlan WithForecast(DayPlan calls)
    {
        var (ends, lastFinish) = (Ends(), LastFinish());
        var overtimes = Overtimes(ends.Length > 0 ? ends : [Clock.Minutes(lastFinish) ?? double.NegativeInfinity]);
        return calls with
        {
            Clients = InListOrder(Teams.SelectMany(team => team.Clients)),
            ExpectedEnd = ends.Length > 0 ? Clock.At(ends.Average()) : lastFinish,
            ExpectedOvertimeMinutes = overtimes?.Average(),
            OvertimeProbability = overtimes?.Average(overtime => overtime > 0 ? 1 : 0),
            Assumptions = ByCode([.. Teams.SelectMany(team => team.Assumptions), .. calls.Assumptions]),
            Servers = [.. Teams.SelectMany(team => team.Servers).OrderBy(server => server.Number).Select(server => server.Plan)],
            RoomFor = RoomFor(),
        };
    }

    private static Assumption[] ByCode(Assumption[] assumptions) => [.. assumptions.OrderBy(assumption => assumption.Code)];

    /// <summary>Whoever has no part in a team's plan has the status that their records prove.</summary>
    private ClientPlan[] InListOrder(IEnumerable<ClientPlan> planned)
    {
        var plans = planned.ToDictionary(plan => plan.Id);
        var statuses = _records.Entries.ToDictionary(entry => entry.Index, entry => entry.RecordedStatus);
        ClientStatus StatusOf(DayClient client, int index) => client.Status == ClientStatus.Done
            ? ClientStatus.Done
            : statuses.GetValueOrDefault(Reconstruction.HostOf(Day, client) ?? index, client.Status);
        return
        [
            .. Day.Clients.Select((client, index) => plans.GetValueOrDefault(client.Id)
                ?? new(client.Id, StatusOf(client, index), client.Appointment, TellNow: false, Start: null)),
        ];
    }

    private Instant? LastFinish() => _records.Entries.Max(
        entry => entry.Client.FinishedAt ?? (entry.Visit?.Finish is { } likely ? Clock.At(likely.At) : null));

    /// <summary>Only a visit under way, or a server who keeps someone waiting, can make a delay grow unannounced.</summary>
    private double NextWarningReview() =>
        Day.WarnMinutes is not null
        && _records.Entries.Any(entry => entry.Status is ClientStatus.InService or ClientStatus.Waiting)
        && _records.Entries.Any(entry => entry is { IsToBeServed: true, Visit: null, Client.Appointment: not null })
            ? Warnings.ReviewMinutes
            : double.PositiveInfinity;

    /// <summary>
    /// By run: the last end of all teams. Teams draw alike, so each is read from another run on to be independent.
    /// </summary>
    private double[] Ends()
    {
        double[][] byTeam = [.. Teams.Select(team => team.Ends).Where(ends => ends.Length > 0)];
        var runs = byTeam.Select(ends => ends.Length).DefaultIfEmpty().Max();
        double LastEnd(int run) => byTeam.Select((ends, team) => ends[(run + team) % ends.Length]).Max();
        return [.. Enumerable.Range(0, runs).Select(LastEnd)];
    }

    private double[]? Overtimes(double[] ends) =>
        Day.ClosesAt is { } closesAt ? Array.ConvertAll(ends, end => Math.Max(0, end - Clock.Minutes(closesAt))) : null;

    private int? RoomFor() => Day is { ClosesAt: not null, Usual: { Mean: <= Day.MaxMinutes } usual }
        ? Room.Of([.. Teams.Select(team => team.RoomFor(usual))], most: Limits.MaxDayClients - Day.Clients.Count)
        : null;
}
