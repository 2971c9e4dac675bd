using System.Reflection;
using Microsoft.AspNetCore.StaticFiles;

namespace AdaptiveScheduling.Api.Platform.Page;

/// <summary>The files that Page.targets has embedded, by request path.</summary>
internal static class PageFiles
{
    public const string Home = "/";

    private const string Folder = "page/";

    private const string Missing = """
        <!doctype html>
        <html lang="en">
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <meta name="color-scheme" content="light dark">
        <title>Adaptive Scheduling</title>
        <main>
        <h1>The API is running, but this build has no web page</h1>
        <p>Building the page needs npm and Node.js 20.19, 22.12 or later. Install them, then build and start the service again.
        <p>Everything else works: see <a href="swagger/">Swagger UI</a> or the <a href="openapi/v1.json">OpenAPI document</a>.
        </main>
        """;

    public static Dictionary<string, PageFile> Of(Assembly assembly)
    {
        var types = new FileExtensionContentTypeProvider();
        Dictionary<string, PageFile> files = new()
        {
            [Home] = new(System.Text.Encoding.UTF8.GetBytes(Missing), "text/html; charset=utf-8", isImmutable: false),
        };
        foreach (var name in assembly.GetManifestResourceNames().Where(name => name.StartsWith(Folder, StringComparison.Ordinal)))
        {
            using var resource = assembly.GetManifestResourceStream(name)!;
            var content = new byte[resource.Length];
            resource.ReadExactly(content);
            var path = name[Folder.Length..].Replace('\\', '/');
            var type = types.TryGetContentType(path, out var known) ? known : "application/octet-stream";

            // A name under assets/ holds a hash of the content.
            files[path == "index.html" ? Home : $"/{path}"] = new(
                content,
                type.StartsWith("text/", StringComparison.Ordinal) ? $"{type}; charset=utf-8" : type,
                isImmutable: path.StartsWith("assets/", StringComparison.Ordinal));
        }

        return files;
    }
}
