using System.Globalization;
using System.Text.RegularExpressions;

namespace AdaptiveScheduling.Web.Tests.Data;

public sealed class MyDataTests(Stage stage) : PageTest(stage)
{
    private ILocator Fit => Region("How long your visits take");

    [SkippableFact]
    public async Task The_example_shows_the_services_saving_and_carries_over_to_the_desk()
    {
        var example = (await Service.GetAsync("/v1/history/example")).Text;
        var backtest = (await Service.PostAsync("/v1/history/backtest?groupColumn=Type&noticeMinutes=15", example)).Ok();
        var callAhead = backtest["results"]!.AsArray().Single(each => each.Text("policy") == "callAhead")!;
        var percent = callAhead["saving"].Number("percent");
        await OpenAsync("/#data");
        await Button("Try the example").ClickAsync();

        await Expect(Region("Saving")).ToContainTextAsync($"saved {percent.ToString("0", CultureInfo.InvariantCulture)}%");
        await Expect(Field("End")).ToHaveValueAsync("End");
        await Expect(Fit.Locator("svg [aria-label=line]")).ToHaveCountAsync(4);
        await ExpectAccessibleAsync();
        await Button("Use at the front desk").ClickAsync();
        await Button("Open the desk").ClickAsync();
        await Expect(Field("Kind of visit").Locator("option"))
            .ToHaveTextAsync(["Usual visit", "Follow-up", "New patient", "Procedure"]);
    }

    [SkippableFact]
    public async Task A_dropped_file_is_read_once_its_columns_are_confirmed_and_carries_over_to_explore()
    {
        await OpenAsync("/#data");
        await DropAsync("a,b\n1,600\n2,1200\n3,NA\n4,1800\n");
        await ExpectErrorAsync("Length of the visit", "Choose this");
        await Field("Length of the visit").SelectOptionAsync("b");
        await ExpectErrorAsync("Unit", "Choose this");
        await Field("Unit").SelectOptionAsync("seconds");

        await Expect(Region("Check the columns")).ToContainTextAsync("Left out 1 row without a length: 4.");
        await ExpectErrorAsync("Day", "Choose this");
        await Button("Use in Explore").ClickAsync();
        await Expect(Field("Average visit")).ToHaveValueAsync("20");
        await Expect(Field("Give or take")).ToHaveValueAsync("10");
        await Expect(Region("Advice")).ToContainTextAsync("Ask client 5");
    }

    [SkippableFact]
    public async Task A_log_of_two_servers_gets_a_warning_beside_its_saving()
    {
        var visits =
            from day in Enumerable.Range(1, 6)
            from visit in Enumerable.Range(0, 6)
            select $"2026-03-0{day},09:{5 * visit:00},09:{5 * visit + 10 + (day + visit) % 4 * 5}\n";
        await OpenAsync("/#data");
        await DropAsync("Date,Start,End\n" + string.Concat(visits));

        await Expect(Region("Saving")).ToContainTextAsync("equal slots");
        await Expect(Alert).ToContainTextAsync("30 of 36 visits start before the one before them ends");
    }

    [SkippableFact]
    public async Task A_file_that_is_no_log_gets_the_services_reason()
    {
        var reason = (await Service.PostAsync("/v1/history/fit", "%PDF-1.7\n")).Problem(HttpStatusCode.UnprocessableEntity);
        await OpenAsync("/#data");
        await DropAsync("%PDF-1.7\n");
        await Expect(Alert).ToHaveTextAsync(reason.Text("detail")!);
    }

    [SkippableFact]
    public async Task An_upload_shows_how_far_it_is()
    {
        await OpenAsync("/#data");
        var network = await Page.Context.NewCDPSessionAsync(Page);
        await network.SendAsync("Network.enable");
        await LimitUploadsAsync(bytesPerSecond: 20_000);
        await DropAsync("minutes\n" + string.Concat(Enumerable.Repeat("10\n20\n", 150_000)));
        await Expect(Page.GetByText(new Regex(@"Sending the file: [1-9]\d?%"))).ToBeVisibleAsync();
        await LimitUploadsAsync(bytesPerSecond: -1);
        await Expect(Region("Check the columns")).ToContainTextAsync("Read 300,000 visits");

        Task LimitUploadsAsync(int bytesPerSecond) => network.SendAsync("Network.emulateNetworkConditions", new()
        {
            ["offline"] = false,
            ["latency"] = 0,
            ["downloadThroughput"] = -1,
            ["uploadThroughput"] = bytesPerSecond,
        });
    }

    private async Task DropAsync(string text)
    {
        var dataTransfer = await Page.EvaluateHandleAsync(
            "text => { const drag = new DataTransfer(); drag.items.add(new File([text], 'log.csv')); return drag; }", text);
        await Region("My data").DispatchEventAsync("drop", new { dataTransfer });
    }
}
