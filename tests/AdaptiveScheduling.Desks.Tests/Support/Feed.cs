using System.Net.ServerSentEvents;

namespace AdaptiveScheduling.Desks.Tests.Support;

/// <summary>An open stream of server-sent events. The time limits only turn a hang into a failure.</summary>
public sealed class Feed(HttpResponseMessage response, Stream body) : IDisposable
{
    private readonly IAsyncEnumerator<SseItem<string>> _events = SseParser.Create(body).EnumerateAsync().GetAsyncEnumerator();

    /// <summary>Null at the end of the stream.</summary>
    public async Task<SseItem<string>?> NextEventAsync() =>
        await _events.MoveNextAsync().AsTask().WaitAsync(TimeSpan.FromMinutes(1)) ? _events.Current : null;

    /// <summary>The next view for which this holds.</summary>
    public async Task<JsonNode> UntilAsync(Func<JsonNode, bool>? holds = null)
    {
        using var giveUp = new CancellationTokenSource(TimeSpan.FromMinutes(1));
        while (!giveUp.IsCancellationRequested && await NextEventAsync() is { } next)
        {
            if (next.EventType != "clock" && JsonNode.Parse(next.Data) is { } view && holds?.Invoke(view) != false)
            {
                return view;
            }
        }

        throw new InvalidOperationException("The stream never showed what was awaited.");
    }

    public void Dispose() => response.Dispose();
}
