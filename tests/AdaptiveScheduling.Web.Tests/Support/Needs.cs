namespace AdaptiveScheduling.Web.Tests.Support;

/// <summary>What a test cannot do without. A lack skips it, except in CI, where a skip would hide a broken set-up.</summary>
internal static class Needs
{
    public static void Page() => Require(
        typeof(Program).Assembly.GetManifestResourceInfo("page/index.html") is not null,
        "The service was built without its page, which needs Node.js.");

    /// <summary>The shell is the same engine without a browser's window, and takes less time for each profile.</summary>
    public static string Chromium() =>
        Installed("CHROMIUM_PATH", "chromium-headless-shell", "chromium", "chromium-browser", "google-chrome", "chrome.exe");

    public static string Firefox() => Installed("FIREFOX_PATH", "firefox", "firefox-esr", "firefox.exe");

    public static string WebKitDriver() => Installed("WEBKIT_DRIVER_PATH", "WebKitWebDriver");

    public static string Xvfb() => Installed("XVFB_PATH", "Xvfb");

    private static string Installed(string setting, params string[] names)
    {
        if (Environment.GetEnvironmentVariable(setting) is { Length: > 0 } given)
        {
            Assert.True(File.Exists(given), $"{setting} names {given}, which does not exist.");
            return given;
        }

        var folders = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator);
        var found = names.SelectMany(name => folders.Select(folder => Path.Combine(folder, name))).FirstOrDefault(File.Exists);
        Require(found is not null, $"There is no {names[0]} on PATH. Install it, or set {setting}.");
        return found!;
    }

    private static void Require(bool isMet, string reason)
    {
        Skip.If(!isMet && !"true".Equals(Environment.GetEnvironmentVariable("CI"), StringComparison.OrdinalIgnoreCase), reason);
        Assert.True(isMet, reason);
    }
}
