using AdaptiveScheduling.Api.Platform.Requests;
using AdaptiveScheduling.Simulation;

namespace AdaptiveScheduling.Api.Features.Simulations;

/// <summary>The outcome of the simulated days, in the unit of the mean.</summary>
/// <param name="Runs">The number of days.</param>
/// <param name="Seed">The seed that they came from.</param>
/// <param name="Cost">ω × idle time + (1 − ω) × (waiting + θ × delay) + γ × overtime.</param>
/// <param name="Idle">The servers' idle time, added up, from the opening until the last client starts or fails to come.</param>
/// <param name="Waiting">All clients' waiting, added up.</param>
/// <param name="Makespan">The time from the opening to the end of the last service.</param>
/// <param name="Overtime">From `closesAt` to the end of the last service; 0 without `closesAt`.</param>
/// <param name="Delay">
/// Time spent elsewhere, added up: from a client's booking, or from the opening if they had none, to their appointment.
/// </param>
/// <param name="Messages">The calls and moves sent in a day.</param>
/// <param name="Warnings">Each weight that counts in the cost, but that this policy cannot steer by.</param>
internal sealed record SimulationResponse(
    int Runs,
    long Seed,
    Simulated Cost,
    Simulated Idle,
    Simulated Waiting,
    Simulated Makespan,
    Simulated Overtime,
    Simulated Delay,
    Simulated Messages,
    string[] Warnings)
{
    public static SimulationResponse Of(SimulationOptions options, SimulationResult result) => new(
        options.Runs,
        options.Seed,
        Simulated.Of(result.Cost),
        Simulated.Of(result.Idle),
        Simulated.Of(result.Waiting),
        Simulated.Of(result.Makespan),
        Simulated.Of(result.Overtime),
        Simulated.Of(result.Delay),
        Simulated.Of(result.Messages),
        [.. Unheeded(options).Select(weight =>
            $"{weight} counts in the cost, but does not change the times of {ApiJson.Name(options.Policy.ToString())}.")]);

    private static IEnumerable<string> Unheeded(SimulationOptions options)
    {
        if (options.Conditions.OvertimeWeight > 0 && !SchedulingRule.SteersByOvertime(options.Policy))
        {
            yield return "overtimeWeight";
        }

        if (options.Conditions.DelayWeight > 0 && !SchedulingRule.SteersByDelay(options.Policy))
        {
            yield return "delayWeight";
        }
    }
}

/// <summary>A quantity over many days.</summary>
/// <param name="Mean">Its mean.</param>
/// <param name="StandardError">The standard error of that mean.</param>
/// <param name="P025">The value that one day in forty stays under.</param>
/// <param name="P50">The median.</param>
/// <param name="P975">The value that one day in forty exceeds.</param>
internal sealed record Simulated(double Mean, double StandardError, double P025, double P50, double P975)
{
    public static Simulated Of(Estimate estimate) =>
        new(estimate.Mean, estimate.StandardError, estimate.P025, estimate.P50, estimate.P975);
}
