namespace AdaptiveScheduling.ServiceTimes;

/// <summary>
/// What lies beyond an age: ln P(B &gt; age) and E(B − age | B &gt; age). Unlike the survival and stop-loss
/// functions, which they determine, neither underflows at a great age.
/// </summary>
internal readonly record struct Tail(double LogSurvival, double MeanResidual)
{
    public double Survival => Math.Exp(LogSurvival);

    /// <summary>E(B − age)⁺.</summary>
    public double StopLoss => Survival * MeanResidual;
}
