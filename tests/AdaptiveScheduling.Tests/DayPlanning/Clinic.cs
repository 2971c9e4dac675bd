using AdaptiveScheduling.DayPlanning;
using NodaTime;

namespace AdaptiveScheduling.Tests.DayPlanning;

/// <summary>Days whose times are minutes from nine o'clock.</summary>
public static class Clinic
{
    public static readonly Instant Nine = Instant.FromUtc(2026, 3, 9, 9, 0);
    public static readonly ServiceTime Visit = ServiceTime.FromMoments(15, 0.3);

    public static Instant At(double minutes) => Nine + Duration.FromMinutes(minutes);

    public static double Minutes(this Instant? time) => (time!.Value - Nine).TotalMinutes;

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

    public static ClientPlan Of(this DayPlan plan, string id) => plan.Clients.Single(client => client.Id == id);

    public static string[] Told(this DayPlan plan) =>
        [.. plan.Clients.Where(client => client.TellNow).Select(client => client.Id)];

    private static Instant? Maybe(double? minutes) => minutes is { } known ? At(known) : null;
}
