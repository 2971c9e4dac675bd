using AdaptiveScheduling.Numerics;

namespace AdaptiveScheduling.DayPlanning.Outlooks;

/// <summary>
/// When the server will have served a given line of clients. For one service this is exact. For more, the Lindley
/// recursion carries a mean and a variance, with a gamma shape that is bent towards the last service's own.
/// </summary>
internal struct FreeTime
{
    private double _origin, _mean, _variance, _age, _logSurvival, _noShow;
    private ResidualTable? _last;
    private bool _isOneService;

    public readonly double Mean => _origin + _mean;

    /// <summary>A server that has nothing to do from this time on.</summary>
    public static FreeTime Idle(double from) => new() { _origin = from };

    public static FreeTime Serving(ResidualTable service, double now, double age)
    {
        var rest = service.At(age);
        return new()
        {
            _origin = now,
            _mean = rest.Mean,
            _variance = rest.Variance,
            _age = age,
            _logSurvival = rest.LogSurvival,
            _last = service,
            _isOneService = true,
        };
    }

    public void Add(ResidualTable service, double readyAt, double noShow)
    {
        if (readyAt > _origin && _last is not null)
        {
            (_mean, _variance) = _isOneService
                ? ExactExcess(_last, readyAt - _origin)
                : GammaExcess.Of(_mean, _variance, readyAt - _origin);
        }

        var (mean, variance) = Work(service, noShow);
        (_isOneService, _last, _noShow) = (_last is null && noShow == 0, service, noShow);
        (_age, _logSurvival) = (0, service.Fresh.LogSurvival);
        (_origin, _mean, _variance) = (Math.Max(_origin, readyAt), _mean + mean, _variance + variance);
    }

    public void Delay(double time) => _origin += time;

    /// <summary>The time by which the server is free with the given chance.</summary>
    public readonly double Quantile(Level level)
    {
        if (_last is null)
        {
            return _origin;
        }

        if (_isOneService)
        {
            return _origin + Math.Max(0, _last.AgeAt(_logSurvival + level.LogMiss) - _age);
        }

        var (mean, variance) = Work(_last, _noShow);
        var exact = _last.AgeAt(_noShow == 0 ? level.LogMiss : level.LogMiss - Math.Log(1 - _noShow));
        var bend = variance == 0 ? 0 : variance / _variance * (exact - WilsonHilferty.Quantile(mean, variance, level.Score));
        return _origin + Math.Max(0, WilsonHilferty.Quantile(_mean, _variance, level.Score) + bend);
    }

    private static (double Mean, double Variance) Work(ResidualTable service, double noShow) =>
        (
            (1 - noShow) * service.Fresh.Mean,
            (1 - noShow) * (service.Fresh.Variance + noShow * service.Fresh.Mean * service.Fresh.Mean));

    private readonly (double Mean, double Variance) ExactExcess(ResidualTable service, double threshold)
    {
        var rest = service.At(_age + threshold);
        var chance = Math.Exp(rest.LogSurvival - _logSurvival);
        return (chance * rest.Mean, chance * (rest.Variance + (1 - chance) * rest.Mean * rest.Mean));
    }
}
