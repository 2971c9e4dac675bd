using System.Buffers;
using System.Text;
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
        var screen = new Screen(context, pass, eventType, show, clock, stop.Token);
        allowances.OpenStream(pass.Token);
        try
        {
            await watcher.WatchAsync(watch, screen, stop.Token);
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

    /// <summary>The framework's own formatter would keep a buffer the size of a day for as long as a stream is open.</summary>
    private sealed class Screen(
        HttpContext context,
        Pass pass,
        string eventType,
        Func<DayView, Instant, object> show,
        TimeProvider clock,
        CancellationToken stop) : IScreen
    {
        // Once the stream has begun, a token that was replaced can only end it.
        public Task ShowAsync(DayView view) => pass.Token?.Opens(view.Desk) == false
            ? throw (context.Response.HasStarted ? new OperationCanceledException() : DeskGate.Unauthorized(context))
            : WriteAsync(eventType, show(view, clock.Now()));

        public Task BeatAsync() =>
            WriteAsync("clock", new { Now = clock.Now().InZone(pass.Desk.Profile.Zone).ToDateTimeOffset() });

        // JSON that is not indented has no line breaks, so it is one data line.
        private async Task WriteAsync(string type, object data)
        {
            var body = context.Response.BodyWriter;
            Encoding.ASCII.GetBytes($"event: {type}\ndata: ", body);
            body.Write(JsonSerializer.SerializeToUtf8Bytes(data, DeskJson.Options));
            body.Write("\n\n"u8);
            await body.FlushAsync(stop);
        }
    }
}
