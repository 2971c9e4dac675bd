namespace AdaptiveScheduling.ServiceTimes;

/// <summary>
/// What becomes of a service during one grid cell, given that it is running when the cell starts. A finish inside the
/// cell is shared between its two ends so that its mean time is kept: 1 − q, q(1 − θ) and qθ.
/// </summary>
internal readonly record struct CellWeights(double Continues, double FinishesAtStart, double FinishesAtEnd)
{
    public static CellWeights Between(Tail start, Tail end, double step)
    {
        var continues = Math.Min(1, Math.Exp(end.LogSurvival - start.LogSurvival));
        var timeServed = start.MeanResidual - continues * end.MeanResidual;
        var atEnd = Math.Clamp(timeServed / step - continues, 0, 1 - continues);
        return new(continues, 1 - continues - atEnd, atEnd);
    }

    /// <summary>Under the constant hazard that has this mean residual.</summary>
    public static CellWeights Memoryless(double meanResidual, double step) =>
        Between(new(0, meanResidual), new(-step / meanResidual, meanResidual), step);
}
