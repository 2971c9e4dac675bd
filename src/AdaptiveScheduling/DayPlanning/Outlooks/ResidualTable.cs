using AdaptiveScheduling.ServiceTimes;

namespace AdaptiveScheduling.DayPlanning.Outlooks;

/// <summary>A service time tabulated by age, for the many quick and rough reads of a simulated desk.</summary>
internal sealed class ResidualTable
{
    // Even in age / (age + mean): fine around the mean, and out to 127 means.
    public const int Nodes = 128;

    private readonly double[] _ages = new double[Nodes];
    private readonly Point[] _points = new Point[Nodes];
    private readonly double _mean;

    public ResidualTable(ServiceTime service)
    {
        _mean = service.Mean;
        var secondMoment = 0.0;
        for (var node = Nodes - 1; node >= 0; node--)
        {
            _ages[node] = _mean * node / (Nodes - node);
            var (logSurvival, mean) = service.TailAt(_ages[node]);
            if (node == Nodes - 1)
            {
                secondMoment = 2 * mean * mean;
            }
            else
            {
                // E R² is twice the area under the stop-loss function, which is cubic over a short cell and exponential over
                // a long one.
                var (width, drop) = (_ages[node + 1] - _ages[node], _points[node + 1].LogSurvival - logSurvival);
                var (survives, nextMean) = (Math.Exp(drop), _points[node + 1].Mean);
                var area = drop > -1
                    ? width * (mean + survives * nextMean) / 2 - width * width * (1 - survives) / 12
                    : mean * (mean - survives * nextMean);
                secondMoment = 2 * area + survives * secondMoment;
                ExpectedRise += Math.Exp(logSurvival) * (1 - survives) * Math.Max(0, (mean + nextMean) / 2 - _mean);
            }

            _points[node] = new(logSurvival, mean, Math.Max(0, secondMoment - mean * mean));
        }
    }

    /// <summary>
    /// By how much the expected remainder stands above the mean when a service ends; zero unless age is bad news.
    /// </summary>
    public double ExpectedRise { get; }

    public Point Fresh => _points[0];

    /// <summary>The same as equally likely draws, made when first asked for.</summary>
    public ResidualDraws Draws => field ??= new(this);

    public double AgeOf(int node) => _ages[node];

    /// <summary>The last node at or below an age.</summary>
    public int NodeAt(double age) => Math.Min(Nodes - 1, (int)(Nodes * age / (age + _mean)));

    public Point At(double age)
    {
        var node = NodeAt(age);
        if (node == Nodes - 1)
        {
            var last = _points[^1];
            return last with { LogSurvival = last.LogSurvival - (age - _ages[^1]) / Math.Max(last.Mean, 1e-12 * _mean) };
        }

        var (low, high, share) = (_points[node], _points[node + 1], (age - _ages[node]) / (_ages[node + 1] - _ages[node]));
        return new(
            low.LogSurvival + share * (high.LogSurvival - low.LogSurvival),
            low.Mean + share * (high.Mean - low.Mean),
            low.Variance + share * (high.Variance - low.Variance));
    }

    /// <summary>The age at which the logarithm of the survival function falls to this value.</summary>
    public double AgeAt(double logSurvival)
    {
        var node = 0;
        for (var stride = Nodes / 2; stride > 0; stride /= 2)
        {
            node += _points[node + stride].LogSurvival > logSurvival ? stride : 0;
        }

        var drop = _points[node].LogSurvival - logSurvival;
        return drop <= 0 ? 0
            : node == Nodes - 1 ? _ages[node] + drop * _points[node].Mean
            : _ages[node] + (_ages[node + 1] - _ages[node]) * drop / (_points[node].LogSurvival - _points[node + 1].LogSurvival);
    }

    /// <summary>What remains at an age, as the middles of equally likely slices, in rising order.</summary>
    public double[] Slices(double age, int count)
    {
        var (slices, logSurvival) = (new double[count], At(age).LogSurvival);
        for (var slice = 0; slice < count; slice++)
        {
            slices[slice] = Math.Max(0, AgeAt(logSurvival + Math.Log(1 - (slice + 0.5) / count)) - age);
        }

        // The last slice is open-ended, and its middle would understate a heavy tail.
        var lastBegins = Math.Max(age, AgeAt(logSurvival - Math.Log(count)));
        slices[^1] = lastBegins - age + At(lastBegins).Mean;
        return slices;
    }

    /// <summary>ln P(B &gt; age), and the mean and variance of what then remains.</summary>
    public readonly record struct Point(double LogSurvival, double Mean, double Variance);
}
