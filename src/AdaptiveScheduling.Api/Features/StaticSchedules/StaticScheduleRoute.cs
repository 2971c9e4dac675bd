using System.Text.Json.Serialization;
using AdaptiveScheduling.Api.Platform.Documentation;
using AdaptiveScheduling.Api.Platform.Work;
using AdaptiveScheduling.Static;

namespace AdaptiveScheduling.Api.Features.StaticSchedules;

/// <summary>The best fixed schedule, in the unit of the mean.</summary>
/// <param name="AppointmentTimes">From now, one per client who is not here yet.</param>
/// <param name="ExpectedCost">ω × idle time + (1 − ω) × waiting + γ × overtime.</param>
/// <param name="ExpectedIdle">The servers' idle time from now to the last appointment, added up.</param>
/// <param name="ExpectedWaiting">The sum of `expectedWaits`.</param>
/// <param name="ExpectedWaits">
/// One per client of the request. For those already here it is what remains of their wait. Staying away counts as no wait.
/// </param>
internal sealed record StaticScheduleResponse(
    double[] AppointmentTimes, double ExpectedCost, double ExpectedIdle, double ExpectedWaiting, double[] ExpectedWaits)
{
    /// <summary>With `closesAt`: from then to the end of the last visit.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public double? ExpectedOvertime { get; init; }

    /// <summary>With several servers: the standard error of `expectedCost`, as the figures are means over sampled days.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public double? CostStandardError { get; init; }

    public static StaticScheduleResponse Of(StaticSchedule best) =>
        new(best.AppointmentTimes, best.ExpectedCost, best.ExpectedIdle, best.ExpectedWaiting, best.ExpectedWaits)
        {
            ExpectedOvertime = best.ExpectedOvertime,
            CostStandardError = best.CostStandardError,
        };
}

internal static class StaticScheduleRoute
{
    public static void MapStaticSchedule(this IEndpointRouteBuilder routes) => routes
        .MapComputed<StaticScheduleRequest, StaticScheduleQuestion>(
            "/static-schedule",
            (asked, budget) =>
                StaticScheduleResponse.Of(StaticScheduler.OptimizeUnder(asked.Problem, asked.Conditions, asked.Start, budget)),
            """
            {
              "idleWeight": 0.5, "serviceTime": { "mean": 20, "scv": 0.5 }, "clientCount": 10,
              "serverCount": 2, "turnover": 3, "noShowProbability": 0.1, "closesAt": 150, "overtimeWeight": 1
            }
            """)
        .Describe<StaticScheduleResponse>(
            "postStaticSchedule",
            "Planning",
            "The best schedule that is fixed in advance",
            "For one server or several, on a fresh day or from a state under way. "
            + "With a `fixedTimes` for everyone it prices your own schedule.");
}
