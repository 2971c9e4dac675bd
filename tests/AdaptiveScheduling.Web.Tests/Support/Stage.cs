namespace AdaptiveScheduling.Web.Tests.Support;

/// <summary>One browser and one service for all tests, which run in turn to suit a small machine.</summary>
public sealed class Stage : IAsyncLifetime
{
    /// <summary>Generous, since it is only ever waited out by a test that fails.</summary>
    public const int PatienceMs = 25_000;

    /// <summary>The loopback address, under a name that the browser treats as plain HTTP on a network.</summary>
    public const string NetworkHost = "clinic.test";

    private static readonly string[] Flags =
    [
        "--disable-gpu",
        "--disable-software-rasterizer",
        "--disable-quic",
        $"--host-resolver-rules=MAP {NetworkHost} 127.0.0.1, MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost",

        // Each profile would start processes for a toolbar that nobody sees, at more cost than most tests.
        // This list replaces Playwright's own, so it ends with what matters of that.
        "--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIOmniboxFullPopup,InitialWebUI,WebUIReloadButton,"
            + "PreloadTopChromeWebUI,SpareRendererForSitePerProcess,RenderDocument,DestroyProfileOnBrowserClose,"
            + "PaintHolding,HttpsUpgrades,MediaRouter,OptimizationHints,NetworkTimeServiceQuerying,AimEnabled,PreconnectToSearch",
    ];

    private IPlaywright? _playwright;
    private IBrowser? _browser;

    public Service Service { get; } = new();

    public async Task<IBrowser> BrowserAsync() => _browser ??= await LaunchChromiumAsync();

    /// <summary>The caller closes it. With a <paramref name="zone"/>, that is its machine's `TZ`.</summary>
    public async Task<IBrowser> LaunchChromiumAsync(string? zone = null)
    {
        Needs.Page();
        var options = new BrowserTypeLaunchOptions { ExecutablePath = Needs.Chromium(), Args = Flags };
        if (zone is not null)
        {
            options.Env = [new("TZ", zone), new("PATH", Environment.GetEnvironmentVariable("PATH") ?? "")];
        }

        SetDefaultExpectTimeout(PatienceMs);
        _playwright ??= await Playwright.CreateAsync();
        return await _playwright.Chromium.LaunchAsync(options);
    }

    public Task InitializeAsync() => Task.CompletedTask;

    public async Task DisposeAsync()
    {
        await (_browser?.CloseAsync() ?? Task.CompletedTask);
        _playwright?.Dispose();
        Service.Dispose();
    }
}

[CollectionDefinition(nameof(Stage))]
public sealed class OnStage : ICollectionFixture<Stage>;
