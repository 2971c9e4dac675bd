namespace AdaptiveScheduling.Web.Tests.Support;

/// <summary>Finds things as a screen reader names them.</summary>
internal static class Finders
{
    public static ILocator Button(this IPage page, string name) =>
        page.GetByRole(AriaRole.Button, new() { Name = name, Exact = true });

    public static ILocator Field(this IPage page, string label) =>
        page.GetByLabel(label, new() { Exact = true }).Filter(new() { Visible = true });

    public static ILocator Region(this IPage page, string name) =>
        page.GetByRole(AriaRole.Region, new() { Name = name, Exact = true });

    public static ILocator Row(this IPage page, string text) =>
        page.GetByRole(AriaRole.Listitem).Filter(new() { HasText = text });

    public static async Task ClickEachAsync(this IPage page, params string[] buttons)
    {
        foreach (var name in buttons)
        {
            await page.Button(name).ClickAsync();
        }
    }
}
