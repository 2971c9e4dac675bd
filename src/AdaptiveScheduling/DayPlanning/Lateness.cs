using MathNet.Numerics.Distributions;

namespace AdaptiveScheduling.DayPlanning;

/// <summary>How many minutes after their appointment clients come. Negative is early.</summary>
public sealed class Lateness
{
    /// <summary>The largest lateness, earliness and standard deviation, in minutes: a day.</summary>
    public const double MaxMinutes = 24 * 60;

    // Finer than the 400 plays of a forecast can tell apart.
    private const int NormalPoints = 2000;

    private readonly double[] _sorted;

    private Lateness(double[] sorted) => (_sorted, Mean) = (sorted, sorted.Average());

    /// <summary>The mean.</summary>
    public double Mean { get; }

    internal double Least => _sorted[0];

    /// <summary>A normal distribution.</summary>
    /// <param name="mean">Within a day of zero.</param>
    /// <param name="standardDeviation">From zero to a day.</param>
    public static Lateness FromMoments(double mean, double standardDeviation)
    {
        Guard.InRange(mean, -MaxMinutes, MaxMinutes);
        Guard.InRange(standardDeviation, 0, MaxMinutes);
        var scores = Enumerable.Range(0, NormalPoints).Select(point => Normal.InvCDF(0, 1, (point + 0.5) / NormalPoints));
        return new([.. scores.Select(score => mean + standardDeviation * score)]);
    }

    /// <summary>Past values, each as likely as the others.</summary>
    /// <param name="samples">From 1 to 100,000, each within a day of zero.</param>
    public static Lateness FromSamples(IEnumerable<double> samples)
    {
        double[] sorted = [.. samples.Select(sample => Guard.InRange(sample, -MaxMinutes, MaxMinutes, nameof(samples))).Order()];
        Guard.InRange(sorted.Length, 1, Limits.MaxSamples, nameof(samples));
        return new(sorted);
    }

    /// <summary>The share of clients who are later than this.</summary>
    internal double ShareBeyond(double minutes) => 1 - (double)CountUpTo(minutes) / _sorted.Length;

    internal double Quantile(double probability) => _sorted[(int)(probability * _sorted.Length)];

    /// <summary>The quantile among those who are later than they are so far. Past the latest, they come at once.</summary>
    internal double QuantileBeyond(double soFar, double probability)
    {
        var passed = CountUpTo(soFar);
        return passed == _sorted.Length ? soFar : _sorted[passed + (int)(probability * (_sorted.Length - passed))];
    }

    private int CountUpTo(double minutes)
    {
        int low = 0, high = _sorted.Length;
        while (low < high)
        {
            var middle = (low + high) / 2;
            (low, high) = _sorted[middle] <= minutes ? (middle + 1, high) : (low, middle);
        }

        return low;
    }
}
