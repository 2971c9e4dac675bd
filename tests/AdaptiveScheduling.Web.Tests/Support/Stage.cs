namespace AdaptiveScheduling.Web.Tests.Support;

/// <summary>One browser and one service for all tests, which run in turn to suit a small machine.</summary>
public sealed class Stage : IAsyncLifetime
{
    /// <summary>Generous, since it is only ever waited out by a test that fails.</summary>
    public const int PatienceMs = 25_000;

    private IPlaywright? _playwright;
    private IBrowser? _browser;

    public Service Service { get; } = new();

    public async Task<IBrowser> BrowserAsync()
    {
        Needs.Page();
        var chromium = Needs.Chromium();
        SetDefaultExpectTimeout(PatienceMs);
        _playwright ??= await Playwright.CreateAsync();
        return _browser ??= await _playwright.Chromium.LaunchAsync(new()
        {
            ExecutablePath = chromium,
            Args = ["--disable-gpu", "--disable-quic"],
        });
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
