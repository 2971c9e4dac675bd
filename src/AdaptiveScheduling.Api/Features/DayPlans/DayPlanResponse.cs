using AdaptiveScheduling.DayPlanning;
using NodaTime;

namespace AdaptiveScheduling.Api.Features.DayPlans;

/// <summary>What to do now, and how the rest of the day is expected to go.</summary>
/// <param name="Now">The moment that was planned from.</param>
/// <param name="Clients">In the order of the request.</param>
/// <param name="AskAgainAt">Ask again then, or when anything happens. Null when only an event can change the advice.</param>
/// <param name="ExpectedEnd">When the last service ends; null on a day without any.</param>
/// <param name="ExpectedOvertimeMinutes">The expected work after `closesAt`; null without it.</param>
/// <param name="OvertimeProbability">The chance of any; null without `closesAt`.</param>
/// <param name="Assumptions">What the plan took for granted where the records leave doubt.</param>
internal sealed record DayPlanResponse(
    DateTimeOffset Now,
    PlannedClient[] Clients,
    DateTimeOffset? AskAgainAt,
    DateTimeOffset? ExpectedEnd,
    double? ExpectedOvertimeMinutes,
    double? OvertimeProbability,
    PlanAssumption[] Assumptions)
{
    public static DayPlanResponse Of(Day day, DayPlan plan)
    {
        DateTimeOffset Local(Instant time) => time.InZone(day.Zone).ToDateTimeOffset();
        DateTimeOffset? LocalOrNull(Instant? time) => time is { } known ? Local(known) : null;
        var clients = plan.Clients.Select(client => new PlannedClient(
            client.Id,
            client.Status,
            LocalOrNull(client.Appointment),
            client.TellNow,
            LocalOrNull(client.Start?.Expected),
            client.Start is { } start ? new(Local(start.From), Local(start.To)) : null,
            client.Start?.ExpectedWaitMinutes));
        return new(
            Local(day.Now),
            [.. clients],
            LocalOrNull(plan.AskAgainAt),
            LocalOrNull(plan.ExpectedEnd),
            plan.ExpectedOvertimeMinutes,
            plan.OvertimeProbability,
            [.. plan.Assumptions.Select(each => new PlanAssumption(each.ClientId, each.Code, each.Message))]);
    }
}

/// <summary>One client's part of the plan. The forecasts are null for a client who has started or is absent.</summary>
/// <param name="Id">As in the request.</param>
/// <param name="Status">What the records say of this client.</param>
/// <param name="Appointment">
/// Their promised time, the time to tell them now, or else a forecast of it; null for a walk-in.
/// </param>
/// <param name="TellNow">If true, tell them `appointment` now, and send it back as their `appointment` from then on.</param>
/// <param name="ExpectedStart">When their service is expected to begin, if they come.</param>
/// <param name="StartWindow">The 10th to the 90th percentile of that start.</param>
/// <param name="ExpectedWaitMinutes">From their arrival, past or to come, to their start.</param>
internal sealed record PlannedClient(
    string Id,
    ClientStatus Status,
    DateTimeOffset? Appointment,
    bool TellNow,
    DateTimeOffset? ExpectedStart,
    StartWindow? StartWindow,
    double? ExpectedWaitMinutes);

/// <summary>A span that holds the start four times in five.</summary>
/// <param name="From">The 10th percentile.</param>
/// <param name="To">The 90th percentile.</param>
internal sealed record StartWindow(DateTimeOffset From, DateTimeOffset To);

/// <summary>Something that the plan took for granted.</summary>
/// <param name="ClientId">The client concerned.</param>
/// <param name="Code">The kind, for programs. Later versions may add kinds.</param>
/// <param name="Message">The same for people.</param>
internal sealed record PlanAssumption(string ClientId, AssumptionCode Code, string Message);
