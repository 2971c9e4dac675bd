namespace AdaptiveScheduling.Dynamic;

/// <summary>How far the rows of one sweep must reach.</summary>
/// <param name="BehindMean">The mean work queued behind the client in service.</param>
/// <param name="BehindVariance">Its variance.</param>
/// <param name="Deviations">The most standard deviations by which the best gap can exceed the mean work.</param>
/// <param name="Shared">How far longer queues will read this sweep's result.</param>
internal readonly record struct RowHorizon(double BehindMean, double BehindVariance, double Deviations, double Shared = 0)
{
    /// <summary>
    /// A gap t idles at least t − E(work), and Scarf's bound caps the least cost at √(ω(1 − ω)) deviations for any
    /// distribution, so no gap beyond √((1 − ω)/ω) deviations can be best. The rest is room for later clients' costs.
    /// </summary>
    public static double DeviationsFor(double idleWeight) => Math.Sqrt((1 - idleWeight) / idleWeight) + 1.5;

    public double LongestGap(AgeGrid grid, double meanResidual) =>
        BehindMean + meanResidual + Deviations * Math.Sqrt(BehindVariance + Math.Pow(grid.Service.SpreadGiven(meanResidual), 2));

    /// <summary>The length of a zone's rows, in whole blocks; a double, as it may be past any array's size.</summary>
    public double Cells(AgeGrid grid, AgeGrid.Zone zone, double step) =>
        SweepKernel.Block
        * Math.Ceiling((Math.Max(Shared, LongestGap(grid, zone.LongestResidual)) / step + 4) / SweepKernel.Block);
}
