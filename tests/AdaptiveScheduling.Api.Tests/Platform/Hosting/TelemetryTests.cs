using System.Collections.Concurrent;
using System.Text;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using OpenTelemetry.Metrics;
using OpenTelemetry.Trace;

namespace AdaptiveScheduling.Api.Tests.Platform.Hosting;

public class TelemetryTests
{
    private const string Ask = "/v1/next-appointment?idleWeight=0.5&clientCount=9&clientIndex=1&inSystem=1&scv=";

    [Fact]
    public void Nothing_is_exported_without_an_endpoint() =>
        Assert.Null(SharedService.Instance.Services.GetService<MeterProvider>());

    [Fact]
    public async Task Answers_are_counted_by_source_and_solves_are_timed()
    {
        await using var service = new Service(("TablePath", SharedService.TablePath));
        using var seen = new Measurements(service);

        foreach (var scv in new[] { "0.5", "0.6", "5" })
        {
            (await service.GetAsync(Ask + scv)).Ok();
        }

        Assert.Equal((2, 1), (seen.Count("scheduling.answers", "table"), seen.Count("scheduling.answers", "solver")));
        Assert.Equal(1, seen.Count("scheduling.work.duration", "/next-appointment"));
    }

    [Fact]
    public async Task A_collector_receives_metrics_and_traces()
    {
        ConcurrentQueue<string> received = [];
        var builder = WebApplication.CreateEmptyBuilder(new());
        builder.WebHost.UseKestrelCore().UseUrls("http://127.0.0.1:0");
        await using var collector = builder.Build();
        collector.Run(async (HttpContext context) =>
            received.Enqueue(
                context.Request.Path + await new StreamReader(context.Request.Body, Encoding.Latin1).ReadToEndAsync()));
        await collector.StartAsync();
        await using var service = new Service(
            ("/OTEL_EXPORTER_OTLP_ENDPOINT", collector.Urls.Single()), ("/OTEL_EXPORTER_OTLP_PROTOCOL", "http/protobuf"));

        (await service.GetAsync(Ask + "0.5")).Ok();
        service.Services.GetRequiredService<MeterProvider>().ForceFlush();
        service.Services.GetRequiredService<TracerProvider>().ForceFlush();

        Assert.Contains(received, body =>
            body.StartsWith("/v1/metrics", StringComparison.Ordinal) && body.Contains("scheduling.answers"));
        Assert.Contains(received, body =>
            body.StartsWith("/v1/traces", StringComparison.Ordinal) && body.Contains("compute /next-appointment"));
    }
}
