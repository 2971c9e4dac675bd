using System.Buffers;
using System.Net.ServerSentEvents;
using System.Text.Json;
using AdaptiveScheduling.Api.Features.Desks.Guarding;
using AdaptiveScheduling.Api.Features.Desks.Responses;
using AdaptiveScheduling.Api.Platform.Requests;
using AdaptiveScheduling.Desks.Days;
using AdaptiveScheduling.Desks.Keeping;
using AdaptiveScheduling.Desks.Showing;
using NodaTime;

namespace AdaptiveScheduling.Api.Features.Desks;

/// <summary>
/// Writes a day as server-sent events. Each holds the whole view, so a reader who reconnects has missed nothing.
/// </summary>
internal sealed class DayStreams(DayWatcher watcher, Allowances allowances, IHostApplicationLifetime lifetime, TimeProvider clock)
{
    public static string Describe(string eventType, string sameAs) =>
        $"Server-sent events. A `{eventType}` event holds the answer of {sameAs}: at once, on every change, and each minute. "
        + "A `clock` event, `{ now }`, fills 15 seconds of silence. When the stream ends, open it again.";

    /// <summary>Ends when the token is replaced, the desk erased, the store lost or the service stopped.</summary>
    public async Task WriteAsync(
        HttpContext context, Pass pass, Watch watch, string eventType, Func<DayView, Instant, object> show)
    {
        new Query(context.Request, []).Errors.ThrowIfAny();
        context.Response.ContentType = DeskDocs.StreamType;
        if (HttpMethods.IsHead(context.Request.Method))
        {
            return;
        }

        // nginx would otherwise hold events back until its buffer is full.
        context.Response.Headers["X-Accel-Buffering"] = "no";
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(context.RequestAborted, lifetime.ApplicationStopping);
        var events = watcher.WatchAsync(watch, stop.Token)
            .TakeWhile(view => view is null || pass.Token?.Opens(view.Desk) != false)
            .Select(view => view is null ? Heartbeat(pass) : new(show(view, clock.Now()), eventType));
        allowances.OpenStream(pass.Token);
        try
        {
            await SseFormatter.WriteAsync(events, context.Response.Body, WriteJson, stop.Token);
        }
        catch (Exception error)
            when (error is OperationCanceledException || (error is RefusedException && context.Response.HasStarted))
        {
            // The reader opens the stream again, and is told why then.
        }
        finally
        {
            allowances.CloseStream(pass.Token);
        }
    }

    private static void WriteJson(SseItem<object> item, IBufferWriter<byte> output) =>
        output.Write(JsonSerializer.SerializeToUtf8Bytes(item.Data, DeskJson.Options));

    private SseItem<object> Heartbeat(Pass pass) =>
        new(new Clock(clock.Now().InZone(pass.Desk.Profile.Zone).ToDateTimeOffset()), "clock");

    private sealed record Clock(DateTimeOffset Now);
}
