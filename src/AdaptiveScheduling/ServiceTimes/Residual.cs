namespace AdaptiveScheduling.ServiceTimes;

/// <summary>
/// What remains of a service under way. Treating it as a client of its own makes any elapsed time exact, on a grid or not.
/// Its SCV is a generous estimate, good for sizing grids and for nothing else.
/// </summary>
internal sealed class Residual : ServiceTime
{
    private readonly ServiceTime _whole;
    private readonly double _elapsed;
    private readonly double _logSurvival;

    private Residual(ServiceTime whole, double elapsed, double mean, double logSurvival)
        : base(mean, Math.Pow(whole.SpreadGiven(mean) / mean, 2), family: null)
    {
        _whole = whole;
        _elapsed = elapsed;
        _logSurvival = logSurvival;
    }

    // Differences of logarithms this large lose their digits, but by then the hazard is constant to seven places.
    private bool IsMemoryless => _logSurvival < -1e7;

    public static Residual Of(ServiceTime whole, double elapsed)
    {
        var tail = whole.TailAt(elapsed);
        if (!(tail.MeanResidual <= 1e12 * whole.Mean))
        {
            throw new WorkLimitException(
                "After that elapsed time the service is expected to last another 10^12 means. Use a shorter elapsed time.");
        }

        return new(whole, elapsed, Math.Max(tail.MeanResidual, 1e-12 * whole.Mean), tail.LogSurvival);
    }

    internal override Tail TailAt(double age)
    {
        if (IsMemoryless)
        {
            return new(-age / Mean, Mean);
        }

        var tail = _whole.TailAt(_elapsed + age);
        return tail with { LogSurvival = Math.Min(0, tail.LogSurvival - _logSurvival) };
    }

    internal override double Draw(Random random) => Quantile(random.NextDouble());

    // The clients behind it keep the grid from growing as fast as the residual, and from shrinking far.
    internal override double DetailAt(double age, double meanResidual) =>
        Math.Max(
            Math.Min(
                _whole.DetailAt(_elapsed + age, Math.Max(meanResidual / 8, Math.Min(meanResidual, _whole.Mean))),
                Math.Max(Mean, meanResidual)),
            _whole.DetailAt(0, _whole.Mean) / 16);
}
