using System.Threading.RateLimiting;
using AdaptiveScheduling.Desks.Access;
using AdaptiveScheduling.Desks.Days;
using AdaptiveScheduling.Desks.Timers;

namespace AdaptiveScheduling.Api.Features.Desks.Guarding;

/// <summary>Counts each token's requests and open streams on this replica, and refuses at once what is over.</summary>
internal sealed class Allowances(DeskServiceSettings settings, DeskMetrics metrics) : IDisposable
{
    // A device that was offline sends all its taps at once.
    private const int BurstSeconds = 10;

    // A phone, a laptop and a relative, with connections that have not timed out yet.
    private const int MostStreamsPerClient = 20;

    private readonly Dictionary<string, int> _streams = [];
    private int _streamCount;

    private readonly PartitionedRateLimiter<string> _requests = PartitionedRateLimiter.Create<string, string>(caller =>
        RateLimitPartition.GetTokenBucketLimiter(caller, _ => new()
        {
            TokenLimit = BurstSeconds * settings.MaxRequestsPerSecond,
            TokensPerPeriod = settings.MaxRequestsPerSecond,
            ReplenishmentPeriod = TimeSpan.FromSeconds(1),
        }));

    public void CountRequest(string caller)
    {
        using var lease = _requests.AttemptAcquire(caller);
        if (!lease.IsAcquired)
        {
            throw new RefusedException(
                Refusal.TooManyRequests,
                $"A token may make {settings.MaxRequestsPerSecond} requests a second. The setting is MaxRequestsPerSecond.");
        }
    }

    /// <summary>Call <see cref="CloseStream"/> afterwards. An API key, which has no token, is held to the total alone.</summary>
    public void OpenStream(Token? token)
    {
        var caller = token?.Fingerprint ?? "";
        var most = token?.Kind switch
        {
            null => int.MaxValue,
            TokenKind.Status => Math.Min(MostStreamsPerClient, settings.MaxStreamsPerToken),
            _ => settings.MaxStreamsPerToken,
        };
        lock (_streams)
        {
            var own = _streams.GetValueOrDefault(caller);
            if (own >= most || _streamCount >= settings.MaxStreams)
            {
                throw new RefusedException(
                    Refusal.TooManyStreams,
                    own >= most
                        ? $"This token may have {most} streams open. Close one. The setting is MaxStreamsPerToken."
                        : $"The service has {settings.MaxStreams} streams open. The setting is MaxStreams.");
            }

            (_streams[caller], _streamCount) = (own + 1, _streamCount + 1);
        }

        metrics.Streams(1);
    }

    public void CloseStream(Token? token)
    {
        var caller = token?.Fingerprint ?? "";
        lock (_streams)
        {
            _streamCount--;
            if (--_streams[caller] == 0)
            {
                _streams.Remove(caller);
            }
        }

        metrics.Streams(-1);
    }

    public void Dispose() => _requests.Dispose();
}
