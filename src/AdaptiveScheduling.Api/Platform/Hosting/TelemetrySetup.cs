using OpenTelemetry;
using OpenTelemetry.Logs;
using OpenTelemetry.Metrics;
using OpenTelemetry.Resources;
using OpenTelemetry.Trace;

namespace AdaptiveScheduling.Api.Platform.Hosting;

/// <summary>Exports telemetry as the standard <c>OTEL_</c> variables say, including those that the .NET SDK leaves out.</summary>
internal static class TelemetrySetup
{
    private const string Traces = "TRACES", Metrics = "METRICS", Logs = "LOGS";

    /// <summary>A signal is exported only if an endpoint names its collector.</summary>
    public static void AddTelemetry(this WebApplicationBuilder builder)
    {
        builder.Services.AddSingleton<Telemetry>();
        var configuration = builder.Configuration;
        var signals = Array.FindAll([Traces, Metrics, Logs], signal => IsExported(configuration, signal));
        if (signals.Length == 0)
        {
            return;
        }

        SetProtocols(configuration, signals);
        builder.Services.AddHostedService<ExportFailures>();

        // Detectors that come later win, so the variables outrank the default name.
        var telemetry = builder.Services.AddOpenTelemetry()
            .ConfigureResource(resource => resource.AddService("adaptive-scheduling").AddEnvironmentVariableDetector());
        if (signals.Contains(Metrics))
        {
            telemetry.WithMetrics(metrics => metrics.AddAspNetCoreInstrumentation().AddMeter(Telemetry.Name, "System.Runtime"));
        }

        if (signals.Contains(Traces))
        {
            telemetry.WithTracing(traces => traces.AddAspNetCoreInstrumentation().AddSource(Telemetry.Name));
        }

        if (!signals.Contains(Logs))
        {
            builder.Logging.AddFilter<OpenTelemetryLoggerProvider>(category: null, LogLevel.None);
        }

        telemetry.UseOtlpExporter();
    }

    private static bool IsExported(IConfiguration configuration, string signal) =>
        ExporterVariable(configuration, signal, "ENDPOINT") is not null
        && Variable(configuration, $"OTEL_{signal}_EXPORTER")?.ToLowerInvariant() != "none"
        && Variable(configuration, "OTEL_SDK_DISABLED")?.ToLowerInvariant() != "true";

    private static void SetProtocols(ConfigurationManager configuration, string[] signals)
    {
        foreach (var shared in signals.GroupBy(signal => ExporterVariable(configuration, signal, "ENDPOINT")))
        {
            var detected = new Lazy<string>(() => CollectorProtocol.Detect(shared.Key));
            foreach (var signal in shared)
            {
                configuration[$"OTEL_EXPORTER_OTLP_{signal}_PROTOCOL"] =
                    CollectorProtocol.Named(ExporterVariable(configuration, signal, "PROTOCOL")) ?? detected.Value;
            }
        }
    }

    private static string? ExporterVariable(IConfiguration configuration, string signal, string name) =>
        Variable(configuration, $"OTEL_EXPORTER_OTLP_{signal}_{name}") ?? Variable(configuration, $"OTEL_EXPORTER_OTLP_{name}");

    /// <summary>The specification counts an empty value as unset.</summary>
    private static string? Variable(IConfiguration configuration, string name) =>
        configuration[name]?.Trim() is { Length: > 0 } value ? value : null;
}
