using AdaptiveScheduling.ServiceTimes;
using MathNet.Numerics.Statistics;

namespace AdaptiveScheduling.History.Fitting;

/// <summary>The mean and SCV of some durations, with the variance taken over n − 1.</summary>
internal sealed class Moments
{
    private readonly IReadOnlyList<double> durations;
    private readonly double variance;

    public Moments(IReadOnlyList<double> durations)
    {
        this.durations = durations;
        Mean = Estimate.MeanOf(durations);
        variance = durations.Count > 1 ? durations.Variance() : 0;
    }

    public Estimate Mean { get; }

    /// <summary>Null for a single duration.</summary>
    public double? Scv => durations.Count > 1 ? variance / (Mean.Value * Mean.Value) : null;

    public bool ScvIsOutOfRange => Scv is < Limits.MinScv or > Limits.MaxScv;

    /// <summary>
    /// The logarithm of the SCV, whose error is nearer to normal than the SCV's own, with its jackknife standard error.
    /// Null for fewer than three durations, or if leaving one out leaves no spread.
    /// </summary>
    public Estimate? LogScv()
    {
        var n = durations.Count;
        var leaveOneOut = new RunningStatistics();
        foreach (var duration in n > 2 ? durations : [])
        {
            var deviation = duration - Mean.Value;
            var mean = Mean.Value - deviation / (n - 1);
            var squares = (n - 1) * variance - deviation * deviation * n / (n - 1);
            leaveOneOut.Push(squares > 1e-12 * n * variance ? Math.Log(squares / (n - 2) / (mean * mean)) : double.NaN);
        }

        var error = Math.Sqrt((n - 1) * leaveOneOut.PopulationVariance);
        return double.IsFinite(error) ? new Estimate(Math.Log(Scv!.Value), error, n) : null;
    }

    /// <summary>The nearest service time that the solver accepts. Callers report <see cref="ScvIsOutOfRange"/>.</summary>
    /// <param name="family">Its shape.</param>
    /// <param name="whole">Lends its SCV to a single duration.</param>
    public ServiceTime ToServiceTime(ServiceTimeFamily family, Moments whole) =>
        ServiceTime.FromMoments(Mean.Value, Math.Clamp(Scv ?? whole.Scv!.Value, Limits.MinScv, Limits.MaxScv), family);

    public Note OutOfRangeWarning(string subject) =>
        (Scv < Limits.MinScv ? FitNotes.TooEven : FitNotes.TooUneven).With(subject, Scv, Limits.MinScv, Limits.MaxScv);
}
