namespace AdaptiveScheduling.Web.Tests.Support;

/// <summary>One browser and one service for all tests, which run in turn to suit a small machine.</summary>
public sealed class Stage : IAsyncLifetime
{
    /// <summary>Generous, since it is only ever waited out by a test that fails.</summary>
    public const int PatienceMs = 25_000;

    private static readonly string[] Flags =
    [
        "--disable-gpu",
        "--disable-software-rasterizer",
        "--disable-quic",
        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost",

        // Each profile would start processes for a toolbar that nobody sees, at more cost than most tests.
        // This list replaces Playwright's own, so it ends with what matters of that.
        "--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIOmniboxFullPopup,InitialWebUI,WebUIReloadButton,"
            + "PreloadTopChromeWebUI,SpareRendererForSitePerProcess,RenderDocument,DestroyProfileOnBrowserClose,"
            + "PaintHolding,HttpsUpgrades,MediaRouter,OptimizationHints,NetworkTimeServiceQuerying,AimEnabled,PreconnectToSearch",
    ];

    private IPlaywright? _playwright;
    private IBrowser? _browser;

    public Service Service { get; } = new();

    public async Task<IBrowser> BrowserAsync()
    {
        Needs.Page();
        var chromium = Needs.Chromium();
        SetDefaultExpectTimeout(PatienceMs);
        _playwright ??= await Playwright.CreateAsync();
        return _browser ??= await _playwright.Chromium.LaunchAsync(new() { ExecutablePath = chromium, Args = Flags });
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
