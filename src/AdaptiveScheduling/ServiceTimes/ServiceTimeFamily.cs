namespace AdaptiveScheduling.ServiceTimes;

/// <summary>The shape that a mean and an SCV are completed with.</summary>
public enum ServiceTimeFamily
{
    /// <summary>The paper's fit: a mixture of two Erlangs up to SCV 1, two exponentials with balanced means above.</summary>
    PhaseType,

    /// <summary>Lognormal: a heavy tail, common for consultations and surgery.</summary>
    Lognormal,

    /// <summary>Gamma.</summary>
    Gamma,

    /// <summary>Weibull.</summary>
    Weibull,
}
