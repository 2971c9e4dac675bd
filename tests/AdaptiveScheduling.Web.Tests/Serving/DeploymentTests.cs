namespace AdaptiveScheduling.Web.Tests.Serving;

public sealed class DeploymentTests(Stage stage) : PageTest(stage)
{
    [SkippableFact]
    public async Task The_page_and_swagger_work_under_a_path_base()
    {
        using var service = new Service(("PathBase", "/clinic/times"));
        using var http = new HttpClient(new HttpClientHandler { AllowAutoRedirect = false });
        var redirect = await http.GetAsync(new Uri(service.Http.BaseAddress!, "/clinic/times?a=1"));
        Assert.Equal("./times/?a=1", redirect.Headers.Location?.ToString());

        // The service also answers without its base, so a link that escapes it would go unnoticed.
        await OpenAsync("/clinic/times#explore?clientIndex=7", () => RefuseOutsideAsync("/clinic/times"), service);
        await Expect(Region("Advice")).ToContainTextAsync("Ask client 8");
        await Page.GetByRole(AriaRole.Link, new() { Name = "API reference" }).ClickAsync();
        await TryItOutAsync();
    }

    [SkippableFact]
    public async Task The_page_works_behind_a_proxy_that_strips_a_prefix()
    {
        await OpenAsync("/clinic#explore?clientIndex=7", () => Page.RouteAsync("**/*", async route =>
        {
            var url = route.Request.Url;
            await (url.Contains("/clinic")
                ? route.FulfillAsync(new() { Response = await route.FetchAsync(new() { Url = url.Replace("/clinic", "") }) })
                : route.FulfillAsync(new() { ContentType = url.EndsWith('s') ? "text/javascript" : "text/plain", Body = "" }));
        }));
        await Expect(Region("Advice")).ToContainTextAsync("Ask client 8");
        Assert.Contains("/clinic/#explore", Page.Url);
        await Page.UnrouteAllAsync(new() { Behavior = UnrouteBehavior.IgnoreErrors });
    }

    [SkippableFact]
    public async Task Swagger_works_at_the_root()
    {
        await OpenAsync("/swagger");
        await TryItOutAsync();
    }

    [SkippableFact]
    public async Task A_key_is_asked_for_until_it_is_right_and_then_serves_uploads_too()
    {
        const string Key = "the-right-key-0123456789";
        using var service = new Service(("ApiKeys:0", Key));
        await OpenAsync("/", service: service);
        await Button("Cancel").ClickAsync();
        await Button("Enter the key").ClickAsync();
        await Field("API key").FillAsync("a-wrong-key");
        await Page.Keyboard.PressAsync("Enter");
        await ExpectErrorAsync("API key", "did not accept");
        await Field("API key").FillAsync(Key);
        await Page.Keyboard.PressAsync("Enter");
        await Expect(Region("Advice")).ToContainTextAsync("Ask client 5");

        await Page.GotoAsync("/#data");
        await Page.ReloadAsync();
        await Button("Try the example").ClickAsync();
        await Expect(Region("Check the columns")).ToContainTextAsync("left no row out");
    }

    [SkippableFact]
    public async Task A_key_sets_up_a_desk_under_a_path_base_and_its_links_need_none()
    {
        const string Key = "the-right-key-0123456789";
        using var service = new Service(("ApiKeys:0", Key), ("PathBase", "/clinic"));
        await OpenAsync("/clinic/#desk", () => RefuseOutsideAsync("/clinic"), service);
        await Page.ClickEachAsync("Open the desk");
        await Field("API key").FillAsync(Key);
        await Page.ClickEachAsync("Use this key", "Share", "This desk");
        var link = await Field("Link: This desk").InputValueAsync();
        Assert.Contains("/clinic/#desk/", link);

        var tablet = await NewDeviceAsync(service);
        await tablet.GotoAsync(link);
        await tablet.Field("New client").FillAsync("Client A");
        await tablet.ClickEachAsync("Add as here now");
        await Page.ClickEachAsync("Close");
        await Expect(Page.Row("Client A")).ToContainTextAsync("Waiting");
    }

    private async Task RefuseOutsideAsync(string prefix) => await Page.RouteAsync(
        url => !new Uri(url).AbsolutePath.StartsWith(prefix, StringComparison.Ordinal), route => route.AbortAsync());

    private async Task TryItOutAsync()
    {
        var operation = Page.Locator(".opblock[id$=getNextAppointment]");
        await operation.Locator(".opblock-summary-control").ClickAsync();
        await Button("Try it out").ClickAsync();
        await Button("Execute").ClickAsync();
        await Expect(operation.Locator(".live-responses-table")).ToContainTextAsync("interarrivalTime");
    }
}
