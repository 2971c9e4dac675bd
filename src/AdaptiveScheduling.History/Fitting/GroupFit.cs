using AdaptiveScheduling.ServiceTimes;

namespace AdaptiveScheduling.History.Fitting;

/// <summary>A service time in minutes, in the form that the other routes take.</summary>
/// <param name="Mean">The mean duration.</param>
/// <param name="Scv">Variance ÷ mean².</param>
/// <param name="Family">The shape.</param>
public sealed record FittedServiceTime(double Mean, double Scv, ServiceTimeFamily Family)
{
    internal static FittedServiceTime Of(ServiceTime serviceTime) =>
        new(serviceTime.Mean, serviceTime.Scv, serviceTime.Family!.Value);
}

/// <summary>How well the member of a family with the log's mean and SCV matches the log.</summary>
/// <param name="Family">The family.</param>
/// <param name="KsDistance">The Kolmogorov-Smirnov distance, from 0 to 1. Smaller is better.</param>
/// <param name="Plausible">Whether the distance is within ksThreshold.</param>
/// <param name="P95">The family's 95th percentile in minutes, to set against the log's.</param>
/// <param name="ExpectedCounts">The fitted curve: the count that it expects in each bin of the histogram.</param>
public sealed record FamilyFit(
    ServiceTimeFamily Family, double KsDistance, bool Plausible, double P95, IReadOnlyList<double> ExpectedCounts);

/// <summary>The durations of one group, or of the whole log. Times are in minutes.</summary>
public sealed record GroupFit
{
    /// <summary>The group's label as the file has it, or "overall".</summary>
    public required string Name { get; init; }

    /// <summary>The number of visits.</summary>
    public required int Count { get; init; }

    /// <summary>The mean duration.</summary>
    public required double Mean { get; init; }

    /// <summary>The mean's standard error. Null for one visit.</summary>
    public required double? MeanStandardError { get; init; }

    /// <summary>The mean's 95% confidence interval.</summary>
    public required Interval? MeanInterval { get; init; }

    /// <summary>Variance ÷ mean². Null for one visit.</summary>
    public required double? Scv { get; init; }

    /// <summary>The SCV's standard error. Null where the visits are too few or too alike.</summary>
    public required double? ScvStandardError { get; init; }

    /// <summary>The SCV's 95% confidence interval.</summary>
    public required Interval? ScvInterval { get; init; }

    /// <summary>The median duration.</summary>
    public required double Median { get; init; }

    /// <summary>The 95th percentile.</summary>
    public required double P95 { get; init; }

    /// <summary>Whether there are too few visits to trust these figures: under 30.</summary>
    public required bool TooSmall { get; init; }

    /// <summary>The mean, the SCV and the family that fits best, ready to send to the other routes.</summary>
    public required FittedServiceTime ServiceTime { get; init; }

    /// <summary>The distance that chance alone exceeds in at most one log in twenty of this size.</summary>
    public required double KsThreshold { get; init; }

    /// <summary>The fit of each family, the best first.</summary>
    public required IReadOnlyList<FamilyFit> Families { get; init; }

    /// <summary>The durations, counted in bins.</summary>
    public required Histogram Histogram { get; init; }

    /// <summary>The suspicious durations. They are part of every figure here.</summary>
    public required Outliers Outliers { get; init; }

    /// <summary>Reasons to take care with these figures.</summary>
    public required IReadOnlyList<string> Warnings { get; init; }

    /// <summary>The same, each with a code and its values.</summary>
    public required IReadOnlyList<NoteDetail> WarningDetails { get; init; }
}
