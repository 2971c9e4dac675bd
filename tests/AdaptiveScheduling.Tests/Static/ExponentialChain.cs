namespace AdaptiveScheduling.Tests.Static;

/// <summary>
/// A fixed schedule's expectations for exponential visits of mean 1, from the Markov chain of the number present. It
/// integrates the chain's forward equations by the midpoint rule, and shares nothing with the solvers.
/// </summary>
internal sealed class ExponentialChain
{
    private const double LongestStep = 0.002;
    private const double TimeToEmpty = 60;

    private readonly Conditions _conditions;
    private double[] _present;
    private double _now;

    public ExponentialChain(double[] times, Conditions conditions)
    {
        _conditions = conditions;
        _present = [1, .. new double[times.Length]];
        foreach (var (client, time) in times.Index())
        {
            RunUntil(time, toCome: times.Length - client);
            Arrive();
        }

        RunUntil(_now + TimeToEmpty, toCome: 0);
    }

    public double Idle { get; private set; }

    public double Waiting { get; private set; }

    public double Overtime { get; private set; }

    public double Cost(double idleWeight) =>
        idleWeight * Idle + (1 - idleWeight) * Waiting + _conditions.OvertimeWeight * Overtime;

    private void Arrive()
    {
        var absent = _conditions.NoShowProbability;
        _present =
            [.. _present.Select((chance, count) => absent * chance + (count > 0 ? (1 - absent) * _present[count - 1] : 0))];
    }

    private void RunUntil(double end, int toCome)
    {
        if (_now < _conditions.ClosesAt && _conditions.ClosesAt < end)
        {
            RunUntil(_conditions.ClosesAt.Value, toCome);
        }

        var steps = Math.Ceiling((end - _now) / LongestStep);
        for (var done = 0; done < steps; done++)
        {
            var step = (end - _now) / steps;
            var middle = Moved(by: _present, step / 2);
            Accrue(middle, step, toCome);
            _present = Moved(by: middle, step);
        }

        _now = end;
    }

    private double[] Moved(double[] by, double step)
    {
        double[] moved = [.. _present];
        for (var count = 1; count < moved.Length; count++)
        {
            var flow = step * Math.Min(count, _conditions.ServerCount) * by[count];
            (moved[count], moved[count - 1]) = (moved[count] - flow, moved[count - 1] + flow);
        }

        return moved;
    }

    private void Accrue(double[] present, double step, int toCome)
    {
        for (var count = 0; count < present.Length; count++)
        {
            Idle += toCome > 0 ? step * present[count] * Math.Max(0, _conditions.ServerCount - count) : 0;
            Waiting += step * present[count] * Math.Max(0, count - _conditions.ServerCount);
        }

        var dayIsOver = present[0] * Math.Pow(_conditions.NoShowProbability, toCome);
        Overtime += _now >= _conditions.ClosesAt ? step * (1 - dayIsOver) : 0;
    }
}
