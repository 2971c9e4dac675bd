namespace AdaptiveScheduling.Web.Tests.Support;

/// <summary>What a test cannot do without. A lack skips it, except in CI, where a skip would hide a broken set-up.</summary>
internal static class Needs
{
    private const string Setting = "CHROMIUM_PATH";

    public static void Page() => Require(
        typeof(Program).Assembly.GetManifestResourceInfo("page/index.html") is not null,
        "The service was built without its page, which needs Node.js.");

    public static string Chromium()
    {
        if (Environment.GetEnvironmentVariable(Setting) is { Length: > 0 } given)
        {
            Assert.True(File.Exists(given), $"{Setting} names {given}, which does not exist.");
            return given;
        }

        string[] names = ["chromium", "chromium-browser", "google-chrome", "chrome.exe"];
        var folders = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator);
        var found = names.SelectMany(name => folders.Select(folder => Path.Combine(folder, name))).FirstOrDefault(File.Exists);
        Require(found is not null, $"There is no Chromium on PATH. Install it, or set {Setting}.");
        return found!;
    }

    private static void Require(bool isMet, string reason)
    {
        Skip.If(!isMet && !"true".Equals(Environment.GetEnvironmentVariable("CI"), StringComparison.OrdinalIgnoreCase), reason);
        Assert.True(isMet, reason);
    }
}
