using AdaptiveScheduling.Api.Platform.Work;
using Microsoft.Extensions.DependencyInjection;

namespace AdaptiveScheduling.Api.Tests.Platform.Work;

public class WorkQueueTests
{
    private const string Ask = "/v1/next-appointment?idleWeight=0.5&clientCount=9&clientIndex=1&inSystem=1&scv=";

    /// <summary>Minutes of work, for a service whose limit allows it.</summary>
    private const string Endless = """
        { "idleWeight": 0.5, "serviceTime": { "mean": 1, "scv": 0.5 }, "clientCount": 1000, "policy": "callAhead", "notice": 2, "runs": 1000000 }
        """;

    [Fact]
    public async Task With_the_queue_full_lookups_and_health_answer_and_the_overflow_is_told_to_retry()
    {
        await using var service = new Service(
            ("TablePath", SharedService.TablePath), ("MaxConcurrentWork", "1"), ("QueueLength", "1"));
        var (open, running) = Block(service);
        var queued = service.Services.GetRequiredService<WorkQueue>().RunAsync("test", _ => 0, default);

        var overflow = await service.GetAsync(Ask + "5");

        overflow.Problem(HttpStatusCode.TooManyRequests);
        Assert.NotNull(overflow.Response.Headers.RetryAfter);
        (await service.PostAsync("/v1/day-plan", Examples.Body("/v1/day-plan"))).Problem(HttpStatusCode.TooManyRequests);
        Assert.Equal("table", (await service.GetAsync(Ask + "0.5")).Ok().Text("source"));
        Assert.Equal(HttpStatusCode.OK, (await service.GetAsync("/health/ready")).Status);

        open.SetResult();
        await Task.WhenAll(running, queued);
        (await service.GetAsync(Ask + "5")).Ok();
    }

    [Fact]
    public async Task Identical_requests_that_overlap_are_solved_once_even_if_the_first_caller_leaves()
    {
        await using var service = new Service(("MaxConcurrentWork", "1"), ("CacheBytes", "0"));
        using var seen = new Measurements(service);
        using var hangUp = new CancellationTokenSource();
        var (open, _) = Block(service);
        var first = service.Http.GetAsync(Ask + "5", hangUp.Token);
        await Eventually.TrueAsync(() => seen.Count("scheduling.answers", "solver") == 1);
        Task<Answer>[] others = [.. Enumerable.Range(0, 5).Select(_ => service.GetAsync(Ask + "5"))];
        await Eventually.TrueAsync(() => seen.Count("scheduling.cache.hits") == 5);

        await hangUp.CancelAsync();
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => first);
        open.SetResult();

        Assert.All(await Task.WhenAll(others), answer => answer.Ok());
        Assert.Equal(1, seen.Count("scheduling.work.duration", "/next-appointment"));
    }

    [Fact]
    public async Task Work_stops_when_its_caller_hangs_up()
    {
        await using var service = new Service(("MaxWorkSeconds", "3600"), ("TimeoutSeconds", "3600"), ("MaxConcurrentWork", "2"));
        using var hangUp = new CancellationTokenSource();
        var call = service.Http.PostAsync("/v1/simulation", new StringContent(Endless, null, "application/json"), hangUp.Token);
        await Eventually.TrueAsync(() => service.Services.GetRequiredService<WorkQueue>().FreeCores == 1);

        await hangUp.CancelAsync();

        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => call);
        await Eventually.TrueAsync(() => service.Services.GetRequiredService<WorkQueue>().FreeCores == 2);
        Assert.DoesNotContain(service.Logs, line => line.Level >= Microsoft.Extensions.Logging.LogLevel.Error);
    }

    [Fact]
    public async Task Work_past_the_time_out_is_stopped_and_told_to_retry()
    {
        await using var service = new Service(("MaxWorkSeconds", "3600"), ("TimeoutSeconds", "0.2"));

        var answer = await service.PostAsync("/v1/simulation", Endless);

        answer.Problem(HttpStatusCode.ServiceUnavailable);
        Assert.NotNull(answer.Response.Headers.RetryAfter);
    }

    [Fact]
    public async Task The_cache_serves_repeats_and_keeps_no_more_than_its_bytes()
    {
        await using var service = new Service(("CacheBytes", "100000"));
        var cache = service.Services.GetRequiredService<AnswerCache>();
        var computed = 0;
        byte[] Compute(WorkBudget budget)
        {
            computed++;
            return new byte[20_000];
        }

        Task AskAsync(int question) => cache.GetAsync("test", question, Compute, default);

        await AskAsync(0);
        await AskAsync(0);
        Assert.Equal(1, computed);

        foreach (var question in Enumerable.Range(0, 20).Concat(Enumerable.Range(0, 20)))
        {
            await AskAsync(question);
        }

        Assert.InRange(computed, 36, 40);
    }

    private static (TaskCompletionSource Open, Task Running) Block(Service service)
    {
        var open = new TaskCompletionSource();
        return (
            open,
            service
                .Services.GetRequiredService<WorkQueue>()
                .RunAsync("test", _ => open.Task.Wait(TimeSpan.FromMinutes(2)), default));
    }
}
