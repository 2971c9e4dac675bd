using System.Text;
using System.Text.RegularExpressions;

namespace AdaptiveScheduling.Web.Tests.Desk;

/// <summary>Days that release 1.0 saved in the browser or to a file.</summary>
public sealed class SavedDayTests(Stage stage) : DeskTest(stage)
{
    private const string DayKey = "adaptive-scheduling.day";

    private static readonly string Format1 = File.ReadAllText(Repository.PathOf("src/web/src/desk/day/format-1.json"));

    [SkippableFact]
    public async Task A_day_in_the_browser_opens_whole_once_its_owner_agrees()
    {
        SetClock("10:09");
        await OpenWithSavedAsync(Format1, Clinic);
        await ExpectAccessibleAsync();
        await Page.ClickEachAsync("See the saved day");
        await Expect(Page.GetByRole(AriaRole.Dialog)).ToContainTextAsync("names will now go to the service");
        await Page.ClickEachAsync("Send and open");
        await Expect(Region("The room").GetByRole(AriaRole.Listitem))
            .ToContainTextAsync(["Client 3 In visit", "Client 4 Waiting", "4 min late", "Client 6", "Client 7"]);

        await ReadTokenFromAddressAsync(Page);
        var stored = await StoredDayAsync();
        foreach (var (index, saved) in JsonNode.Parse(Format1)!["clients"]!.AsArray().Index())
        {
            var (client, ticket) = (stored["day"]!["clients"]![index]!, stored["tickets"]![index]!);
            (client["name"], client["kind"]) = (ticket.Text("label"), ticket.Text("kind"));
            Assert.All(saved!.AsObject(), member => Assert.Equal(Comparable(member.Value), Comparable(client[member.Key])));
        }

        Assert.Equal(Format1, await Page.EvaluateAsync<string>("key => localStorage.getItem(key)", DayKey));
    }

    [SkippableFact]
    public async Task A_file_of_an_earlier_date_opens_on_that_date()
    {
        await OpenAsync("/#desk", service: Clinic);
        var earlier = Encoding.UTF8.GetBytes(Format1.Replace("2026-03-09", "2026-01-05"));
        await Page.Locator("input[type=file]").SetInputFilesAsync(
            new FilePayload { Name = "day.json", MimeType = "", Buffer = earlier });
        var sent = await Page.RunAndWaitForRequestAsync(() => Button("Send and open").ClickAsync(), "**/bookings");
        Assert.True((bool?)JsonNode.Parse(sent.PostData!)!["restored"], "Otherwise the service would erase its names at once.");
        await Expect(Calls).ToContainTextAsync("This day is over");
        Assert.Equal(7, Regex.Count(await DownloadAsync("Download this day"), @"Client \d"));
    }

    [SkippableFact]
    public async Task Without_a_store_the_day_is_still_shown_and_downloaded()
    {
        using var folder = new TempFolder();
        await File.WriteAllTextAsync(folder.PathOf("file"), "");
        await using var service = new Service(("StorePath", Path.Combine(folder.PathOf("file"), "desks.db")));
        await OpenWithSavedAsync(Format1, service);
        await Page.ClickEachAsync("See the saved day", "Send and open");
        await Expect(Alert).ToContainTextAsync("StorePath");
        await Expect(Page.GetByRole(AriaRole.Row)).ToHaveCountAsync(8);
        Assert.Equal(Format1, await DownloadAsync("Download"));
    }

    [SkippableFact]
    public async Task A_day_that_cannot_be_read_is_kept_and_offered()
    {
        const string Cut = """{"format":1,"sett""";
        await OpenWithSavedAsync(Cut, Service, $"{DayKey}.aside.2026-03-09T09:00:00.000Z");
        await Page.ClickEachAsync("See the saved day");
        await Expect(Alert).ToContainTextAsync("cannot be read");
        Assert.Equal(Cut, await DownloadAsync("Download"));
    }

    private static object? Comparable(JsonNode? value) =>
        value?.ToString() is { Length: > 10 } text && DateTimeOffset.TryParse(text, out var time) ? time : value?.ToString();

    private Task OpenWithSavedAsync(string saved, Service service, string key = DayKey) => OpenAsync(
        "/#desk",
        async () =>
        {
            await Page.GotoAsync("/licenses.txt");
            await Page.EvaluateAsync("([key, text]) => localStorage.setItem(key, text)", new[] { key, saved });
        },
        service);
}
