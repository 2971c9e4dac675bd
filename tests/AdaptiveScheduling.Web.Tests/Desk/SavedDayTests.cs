using System.Text;

namespace AdaptiveScheduling.Web.Tests.Desk;

public sealed class SavedDayTests(Stage stage) : DeskTest(stage)
{
    [SkippableFact]
    public async Task A_day_of_format_1_opens_is_planned_and_is_accessible()
    {
        await OpenDeskAsync("10:09", Format1);
        await Expect(Rows).ToContainTextAsync(["Done", "Absent", "In visit", "Waiting", "4 min late", "starts", "starts"]);
        await Expect(Region("What the plan assumes")).ToContainTextAsync("Client 5: 4 min late");
        await Expect(Row("Client 7").Locator(".mark.window")).ToBeVisibleAsync();
        await Button("Absent: Client 4").ClickAsync();
        await Button("Absent: Client 5").ClickAsync();
        await Expect(Calls).ToContainTextAsync("Tell Client 6");
        await ExpectAccessibleAsync();
    }

    [SkippableTheory]
    [InlineData("""{"format":2,"clients":[]}""", "newer release")]
    [InlineData("""{"format":1,"sett""", "cannot be read")]
    public async Task A_day_that_cannot_be_opened_is_kept_and_offered(string saved, string reason)
    {
        await OpenDeskAsync("09:00", saved);
        await AddAsync("Client 1");
        await Expect(Alert).ToContainTextAsync(reason);
        Assert.Equal(saved, await SavedAsync());
        Assert.Equal(saved, await DownloadAsync("Download the saved day"));

        await Button("Set it aside").ClickAsync();
        await Page.ReloadAsync();
        await Expect(Rows).ToHaveCountAsync(1);
        Assert.Equal(saved, await DownloadAsync("Download"));
    }

    [SkippableFact]
    public async Task Two_tabs_show_one_day()
    {
        await OpenDeskAsync("09:00");
        var other = await Page.Context.NewPageAsync();
        await other.GotoAsync("/#desk");
        await AddAsync("Client 1");
        await other.GetByLabel("Arrived: Client 1").ClickAsync();
        await Expect(Row("Client 1")).ToContainTextAsync("Waiting");
    }

    [SkippableFact]
    public async Task Without_storage_the_day_still_runs_and_can_be_taken_out_and_brought_back()
    {
        await OpenDeskAsync("09:00", prepare: () => Page.AddInitScriptAsync("""
            for (const name of ["localStorage", "sessionStorage"]) {
              Object.defineProperty(window, name, { get() { throw new DOMException("Blocked", "SecurityError"); } });
            }
            """));
        await AddAsync("Client 1");
        await Expect(Calls).ToContainTextAsync("Tell Client 1");
        await Expect(Alert).ToContainTextAsync("not saved");
        var file = await DownloadAsync("Download this day");

        await Button("New day").ClickAsync();
        await Button("Start a new day").ClickAsync();
        await OpenFileAsync("[]");
        await Expect(Alert.Last).ToContainTextAsync("day.json cannot be read");
        await Expect(Rows).ToHaveCountAsync(0);
        await OpenFileAsync(file);
        await Expect(Rows).ToContainTextAsync(["Client 1"]);
    }

    private Task OpenFileAsync(string text) => Page.Locator("input[type=file]").SetInputFilesAsync(
        new FilePayload { Name = "day.json", MimeType = "application/json", Buffer = Encoding.UTF8.GetBytes(text) });
}
