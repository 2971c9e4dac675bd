namespace AdaptiveScheduling.Web.Tests.Desk;

public sealed class EditingTests(Stage stage) : DeskTest(stage)
{
    [SkippableFact]
    public async Task A_setting_that_the_service_refuses_is_marked_and_not_saved()
    {
        await OpenDeskAsync("09:00");
        await Button("Settings").ClickAsync();
        await Field("Give or take").FillAsync("900");
        await Button("Save").ClickAsync();
        await ExpectErrorAsync("Give or take", "from 2 to 63");
        await Expect(Field("Give or take")).ToBeFocusedAsync();
        Assert.Null(await SavedAsync());
        await ExpectAccessibleAsync();

        await Field("Give or take").FillAsync("9");
        await Field("Notice").FillAsync("40");
        await Button("Save").ClickAsync();
        await Expect(Button("Settings")).ToBeFocusedAsync();
        await AddAsync("Client 1");
        await Expect(Calls).ToContainTextAsync("come at 09:40");
    }

    [SkippableFact]
    public async Task A_time_is_corrected_without_touching_the_others()
    {
        await OpenDeskAsync("09:50", Format1);
        await Button("Edit or remove: Client 1").ClickAsync();
        await Field("Finished").FillAsync("08:00");
        await Button("Save").ClickAsync();
        await ExpectErrorAsync("Finished", @"^Client 1 finished before they started\.$");
        await Field("Finished").FillAsync("09:11");
        await Button("Save").ClickAsync();
        await Expect(Row("Client 1")).ToContainTextAsync("Took 10 min");
        Assert.Equal(At("08:57:12"), (await SavedClientAsync(0)).Time("arrivedAt").UtcDateTime);
    }

    [SkippableFact]
    public async Task Going_back_from_an_open_dialog_leaves_the_page_usable()
    {
        await OpenAsync("/#data");
        await Page.GetByRole(AriaRole.Link, new() { Name = "Front desk" }).ClickAsync();
        await Button("Settings").ClickAsync();
        await Page.GoBackAsync();
        await Expect(Page.Locator("dialog[open]")).ToHaveCountAsync(0);
    }

    [SkippableFact]
    public async Task Records_that_cannot_be_true_are_marked_on_their_client()
    {
        await OpenDeskAsync("09:30", Format1);
        await Expect(Alert).ToContainTextAsync("Correct the marked client");
        await Expect(Row("Client 4")).ToContainTextAsync("Client 4 has an event in the future");
    }
}
