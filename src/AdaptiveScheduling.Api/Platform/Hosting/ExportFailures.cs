using System.Diagnostics.Tracing;

namespace AdaptiveScheduling.Api.Platform.Hosting;

/// <summary>Logs that telemetry is being lost, which the exporter tells only to its event source.</summary>
internal sealed partial class ExportFailures(ILogger<ExportFailures> logger, TimeProvider clock) : EventListener, IHostedService
{
    // The warning is exported too, and so fails in turn.
    private static readonly TimeSpan Pause = TimeSpan.FromMinutes(10);

    private DateTimeOffset _quietUntil = DateTimeOffset.MinValue;

    public Task StartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    protected override void OnEventSourceCreated(EventSource eventSource)
    {
        if (eventSource.Name == "OpenTelemetry-Exporter-OpenTelemetryProtocol")
        {
            EnableEvents(eventSource, EventLevel.Warning);
        }
    }

    // Only the event's name is logged: its text may quote an address with a password in it.
    protected override void OnEventWritten(EventWrittenEventArgs eventData)
    {
        if (clock.GetUtcNow() >= _quietUntil)
        {
            _quietUntil = clock.GetUtcNow() + Pause;
            LogLost(logger, eventData.EventName);
        }
    }

    [LoggerMessage(LogLevel.Warning, "Telemetry did not reach its collector ({Cause}). "
        + "Check OTEL_EXPORTER_OTLP_ENDPOINT, and set OTEL_EXPORTER_OTLP_PROTOCOL to grpc or http/protobuf.")]
    private static partial void LogLost(ILogger logger, string? cause);
}
