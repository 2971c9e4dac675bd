using System.Text.Json;
using AdaptiveScheduling.Api.Platform.Hosting;
using AdaptiveScheduling.Api.Platform.Requests;
using Microsoft.Extensions.Caching.Memory;

namespace AdaptiveScheduling.Api.Platform.Work;

/// <summary>
/// Computed answers, kept as the bytes that are sent so that the bound is in real bytes. Identical requests that
/// overlap share one computation, which stops when the last of their callers has hung up.
/// </summary>
internal sealed class AnswerCache(ServiceSettings settings, WorkQueue queue, Telemetry telemetry) : IDisposable
{
    // The key, the entry and the dictionary's node, generously.
    private const int BytesPerEntry = 600;

    private readonly MemoryCache _answers = new(
        new MemoryCacheOptions { SizeLimit = settings.CacheBytes, CompactionPercentage = 0.25 });
    private readonly Dictionary<(string Route, object Question), Flight> _flights = [];

    /// <summary>Answers with JSON.</summary>
    public async Task<IResult> JsonAsync<T>(HttpContext context, string route, object question, Func<WorkBudget, T> compute) =>
        Results.Bytes(
            await GetAsync(
                route,
                question,
                budget => JsonSerializer.SerializeToUtf8Bytes(compute(budget), ApiJson.Options),
                context.RequestAborted),
            ApiJson.ContentType);

    /// <summary>The answer to a question, which must be small and compare by value.</summary>
    public async Task<byte[]> GetAsync(
        string route, object question, Func<WorkBudget, byte[]> compute, CancellationToken callerGone)
    {
        var key = (route, question);
        Flight? flight;
        lock (_flights)
        {
            if (_answers.TryGetValue(key, out byte[]? answer) && answer is not null)
            {
                telemetry.CacheHit();
                return answer;
            }

            if (_flights.TryGetValue(key, out flight))
            {
                telemetry.CacheHit();
            }
            else
            {
                var abandoned = new CancellationTokenSource();
                _flights[key] = flight = new(
                    abandoned, queue.RunAsync(route, budget => Keep(key, compute(budget)), abandoned.Token));
            }

            flight.Callers++;
        }

        try
        {
            return await flight.Answer.WaitAsync(callerGone);
        }
        finally
        {
            Leave(key, flight);
        }
    }

    public void Dispose() => _answers.Dispose();

    private byte[] Keep(object key, byte[] answer) =>
        answer.Length > settings.CacheBytes / 4
            ? answer
            : _answers.Set(key, answer, new MemoryCacheEntryOptions { Size = answer.Length + BytesPerEntry });

    private void Leave((string, object) key, Flight flight)
    {
        lock (_flights)
        {
            if (--flight.Callers > 0)
            {
                return;
            }

            _flights.Remove(key);
        }

        flight.Abandoned.Cancel();
    }

    private sealed record Flight(CancellationTokenSource Abandoned, Task<byte[]> Answer)
    {
        public int Callers { get; set; }
    }
}
