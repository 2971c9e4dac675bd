using System.Diagnostics;
using System.Diagnostics.Metrics;

namespace AdaptiveScheduling.Api.Platform.Hosting;

/// <summary>The service's own metrics and spans. They hold counts and times, and nothing from a request.</summary>
internal sealed class Telemetry
{
    public const string Name = "AdaptiveScheduling";

    public static readonly ActivitySource Spans = new(Name);

    private readonly Counter<long> _answers, _cacheHits, _refusals;
    private readonly Histogram<double> _workSeconds;

    public Telemetry(IMeterFactory meters)
    {
        var meter = meters.Create(Name);
        _answers = meter.CreateCounter<long>(
            "scheduling.answers", description: "Next-appointment and policy answers, by source.");
        _cacheHits = meter.CreateCounter<long>("scheduling.cache.hits", description: "Answers that needed no work of their own.");
        _refusals = meter.CreateCounter<long>("scheduling.refusals", description: "Requests turned away, by reason.");
        _workSeconds = meter.CreateHistogram<double>(
            "scheduling.work.duration", "s", "The time that a computation took, by route.", tags: null,
            new() { HistogramBucketBoundaries = [0.001, 0.0025, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 5, 10, 30] });
    }

    public void Answered(bool fromTable) =>
        _answers.Add(1, new KeyValuePair<string, object?>("source", fromTable ? "table" : "solver"));

    public void CacheHit() => _cacheHits.Add(1);

    public void Refused(string reason) => _refusals.Add(1, new KeyValuePair<string, object?>("reason", reason));

    public void Worked(string route, TimeSpan time) =>
        _workSeconds.Record(time.TotalSeconds, new KeyValuePair<string, object?>("route", route));
}
