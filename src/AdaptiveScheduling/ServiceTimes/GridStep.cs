namespace AdaptiveScheduling.ServiceTimes;

/// <summary>How fine a grid a service time needs. All steps of one problem are a common unit times a power of two.</summary>
/// <param name="Unit">The step of level 0.</param>
/// <param name="IdleWeight">ω. The higher it is, the more the shortest services decide the schedule.</param>
/// <param name="Refinement">1 in use; tests raise it to measure the error.</param>
internal readonly record struct GridStep(double Unit, double IdleWeight, double Refinement)
{
    private const double CellsPerDetail = 8;

    public static GridStep For(ServiceTime typical, double idleWeight, double refinement = 1) =>
        new(typical.DetailAt(0, typical.Mean) / (CellsPerDetail * refinement), idleWeight, refinement);

    public double Of(int level) => Math.ScaleB(Unit, level);

    public int LevelOf(double step) => (int)Math.Floor(Math.Log2(step / Unit) + 0.35);

    /// <summary>
    /// The level that the shape of the density asks for at an age. The best gap lies where about ω of the mass is left,
    /// so a tail's growing residual widens the step only well beyond that.
    /// </summary>
    public int LevelAt(ServiceTime service, double age, Tail tail)
    {
        var meanResidual = tail.Survival < 0.02 * IdleWeight ? tail.MeanResidual : Math.Min(tail.MeanResidual, service.Mean);
        return LevelOf(service.DetailAt(age, meanResidual) / (CellsPerDetail * Refinement));
    }

    /// <summary>
    /// The level at age zero: finer while the first cell would hide much of the mass that the decision turns on.
    /// </summary>
    public int FirstLevel(ServiceTime service, int mostHalvings)
    {
        var level = LevelAt(service, 0, new(0, service.Mean));
        var mostMass = Math.Min(0.15, 0.6 * (1 - IdleWeight));
        for (var floor = level - mostHalvings; level > floor && 1 - service.Survival(Of(level) * Refinement) > mostMass;)
        {
            level--;
        }

        return level;
    }
}
