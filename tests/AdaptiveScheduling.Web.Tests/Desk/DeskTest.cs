using System.Globalization;

namespace AdaptiveScheduling.Web.Tests.Desk;

public abstract class DeskTest(Stage stage) : PageTest(stage)
{
    protected const string DayKey = "adaptive-scheduling.day";

    protected static string Format1 { get; } = File.ReadAllText(Repository.PathOf("src/web/src/desk/day/format-1.json"));

    protected ILocator Calls => Region("Whom to tell");

    protected ILocator Rows => Page.GetByRole(AriaRole.List, new() { Name = "Clients" }).GetByRole(AriaRole.Listitem);

    protected static DateTime At(string time) =>
        DateTimeOffset.Parse($"2026-03-09T{time}Z", CultureInfo.InvariantCulture).UtcDateTime;

    protected ILocator Row(string name) => Rows.Filter(new() { HasText = name });

    /// <summary>Opens the desk with the clock stopped at a time of 9 March 2026, and this text as the saved day.</summary>
    protected Task OpenDeskAsync(string time, string? saved = null, Func<Task>? prepare = null) => OpenAsync("/#desk", async () =>
    {
        await Page.Clock.SetFixedTimeAsync(At(time));
        if (saved is not null)
        {
            await Page.GotoAsync("/licenses.txt");
            await Page.EvaluateAsync("([key, text]) => localStorage.setItem(key, text)", new[] { DayKey, saved });
        }

        await (prepare?.Invoke() ?? Task.CompletedTask);
    });

    protected async Task AddAsync(params string[] names)
    {
        foreach (var name in names)
        {
            await Field("New client").FillAsync(name);
            await Field("New client").PressAsync("Enter");
        }
    }

    protected Task<string?> SavedAsync() => Page.EvaluateAsync<string?>("key => localStorage.getItem(key)", DayKey);

    protected async Task<JsonNode> SavedClientAsync(int index) => JsonNode.Parse((await SavedAsync())!)!["clients"]![index]!;
}
