namespace AdaptiveScheduling.Api.Tests.Platform.Work;

/// <summary>The service in a process of its own, with the default limits and a heap of 512 MB.</summary>
public sealed class SmallHeap : IAsyncLifetime, IDisposable
{
    private Child? _service;

    public HttpClient Http { get; } = new() { Timeout = TimeSpan.FromMinutes(5) };

    public async Task InitializeAsync()
    {
        // The shared table is small, so the heap is cut by the rest of a default table's 53 MB.
        _service = new(
            "AdaptiveScheduling.Api",
            [
                "--urls",
                "http://127.0.0.1:0",
                $"--AdaptiveScheduling:TablePath={SharedService.TablePath}",
                "--AdaptiveScheduling:TimeoutSeconds=240",
            ],
            ("DOTNET_GCHeapHardLimit", $"{(512 - 53) << 20:X}"));
        Http.BaseAddress = new((await _service.ReadUntilAsync("Now listening on")).Split(' ')[^1]);
    }

    public Task DisposeAsync() => Task.CompletedTask;

    public void Dispose()
    {
        Http.Dispose();
        _service?.Dispose();
    }
}

public class SmallHeapTests(SmallHeap heap) : IClassFixture<SmallHeap>
{
    private const string Identical = """ "idleWeight": 0.5, "serviceTime": { "mean": 20, "scv": 0.5 }, "clientCount": SIZE """;

    [Theory]
    [InlineData("policy", """ "idleWeight": 0.5, "clients": [LIST] """, 200)]
    [InlineData("next-appointment", Identical + """, "clientIndex": 999, "inSystem": 999""", 1000)]
    [InlineData("next-appointment", """ "idleWeight": 0.9, "clients": [LIST], "clientIndex": 60, "inSystem": 60""", 200)]
    [InlineData("comparison", """ "idleWeight": 0.5, "serviceTime": { "samples": [SAMPLES] }, "clientCount": 200""", 100_000)]
    [InlineData("comparison", Identical, 1000)]
    [InlineData("static-schedule", Identical, 1000)]
    [InlineData("static-schedule", Identical + """, "serverCount": 20""", 1000)]
    [InlineData("sequence", """ "idleWeight": 0.5, "clients": [LIST] """, 200)]
    [InlineData("day-plan", """ "idleWeight": 0.5, "noticeMinutes": 60, "clients": [DAY] """, 500)]
    [InlineData("simulation", """
        "idleWeight": 0.5, "serviceTime": { "mean": 20, "scv": 0.5 }, "clientCount": 15, "policy": "dynamic", "runs": SIZE
        """, 1_000_000)]
    public async Task The_largest_request_completes_and_the_next_size_up_is_refused(string route, string body, int size)
    {
        var largest = await PostAsync(route, body, size);
        var larger = await PostAsync(route, body, size + 1);

        Assert.True(largest.Status == HttpStatusCode.OK, largest.Status == HttpStatusCode.OK ? "" : largest.Text);
        larger.Problem(HttpStatusCode.BadRequest);
    }

    [Theory]
    [InlineData("next-appointment?clientIndex=999&inSystem=999&clientCount=", 1000)]
    [InlineData("policy?elapsed=5&clientCount=", 1000)]
    [InlineData("stationary-policy?maxInSystem=", 200)]
    public async Task So_it_is_with_queries(string start, int size)
    {
        using var largest = await heap.Http.GetAsync($"/v1/{start}{size}&scv=0.5&idleWeight=0.5");
        using var larger = await heap.Http.GetAsync($"/v1/{start}{size + 1}&scv=0.5&idleWeight=0.5");

        Assert.Equal((HttpStatusCode.OK, HttpStatusCode.BadRequest), (largest.StatusCode, larger.StatusCode));
    }

    [Theory]
    [InlineData("fit")]
    [InlineData("backtest")]
    public async Task So_it_is_with_logs(string route)
    {
        const int Limit = 100 << 20;
        var log = new MemoryStream(Limit + 1);
        using (var text = new StreamWriter(log, leaveOpen: true))
        {
            text.Write("Start,Minutes,Note\n");
            for (var row = 0; log.Length < Limit - 2000; row++)
            {
                text.Write($"{new DateTime(2001, 1, 1).AddMinutes(row * 36.0):s},{5 + row % 23},follow-up call\n");
            }
        }

        log.Write([.. Enumerable.Repeat((byte)'\n', Limit + 1 - (int)log.Length)]);
        Task<HttpResponseMessage> UploadAsync(int length) => heap.Http.SendAsync(new(HttpMethod.Post, $"/v1/history/{route}")
        {
            Content = new ByteArrayContent(log.GetBuffer(), 0, length),
            Headers = { ExpectContinue = true },
        });

        using var largest = await UploadAsync(Limit);
        using var larger = await UploadAsync(Limit + 1);

        Assert.InRange(new Answer(largest, await largest.Content.ReadAsStringAsync()).Ok().Number("rowsUsed"), 2.7e6, 3e6);
        Assert.Equal(HttpStatusCode.RequestEntityTooLarge, larger.StatusCode);
    }

    [Fact]
    public async Task Many_bodies_of_the_largest_size_at_once_are_taken_in_turn()
    {
        var body =
            """{ "idleWeight": 0.5, "clientCount": 1, "serviceTime": { "mean": 1, "scv": 1 }, "junk": ["""
            + string.Join(',', new int[4_190_000]) + "] }";

        var answers = await Task.WhenAll(Enumerable.Range(0, 8).Select(_ => SendAsync("comparison", body.PadRight(8 << 20))));

        Assert.All(answers, answer => answer.Error("junk"));
        (await SendAsync("comparison", body.PadRight((8 << 20) + 1))).Problem(HttpStatusCode.RequestEntityTooLarge);
    }

    private static string Items(int count, Func<int, string> item) => string.Join(',', Enumerable.Range(0, count).Select(item));

    private static string OwnTime(int client) =>
        $$""" "serviceTime": { "mean": {{10 + client / 10.0}}, "scv": 0.4, "family": "lognormal" } """;

    private Task<Answer> PostAsync(string route, string body, int size) => SendAsync(route, "{" + body
        .Replace("SIZE", $"{size}")
        .Replace("LIST", Items(size, client => $"{{ {OwnTime(client)} }}"))
        .Replace("DAY", Items(size, client => $$"""{ "id": "{{client}}", {{OwnTime(client)}} }"""))
        .Replace("SAMPLES", Items(size, sample => $"{5 * Math.Exp(2 * Math.Pow(Math.Sin(sample), 2))}")) + "}");

    private async Task<Answer> SendAsync(string route, string body)
    {
        var response = await heap.Http.PostAsync($"/v1/{route}", new StringContent(body, null, "application/json"));
        return new(response, await response.Content.ReadAsStringAsync());
    }
}
