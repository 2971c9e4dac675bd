using System.Collections.Concurrent;
using System.Text;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Server.Kestrel.Core;
using Microsoft.Extensions.DependencyInjection;
using OpenTelemetry.Logs;
using OpenTelemetry.Metrics;
using OpenTelemetry.Trace;

namespace AdaptiveScheduling.Api.Tests.Platform.Hosting;

public class TelemetryExportTests
{
    private const string Endpoint = "OTEL_EXPORTER_OTLP_ENDPOINT=@";

    [Fact]
    public void Nothing_is_exported_without_an_endpoint() =>
        Assert.Null(SharedService.Instance.Services.GetService<MeterProvider>());

    [Theory]
    [InlineData(false, "")]
    [InlineData(false, "HTTP/Protobuf")]
    [InlineData(true, "")]
    [InlineData(true, "grpc")]
    public async Task A_collector_of_either_protocol_receives_metrics_and_traces(bool isGrpc, string protocol)
    {
        var received = await ExportAsync($"{Endpoint} OTEL_EXPORTER_OTLP_PROTOCOL={protocol}", isGrpc);

        Assert.Contains(received, each => each.Body.Contains("scheduling.answers"));
        Assert.Contains(received, each => each.Body.Contains("compute /next-appointment"));
    }

    [Theory]
    [InlineData(Endpoint, "/v1/logs /v1/metrics /v1/traces")]
    [InlineData($"{Endpoint} OTEL_TRACES_EXPORTER=none OTEL_LOGS_EXPORTER=", "/v1/logs /v1/metrics")]
    [InlineData($"{Endpoint} OTEL_METRICS_EXPORTER=NONE OTEL_LOGS_EXPORTER=none", "/v1/traces")]
    [InlineData($"{Endpoint} OTEL_SDK_DISABLED=true", "")]
    [InlineData("OTEL_EXPORTER_OTLP_METRICS_ENDPOINT=@/own", "/own")]
    public async Task The_variables_choose_the_signals(string variables, string paths) =>
        Assert.Equal(paths, string.Join(' ', (await ExportAsync(variables)).Select(each => each.Path).Distinct().Order()));

    [Theory]
    [InlineData("OTEL_SERVICE_NAME=", "adaptive-scheduling")]
    [InlineData("OTEL_SERVICE_NAME= OTEL_RESOURCE_ATTRIBUTES=service.name=by-attribute", "by-attribute")]
    [InlineData("OTEL_SERVICE_NAME=by-name OTEL_RESOURCE_ATTRIBUTES=service.name=by-attribute", "by-name")]
    public async Task The_variables_name_the_service(string variables, string name)
    {
        var received = await ExportAsync($"{Endpoint} {variables}");

        // Protobuf puts a few bytes of tags and lengths between a key and its value.
        Assert.NotEmpty(received);
        Assert.All(received, each => Assert.Matches($@"(?s)service\.name.{{2,12}}{name}", each.Body));
    }

    [Fact]
    public async Task A_failed_export_is_logged()
    {
        await using var collector = await StartCollectorAsync([], isGrpc: false);
        await using var service = Start($"{Endpoint} OTEL_EXPORTER_OTLP_PROTOCOL=grpc", collector);

        await AskAndFlushAsync(service);

        Assert.Contains(service.Logs, line => line.Text.Contains("did not reach its collector"));
    }

    private static async Task<(string Path, string Body)[]> ExportAsync(string variables, bool isGrpc = false)
    {
        ConcurrentQueue<(string, string)> received = [];
        await using var collector = await StartCollectorAsync(received, isGrpc);
        await using var service = Start(variables, collector);
        await AskAndFlushAsync(service);
        return [.. received];
    }

    /// <summary>The variables are NAME=VALUE with spaces between them, and @ for the collector's address.</summary>
    private static Service Start(string variables, WebApplication collector) => new(
        [.. variables.Replace("@", collector.Urls.Single()).Split(' ').Select(each => each.Split('=', 2)).Select(
            pair => ($"/{pair[0]}", pair[1]))]);

    private static async Task AskAndFlushAsync(Service service)
    {
        (await service.GetAsync("/v1/next-appointment?idleWeight=0.5&clientCount=9&clientIndex=1&inSystem=1&scv=0.5")).Ok();
        service.Services.GetService<MeterProvider>()?.ForceFlush();
        service.Services.GetService<TracerProvider>()?.ForceFlush();
        service.Services.GetService<LoggerProvider>()?.ForceFlush();
    }

    private static async Task<WebApplication> StartCollectorAsync(ConcurrentQueue<(string, string)> received, bool isGrpc)
    {
        var builder = WebApplication.CreateEmptyBuilder(new());
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel => kestrel.Listen(
            IPAddress.Loopback, 0, port => port.Protocols = isGrpc ? HttpProtocols.Http2 : HttpProtocols.Http1));
        var collector = builder.Build();
        collector.Run(async (HttpContext context) =>
        {
            using var body = new StreamReader(context.Request.Body, Encoding.Latin1);
            received.Enqueue((context.Request.Path, await body.ReadToEndAsync()));
            if (isGrpc)
            {
                (context.Response.ContentType, context.Response.Headers["grpc-status"]) = ("application/grpc", "0");
            }
        });
        await collector.StartAsync();
        return collector;
    }
}
