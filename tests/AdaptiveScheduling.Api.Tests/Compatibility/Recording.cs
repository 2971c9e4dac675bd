using System.Text.Json;

namespace AdaptiveScheduling.Api.Tests.Compatibility;

/// <summary>A request, and what a release answered. <c>Mean</c> is its mean service time, the scale of the accuracy.</summary>
internal sealed record Recording(string Name, double Mean, RecordedRequest Request, int Status, string Type, JsonNode? Answer)
{
    private static readonly JsonSerializerOptions CamelCase = new() { PropertyNamingPolicy = JsonNamingPolicy.CamelCase };

    public static string Folder { get; } = Repository.PathOf("tests/Compatibility");

    /// <summary>By release and name, as in "answers-1.0: table".</summary>
    public static Dictionary<string, Recording> All { get; } = Directory.GetDirectories(Folder, "answers-*")
        .SelectMany(release => Directory.GetFiles(release, "*.json").SelectMany(file => Read(file, release)))
        .ToDictionary();

    private string Release { get; init; } = "";

    public HttpRequestMessage ToMessage()
    {
        HttpContent? content =
            Request.Log is { } log ? new ByteArrayContent(File.ReadAllBytes(Path.Combine(Release, log)))
            : Request.Body is { } body ? new StringContent(body.ToJsonString(), null, "application/json")
            : null;
        return new(new(Request.Method), Request.Url) { Content = content, Headers = { { "Accept", Request.Accept } } };
    }

    private static IEnumerable<KeyValuePair<string, Recording>> Read(string file, string release) =>
        JsonSerializer.Deserialize<Recording[]>(File.ReadAllText(file), CamelCase)!
            .Select(each => KeyValuePair.Create($"{Path.GetFileName(release)}: {each.Name}", each with { Release = release }));
}

/// <summary>A GET, or the POST of a JSON body or of a log that lies beside the recording.</summary>
internal sealed record RecordedRequest(string Url, JsonNode? Body, string? Log, string Accept = "*/*")
{
    public string Method => Body is null && Log is null ? "GET" : "POST";

    public string Route => Url.Split('?')[0];
}
