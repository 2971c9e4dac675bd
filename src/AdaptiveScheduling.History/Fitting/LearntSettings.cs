using System.Text.Json.Serialization;
using AdaptiveScheduling.DayPlanning;

namespace AdaptiveScheduling.History.Fitting;

/// <summary>How late clients come, as a day plan takes it.</summary>
/// <param name="Mean">The mean, in minutes. Negative is early.</param>
/// <param name="StandardDeviation">The standard deviation.</param>
public sealed record LearntLateness(double Mean, double StandardDeviation);

/// <summary>Members of a day plan, to send as they are. What the log does not show is left out.</summary>
public sealed record LearntSettings
{
    /// <summary>The usual visit.</summary>
    public required FittedServiceTime ServiceTime { get; init; }

    /// <summary>The time between visits.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public double? TurnoverMinutes { get; init; }

    /// <summary>How late clients come.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public LearntLateness? Lateness { get; init; }

    /// <summary>The rate of walk-ins, if there are any. A day plan takes it only with closesAt.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public double? WalkInsPerHour { get; init; }

    internal static LearntSettings Of(LogFit fit) => new()
    {
        ServiceTime = fit.Overall.ServiceTime,
        TurnoverMinutes = fit.Turnover?.Minutes is <= Day.MaxMinutes and var minutes ? minutes : null,
        Lateness = fit.Lateness is { } lateness ? new(lateness.Mean, lateness.StandardDeviation) : null,
        WalkInsPerHour = fit.WalkIns?.PerHour is > 0 and <= Day.MaxWalkInsPerHour and var rate ? rate : null,
    };
}
