using AdaptiveScheduling.DayPlanning;
using NodaTime;

namespace AdaptiveScheduling.Tests.DayPlanning;

/// <summary>Days whose times are minutes from nine o'clock.</summary>
public static class Clinic
{
    public static readonly Instant Nine = Instant.FromUtc(2026, 3, 9, 9, 0);
    public static readonly ServiceTime Visit = ServiceTime.FromMoments(15, 0.3);

    /// <summary>15 ± 7 minutes.</summary>
    public static readonly ServiceTime Usual = ServiceTime.FromMoments(15, 49.0 / 225);

    /// <summary>15 minutes, give or take a minute and a half, for days that are worked by hand.</summary>
    public static readonly ServiceTime Steady = ServiceTime.FromMoments(15, 0.01);

    public static Instant At(double minutes) => Nine + Duration.FromMinutes(minutes);

    public static double Minutes(this Instant? time) => time!.Value.Minutes();

    public static double Minutes(this Instant time) => (time - Nine).TotalMinutes;

    public static double ExpectedStart(this ClientPlan client) => Minutes(client.Start!.Expected);

    public static DayClient Client(
        string id,
        double? told = null,
        double? came = null,
        double? began = null,
        double? ended = null) =>
        new(id, Visit)
        {
            Appointment = Maybe(told),
            ArrivedAt = Maybe(came),
            StartedAt = Maybe(began),
            FinishedAt = Maybe(ended),
        };

    public static DayClient[] Untold(int count) => [.. Enumerable.Range(1, count).Select(number => Client($"u{number}"))];

    public static DayPlan Plan(double now, double? notice, params DayClient[] clients) =>
        DayPlanner.Plan(new(At(now), 0.5, clients) { NoticeMinutes = notice });

    /// <summary>A day that opens at nine, whose visits all take the given time, or else the usual.</summary>
    public static Day DayAt(double now, DayClient[] clients, ServiceTime? visit = null) =>
        new(At(now), 0.5, [.. clients.Select(client => client with { ServiceTime = visit ?? Usual })])
        {
            OpensAt = Nine,
            NoticeMinutes = 20,
            UsualServiceTime = visit ?? Usual,
        };

    public static DayPlan Plan(this Day day) => DayPlanner.Plan(day);

    public static DayServer[] Servers(params string[] ids) => [.. ids.Select(id => new DayServer(id))];

    public static DayServer Away(string id, double from, double to) => new(id) { Breaks = [new(At(from)) { To = At(to) }] };

    public static DayClient With(this DayClient client, string server) => client with { Server = server };

    public static Day Change(this Day day, string id, Func<DayClient, DayClient> change) =>
        day with { Clients = [.. day.Clients.Select(client => client.Id == id ? change(client) : client)] };

    /// <summary>The records once every call and move of the plan has been passed on.</summary>
    public static Day After(this Day day, DayPlan plan) =>
        day with { Clients = [.. day.Clients.Zip(plan.Clients, After)] };

    public static DayClient After(this DayClient client, ClientPlan plan) => !plan.TellNow ? client : client with
    {
        Appointment = plan.Appointment,
        BookedFor = client.BookedFor ?? plan.MovedFrom,
        TimesMoved = client.TimesMoved + (plan.MovedFrom is null ? 0 : 1),
    };

    public static string[] Flagged(this DayPlan plan, AssumptionCode code) =>
        [.. plan.Assumptions.Where(assumption => assumption.Code == code).Select(assumption => assumption.ClientId)];

    /// <summary>Those yet to start, by their expected start.</summary>
    public static string[] Order(this DayPlan plan) =>
        [.. plan.Clients.Where(client => client.Start is not null).OrderBy(ExpectedStart).Select(client => client.Id)];

    public static ClientPlan Of(this DayPlan plan, string id) => plan.Clients.Single(client => client.Id == id);

    public static string[] Told(this DayPlan plan) =>
        [.. plan.Clients.Where(client => client.TellNow).Select(client => client.Id)];

    private static Instant? Maybe(double? minutes) => minutes is { } known ? At(known) : null;
}
