namespace AdaptiveScheduling.Api.Tests.Support;

/// <summary>The requests that "Try it out" starts with, read from the OpenAPI document.</summary>
public static class Examples
{
    private static readonly string[] DeskPaths = ["/v1/desks", "/v1/display", "/v1/status"];
    private static readonly string[] NeedsMore = ["/v1/history", "/v1/bookings", .. DeskPaths];

    public static JsonNode Document => JsonNode.Parse(File.ReadAllText(Repository.PathOf("docs/openapi.json")))!;

    public static IEnumerable<string> StatelessPaths =>
        Document["paths"]!.AsObject().Select(path => path.Key).Where(path => !DeskPaths.Any(path.StartsWith));

    /// <summary>Routes that take a file or work on a stored desk have tests of their own.</summary>
    public static TheoryData<string, string> Routes
    {
        get
        {
            var routes = new TheoryData<string, string>();
            foreach (var (path, methods) in Document["paths"]!.AsObject().Where(path => !NeedsMore.Any(path.Key.StartsWith)))
            {
                methods!.AsObject().ToList().ForEach(method => routes.Add(method.Key, path));
            }

            return routes;
        }
    }

    public static JsonNode Body(string path) =>
        Document["paths"]![path]!["post"]!["requestBody"]!["content"]!["application/json"]!["example"]!.DeepClone();

    public static Dictionary<string, string> Query(string path) =>
        (Document["paths"]![path]!["get"]!["parameters"]?.AsArray() ?? [])
            .Where(key => key!["example"] is not null)
            .ToDictionary(key => key.Text("name")!, key => key!["example"]!.ToString());

    public static string Url(string path, Dictionary<string, string> query) =>
        $"{path}?{string.Join('&', query.Select(pair => $"{pair.Key}={Uri.EscapeDataString(pair.Value)}"))}";
}
