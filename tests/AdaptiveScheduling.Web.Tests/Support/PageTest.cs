using System.Collections.Concurrent;
using Deque.AxeCore.Commons;
using Deque.AxeCore.Playwright;

namespace AdaptiveScheduling.Web.Tests.Support;

/// <summary>A fresh browser profile per test. A script error or a breach of the security policy fails any test.</summary>
[Collection(nameof(Stage))]
public abstract class PageTest(Stage stage) : IAsyncLifetime
{
    private readonly ConcurrentQueue<string> _complaints = [];
    private IBrowserContext? _context;

    protected Service Service => stage.Service;

    protected IPage Page { get; private set; } = null!;

    public Task InitializeAsync() => Task.CompletedTask;

    public async Task DisposeAsync()
    {
        await (_context?.CloseAsync() ?? Task.CompletedTask);
        Assert.True(_complaints.IsEmpty, string.Join('\n', _complaints));
    }

    /// <summary>Opens an address, after any preparation that must come before the page's scripts.</summary>
    protected async Task OpenAsync(string address, Func<Task>? prepare = null, Service? service = null)
    {
        _context = await (await stage.BrowserAsync()).NewContextAsync(new()
        {
            BaseURL = (service ?? Service).Http.BaseAddress!.ToString(),
            Locale = "en-GB",
            TimezoneId = "UTC",
            ViewportSize = new() { Width = 1280, Height = 900 },
        });
        _context.SetDefaultTimeout(Stage.PatienceMs);
        _context.WebError += (_, error) => _complaints.Enqueue(error.Error);
        _context.Console += (_, message) =>
        {
            // The browser also logs each refusal by the API, which tests provoke.
            if (message.Type == "error" && !message.Location.Contains("/v1/") && !message.Location.Contains("favicon"))
            {
                _complaints.Enqueue($"{message.Text} at {message.Location}");
            }
        };
        Page = await _context.NewPageAsync();
        await (prepare?.Invoke() ?? Task.CompletedTask);
        await Page.GotoAsync(address);
    }

    protected ILocator Button(string name) => Page.GetByRole(AriaRole.Button, new() { Name = name, Exact = true });

    protected ILocator Field(string label) => Page.GetByLabel(label, new() { Exact = true }).Filter(new() { Visible = true });

    protected ILocator Region(string name) => Page.GetByRole(AriaRole.Region, new() { Name = name, Exact = true });

    protected ILocator Alert => Page.GetByRole(AriaRole.Alert);

    protected async Task ExpectErrorAsync(string label, string message)
    {
        await Expect(Field(label)).ToHaveAttributeAsync("aria-invalid", "true");
        await Expect(Field(label)).ToHaveAccessibleDescriptionAsync(new System.Text.RegularExpressions.Regex(message));
    }

    protected async Task<string> DownloadAsync(string button)
    {
        var download = await Page.RunAndWaitForDownloadAsync(() => Button(button).ClickAsync());
        return await File.ReadAllTextAsync(await download.PathAsync());
    }

    /// <summary>Scans what is on show in light on a desktop, then in dark on a small phone, where it must also fit.</summary>
    protected async Task ExpectAccessibleAsync()
    {
        foreach (var (scheme, width) in new[] { (ColorScheme.Light, 1280), (ColorScheme.Dark, 340) })
        {
            await Page.EmulateMediaAsync(new() { ColorScheme = scheme });
            await Page.SetViewportSizeAsync(width, 900);
            await Page.EvaluateAsync("scrollTo(0, 0)");
            await Expect(Page.Locator("[aria-busy=true]:visible")).ToHaveCountAsync(0);
            // Details of what passed take longer to gather than the scan itself.
            var scan = await Page.RunAxe(new AxeRunOptions { ResultTypes = [ResultType.Violations] });
            var faults = scan.Violations.SelectMany(rule => rule.Nodes.Select(node => $"{rule.Id}: {node.Html}"));
            Assert.True(!faults.Any(), $"{scheme}, {width} px:\n{string.Join('\n', faults)}");
            Assert.InRange(await Page.EvaluateAsync<int>("document.documentElement.scrollWidth"), 1, width);
        }
    }
}
