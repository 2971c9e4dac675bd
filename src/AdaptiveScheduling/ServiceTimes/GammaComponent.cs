namespace AdaptiveScheduling.ServiceTimes;

/// <summary>One weighted gamma distribution in a mixture.</summary>
internal readonly record struct GammaComponent(double Weight, double Shape, double Rate)
{
    private readonly UnitGamma _unit = new(Shape);
    private readonly double _logWeight = Math.Log(Weight);

    public double Mean => Shape / Rate;

    public double StandardDeviation { get; } = Math.Sqrt(Shape) / Rate;

    public static GammaComponent FromMoments(double weight, double mean, double variance) =>
        new(weight, mean * mean / variance, mean / variance);

    /// <summary>The tail, with the weight folded into its survival.</summary>
    public Tail WeightedTailAt(double age)
    {
        // Capped only to stay finite: the hazard has long reached its limit there.
        var (logSurvival, meanResidual) = _unit.TailAt(Math.Min(age, 1e200) * Rate);
        return new(_logWeight + logSurvival, meanResidual / Rate);
    }
}
