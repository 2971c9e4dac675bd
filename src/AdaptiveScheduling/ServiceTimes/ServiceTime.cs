using MathNet.Numerics.RootFinding;

namespace AdaptiveScheduling.ServiceTimes;

/// <summary>The distribution of one service's duration. Immutable, and equal when built from equal inputs.</summary>
public abstract class ServiceTime : IEquatable<ServiceTime>
{
    private protected ServiceTime(double mean, double scv, ServiceTimeFamily? family)
    {
        Mean = mean;
        Scv = scv;
        Family = family;
    }

    /// <summary>The mean. Its unit is the unit of every time and cost computed from it.</summary>
    public double Mean { get; }

    /// <summary>The squared coefficient of variation: variance ÷ mean².</summary>
    public double Scv { get; }

    /// <summary>The standard deviation.</summary>
    public double StandardDeviation => Mean * Math.Sqrt(Scv);

    /// <summary>The family, or null if the distribution was made from samples.</summary>
    public ServiceTimeFamily? Family { get; }

    internal double Variance => Mean * Mean * Scv;

    /// <summary>The member of a family that has this mean and SCV.</summary>
    /// <param name="mean">The mean duration, from 10⁻⁶ to 10⁹ in any unit.</param>
    /// <param name="scv">Variance ÷ mean², from 0.01 to 10.</param>
    /// <param name="family">The shape.</param>
    public static ServiceTime FromMoments(double mean, double scv, ServiceTimeFamily family = ServiceTimeFamily.PhaseType)
    {
        Guard.InRange(mean, Limits.MinMean, Limits.MaxMean);
        Guard.InRange(scv, Limits.MinScv, Limits.MaxScv);
        return family switch
        {
            ServiceTimeFamily.PhaseType => new GammaMixture(mean, scv, family, PhaseTypeFit.Components(mean, scv)),
            ServiceTimeFamily.Gamma => new GammaMixture(
                mean, scv, family, [GammaComponent.FromMoments(1, mean, mean * mean * scv)]),
            ServiceTimeFamily.Lognormal => new Lognormal(mean, scv),
            ServiceTimeFamily.Weibull => new Weibull(mean, scv),
            _ => throw new ArgumentOutOfRangeException(nameof(family), family, "Not a family."),
        };
    }

    /// <summary>
    /// A smooth distribution with the mean, SCV (variance over n − 1) and shape of past durations. It has a tail beyond
    /// the longest, and smooths away the steps of durations that were logged in whole minutes.
    /// </summary>
    /// <param name="samples">From 2 to 100,000 durations above zero, with an SCV from 0.01 to 10.</param>
    public static ServiceTime FromSamples(IEnumerable<double> samples) => SampleSmoothing.Fit(samples);

    /// <summary>The chance that a service lasts longer than <paramref name="duration"/>.</summary>
    /// <param name="duration">Zero or more.</param>
    public double Survival(double duration) => TailAt(Guard.NotNegative(duration)).Survival;

    /// <summary>The expected remaining time of a service that has lasted <paramref name="elapsed"/> so far.</summary>
    /// <param name="elapsed">Zero or more.</param>
    public double MeanResidual(double elapsed) => TailAt(Guard.NotNegative(elapsed)).MeanResidual;

    /// <summary>The duration that a service stays under with the given chance.</summary>
    /// <param name="probability">From 0 up to, but not including, 1.</param>
    public double Quantile(double probability)
    {
        if (Guard.InRange(probability, 0, Math.BitDecrement(1.0)) == 0)
        {
            return 0;
        }

        double Excess(double logDuration) => TailAt(Math.Exp(logDuration)).LogSurvival - Math.Log(1 - probability);
        double low = Math.Log(Mean), high = low;
        for (; Excess(low) < 0; low -= 1)
        {
            high = low;
        }

        for (; Excess(high) > 0; high += 0.25)
        {
            low = high;
        }

        return Math.Exp(low == high ? low : Bisection.FindRoot(Excess, low, high, accuracy: 1e-9));
    }

    /// <inheritdoc/>
    public virtual bool Equals(ServiceTime? other) =>
        ReferenceEquals(this, other) || (Family is not null && (Family, Mean, Scv) == (other?.Family, other?.Mean, other?.Scv));

    /// <inheritdoc/>
    public sealed override bool Equals(object? obj) => Equals(obj as ServiceTime);

    /// <inheritdoc/>
    public sealed override int GetHashCode() => HashCode.Combine(Family, Mean, Scv);

    internal abstract Tail TailAt(double age);

    internal abstract double Draw(Random random);

    /// <summary>The span over which the density changes appreciably near an age. Grids take their step from it.</summary>
    internal virtual double DetailAt(double age, double meanResidual) =>
        Math.Min(StandardDeviation, Mean) * Math.Max(1, meanResidual / Mean);

    /// <summary>A generous standard deviation of what remains, at an age that has this mean residual.</summary>
    internal double SpreadGiven(double meanResidual) =>
        meanResidual > 1.001 * Mean ? Math.Max(StandardDeviation, 1.5 * meanResidual) : StandardDeviation;

    /// <summary>What remains of a service that has lasted this long.</summary>
    internal ServiceTime After(double elapsed) => elapsed == 0 ? this : Residual.Of(this, elapsed);
}
