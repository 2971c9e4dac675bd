using System.Collections.Concurrent;

namespace AdaptiveScheduling.Desks.Tests.Processes;

/// <summary>
/// Callers who keep desks busy on the real clock. Each sends an event until it is answered, to each replica in turn. Visits
/// take under a second, so calls fall due all the time, with events and on the timer.
/// </summary>
public sealed class Traffic(TestStore store, TestReceiver receiver, params Replica[] replicas)
{
    private const int DeskCount = 4;
    private const int MostClients = 500;

    private readonly ConcurrentQueue<(string Desk, string EventId)> _answered = [];
    private volatile bool _isStopping;
    private Task _callers = Task.CompletedTask;

    public List<TestDesk> Desks { get; } = [];

    public ConcurrentQueue<Answer> Refusals { get; } = [];

    public static Replica NewReplica(TestStore store, TestReceiver receiver) => new(
    [
        store.Setting,
        ("AdaptiveScheduling:ApiKeys", Clinic.Key),
        ("AdaptiveScheduling:Webhook:Url", receiver.Url),
        ("AdaptiveScheduling:Webhook:Secret", TestReceiver.Secret),
    ]);

    /// <summary>These settings in a zone where it is about noon, so that no day ends during a test, and the date there.</summary>
    public static (string Date, JsonObject Settings) AboutNoon(object settings)
    {
        var now = DateTimeOffset.UtcNow;
        now = now.ToOffset(TimeSpan.FromHours(12 - now.Hour));
        var zone = new { timeZone = $"{now:zzz}", closesAt = (string?)null, roundToMinutes = (int?)null };
        return ($"{now:yyyy-MM-dd}", TestDesk.Merge(zone, settings));
    }

    public async Task StartAsync()
    {
        var (date, settings) = AboutNoon(new { noticeMinutes = 10, serviceTime = new { mean = 0.005, scv = 0.3 } });
        for (var count = 0; count < DeskCount; count++)
        {
            Desks.Add(await new Caller(() => replicas[0].Http, Key: Clinic.Key).MakeDeskAsync(autoTell: true, settings, date));
        }

        _callers = Task.WhenAll(Desks.Select(CallAsync));
    }

    /// <summary>Waits until this many more events have been answered.</summary>
    public async Task FlowAsync(int count)
    {
        var target = _answered.Count + count;
        await Eventually.TrueAsync(() => _answered.Count >= target || _callers.IsCompleted);
        Assert.False(_callers.IsCompleted, $"The callers stopped: {_callers.Exception}");
    }

    public Task StopAsync()
    {
        _isStopping = true;
        return _callers;
    }

    /// <summary>Every answered event is there, none twice, and every promise has one message, under one id.</summary>
    public async Task StopAndCheckAsync(Replica survivor)
    {
        await StopAsync();
        await Task.WhenAll(Desks.Select(desk => SendAsync(desk, "dayChanged", null, new { day = new { closed = true } })));
        await Eventually.TrueAsync(async () => await store.CountAsync("desk_messages WHERE send_at IS NOT NULL") == 0);
        foreach (var desk in Desks)
        {
            var day = await desk.Through(() => survivor.Http).DayAsync();
            var events = (await store.QueryAsync<string>($"SELECT content FROM desk_events WHERE desk_id = '{desk.Id}'"))
                .Select(content => JsonNode.Parse(content))
                .ToLookup(each => each.Text("by"));
            string[] answered = [.. _answered.Where(each => each.Desk == desk.Id).Select(each => each.EventId)];
            Assert.Equal(answered.Order(), events["desk"].Select(each => each.Text("id")).Order());
            Assert.All(
                events["desk"].Where(each => each.Text("clientId") is not null),
                each => Assert.NotNull(day.Record(each.Text("clientId")!)[MemberSetBy(each.Text("type")!)]));

            var promises = day["day"].All("clients")
                .Where(client => client["appointment"] is not null)
                .Select(client => (client.Text("id"), client.Text("appointment")))
                .ToList();
            Assert.NotEmpty(promises);
            Assert.Equal(promises.Count, events["service"].Count());
            var messages =
                receiver.Attempts.Where(each => each.Data.Text("desk") == desk.Id).DistinctBy(each => each.Id).ToList();
            Assert.Equal(
                promises.Order(), messages.Select(each => ((string?)each.ClientId, each.Data.Text("appointment"))).Order());
        }

        Assert.All(
            receiver.Attempts.GroupBy(each => each.Id), same => Assert.Single(same.DistinctBy(each => each.Body.ToJsonString())));
    }

    private static string MemberSetBy(string type) => type == "added" ? "id" : $"{type}At";

    // A client is seen only once their message has come, or their visit would overtake it.
    private async Task CallAsync(TestDesk desk)
    {
        List<string> expected = [];
        bool HasHeard(string id) => receiver.Taken.Any(each => each.ClientId == id && each.Data.Text("desk") == desk.Id);
        for (var number = 0; !_isStopping && number < MostClients; number++)
        {
            await SendAsync(desk, "added", $"c{number}");
            expected.Add($"c{number}");
            if (expected.Find(HasHeard) is { } id)
            {
                expected.Remove(id);
                await SendAsync(desk, "started", id);
                await SendAsync(desk, "finished", id);
            }
        }
    }

    private async Task SendAsync(TestDesk desk, string type, string? clientId, object? more = null)
    {
        var (id, turn) = ($"{type} {clientId}", _answered.Count);
        await Eventually.TrueAsync(async () =>
        {
            var replica = replicas[turn++ % replicas.Length];
            try
            {
                var answer = await desk.Through(() => replica.Http).TryAsync(type, clientId, TestDesk.Merge(new { id }, more));
                if (answer.Status == HttpStatusCode.ServiceUnavailable)
                {
                    Refusals.Enqueue(answer);
                    return false;
                }

                return answer.Ok() is not null;
            }
            catch (Exception error) when (error is HttpRequestException or IOException)
            {
                return false;
            }
        });
        _answered.Enqueue((desk.Id, id));
    }
}
