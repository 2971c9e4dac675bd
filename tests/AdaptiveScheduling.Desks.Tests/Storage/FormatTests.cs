namespace AdaptiveScheduling.Desks.Tests.Storage;

/// <summary>The frozen stores of format 1 must open whole in every later release.</summary>
public class FormatTests
{
    private static readonly string Folder = Repository.PathOf("tests/Compatibility/desks-format-1");

    [SkippableTheory, OnBothStores]
    public async Task A_store_of_format_1_opens_whole_and_carries_on(Store kind)
    {
        var recorded = JsonNode.Parse(await File.ReadAllTextAsync($"{Folder}/answers.json"))![$"{kind}"]!;
        await using var clinic = new Clinic(kind);
        await clinic.RestartAsync(() => Task.Run(() =>
        {
            Load(clinic.Store);
            clinic.Clock.SetUtcNow(recorded.Time("now"));
        }));
        var owner = new Caller(() => clinic.Service.Http, recorded.Text("deskToken"));
        var desk = new TestDesk(recorded.Text("id")!, owner, owner with { Token = recorded.Text("displayToken") }, Clinic.Date);

        AssertHolds(recorded["desk"], (await owner.GetAsync(desk.Path)).Ok());
        foreach (var day in recorded.All("days"))
        {
            AssertHolds(day, await (desk with { Date = day.Text("date")! }).DayAsync());
        }

        (await desk.Display.GetAsync("/v1/display")).Ok();
        AssertHolds(recorded["status"], (await (await desk.ClientAsync("moved")).GetAsync("/v1/status")).Ok());

        // Its events are still known when they come again, and can still be added up afresh.
        foreach (var sent in recorded.All("sent"))
        {
            AssertHolds(recorded.All("days")[0], (await owner.PostAsync($"{desk.DayPath}/events", sent)).Ok());
        }

        var undone = await desk.SayAsync("undone", more: new { eventId = "finished" });
        Assert.Equal(("09:02", null), (undone.Record("done").Clock("startedAt"), undone.Record("done").Text("finishedAt")));
        await clinic.JumpToAsync(recorded.Time("now").AddMinutes(1));
        Assert.Equal(
            recorded["undelivered"]!.AsArray().Select(id => $"{id}").Order(),
            clinic.Receiver.Taken.Select(each => each.Id).Order());
    }

    private static void Load(TestStore store)
    {
        if (store.Cluster is not { } cluster)
        {
            File.Copy($"{Folder}/sqlite.db", store.FilePath);
            return;
        }

        var empty = "--command=DROP SCHEMA public CASCADE; CREATE SCHEMA public";
        cluster.RunClient("psql", "--set=ON_ERROR_STOP=1", empty, $"--file={Folder}/postgres.sql", store.Database);
    }

    /// <summary>An answer may gain members.</summary>
    private static void AssertHolds(JsonNode? recorded, JsonNode? now)
    {
        switch (recorded)
        {
            case JsonObject members:
                members.ToList().ForEach(member => AssertHolds(member.Value, now?[member.Key]));
                break;
            case JsonArray items:
                Assert.Equal(items.Count, now?.AsArray().Count);
                items.Zip(now!.AsArray()).ToList().ForEach(pair => AssertHolds(pair.First, pair.Second));
                break;
            default:
                Assert.True(JsonNode.DeepEquals(recorded, now), $"{recorded?.GetPath()} was {recorded}, and is {now}.");
                break;
        }
    }
}
