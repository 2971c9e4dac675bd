using System.ComponentModel.DataAnnotations;
using AdaptiveScheduling.Api.Platform.Errors;
using AdaptiveScheduling.ServiceTimes;
using MathNet.Numerics.Statistics;

namespace AdaptiveScheduling.Api.Platform.Requests;

/// <summary>How long a service takes. Give `mean` with `scv` or `standardDeviation`, or else `samples` alone.</summary>
internal sealed class ServiceTimeRequest
{
    /// <summary>The mean duration. Its unit is the unit of the answer; the day plan takes minutes.</summary>
    [Range(Limits.MinMean, Limits.MaxMean)]
    public double? Mean { get; init; }

    /// <summary>The squared coefficient of variation: variance ÷ mean². It has no unit.</summary>
    [Range(Limits.MinScv, Limits.MaxScv)]
    public double? Scv { get; init; }

    /// <summary>The spread in the unit of the mean, from 0.1 to 3.16 means. An alternative to `scv`.</summary>
    [Range(0, double.MaxValue)]
    public double? StandardDeviation { get; init; }

    /// <summary>The shape of the distribution; `phaseType` by default.</summary>
    public ServiceTimeFamily? Family { get; init; }

    /// <summary>Past durations, each above zero. The model keeps their mean, SCV and shape.</summary>
    [Length(2, Limits.MaxSamples)]
    public double[]? Samples { get; init; }

    /// <summary>The distribution, or null with the reasons added to the errors.</summary>
    public ServiceTime? Check(string path, FieldErrors errors)
    {
        var fault = Samples is null ? MomentsFault() : SamplesFault(Samples);
        if (fault is not null)
        {
            errors.Add($"{path}.{fault.Field}", fault.Code, fault.Message);
            return null;
        }

        return Samples is null
            ? ServiceTime.FromMoments(Mean.GetValueOrDefault(), Scv ?? DeviationScv(), Family ?? ServiceTimeFamily.PhaseType)
            : ServiceTime.FromSamples(Samples);
    }

    // A deviation of exactly a tenth of the mean may square to a hair under the limit.
    private double DeviationScv()
    {
        var scv = Math.Pow(StandardDeviation / Mean ?? 0, 2);
        return Math.Abs(scv / Limits.MinScv - 1) < 1e-12 ? Limits.MinScv
            : Math.Abs(scv / Limits.MaxScv - 1) < 1e-12 ? Limits.MaxScv
            : scv;
    }

    private Fault? MomentsFault() => (Mean, Scv, StandardDeviation) switch
    {
        (null, _, _) => new(
            "mean",
            ErrorCodes.Required,
            $"Is required unless there are samples: {Allowed.Number(Limits.MinMean, Limits.MaxMean)}."),
        (_, null, null) => new(
            "scv",
            ErrorCodes.Required,
            $"Is required unless there is a standardDeviation: {Allowed.Number(Limits.MinScv, Limits.MaxScv)}."),
        (_, not null, not null) => new("standardDeviation", ErrorCodes.Conflict, "Give scv or standardDeviation, not both."),
        ({ } mean, null, _) when DeviationScv() is < Limits.MinScv or > Limits.MaxScv => new(
            "standardDeviation",
            ErrorCodes.OutOfRange,
            $"Must be {Allowed.Number(mean * Math.Sqrt(Limits.MinScv), mean * Math.Sqrt(Limits.MaxScv))} "
            + "at this mean: an SCV from 0.01 to 10."),
        _ => null,
    };

    private Fault? SamplesFault(double[] samples)
    {
        if ((Mean ?? Scv ?? StandardDeviation) is not null || Family is not null)
        {
            return new("samples", ErrorCodes.Conflict, "Give samples alone, without mean, scv, standardDeviation or family.");
        }

        if (Array.FindIndex(samples, sample => sample is <= 0 or > Limits.MaxTime) is >= 0 and var index)
        {
            return new(
                $"samples[{index}]",
                ErrorCodes.OutOfRange,
                $"Must be a duration above zero, and at most {Allowed.Plain(Limits.MaxTime)}.");
        }

        // Sorted as the library sorts them, so that both round alike at the limits.
        var (mean, variance) = ArrayStatistics.MeanVariance([.. samples.Order()]);
        var message = (mean, variance / (mean * mean)) switch
        {
            ( < Limits.MinMean or > Limits.MaxMean, _) => $"Their mean must be {Allowed.Number(Limits.MinMean, Limits.MaxMean)}.",
            (_, (< Limits.MinScv or > Limits.MaxScv) and var scv) =>
                $"Their SCV is {Allowed.Plain(scv)}, and must be {Allowed.Number(Limits.MinScv, Limits.MaxScv)}.",
            _ => null,
        };
        return message is null ? null : new("samples", ErrorCodes.OutOfRange, message);
    }

    private sealed record Fault(string Field, string Code, string Message);
}
