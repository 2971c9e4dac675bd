namespace AdaptiveScheduling.Api.Tests.Compatibility;

/// <summary>Holds the served API against the frozen document of each release.</summary>
public class ContractTests
{
    private static readonly string[] Bounds = ["minimum", "maximum", "minItems", "maxItems", "minLength", "maxLength"];

    [Fact]
    public async Task Whatever_a_release_offered_is_still_offered()
    {
        var served = (await SharedService.Instance.GetAsync("/openapi/v1.json")).Ok();

        var releases = Directory.GetFiles(Recording.Folder, "openapi-*.json");

        Assert.NotEmpty(releases);
        Assert.Empty(releases.SelectMany(file => Breaks(JsonNode.Parse(File.ReadAllText(file)), served, "")));
    }

    [Theory]
    [InlineData("\"/v1/sequence\"", "\"/v1/order\"", "/v1/sequence is gone")]
    [InlineData("\"tellNow\": {", "\"tell\": {", "tellNow is gone")]
    [InlineData("\"name\": \"elapsed\"", "\"name\": \"age\"", "elapsed is gone")]
    [InlineData("\"weibull\"", "\"weibul\"", "weibull is gone")]
    [InlineData("\"maximum\": 1000,", "\"maximum\": 500,", "maximum changed")]
    [InlineData("\"default\": 1\n", "\"default\": 2\n", "default changed")]
    [InlineData("\"required\": [\n          \"id\"\n", "\"required\": [\"id\", \"absent\"\n", "absent is newly required")]
    public void The_check_sees_a_break(string before, string after, string words)
    {
        var text = File.ReadAllText(Repository.PathOf("docs/openapi.json")).ReplaceLineEndings("\n");

        Assert.Contains(Breaks(JsonNode.Parse(text), JsonNode.Parse(text.Replace(before, after)), ""), each =>
            each.Contains(words));
    }

    [Theory]
    [InlineData("\"maxItems\": 200", "\"maxItems\": 500")]
    [InlineData("\"maximum\": 1000,", "")]
    [InlineData("\"weibull\"", "\"pareto\", \"weibull\"")]
    [InlineData("\"tellNow\": {", "\"server\": { \"type\": \"string\" }, \"tellNow\": {")]
    [InlineData("\"required\": [\n          \"id\"\n        ],", "")]
    public void The_check_lets_the_contract_grow(string before, string after)
    {
        var text = File.ReadAllText(Path.Combine(Recording.Folder, "openapi-1.0.json")).ReplaceLineEndings("\n");

        Assert.Contains(before, text);
        Assert.Empty(Breaks(JsonNode.Parse(text), JsonNode.Parse(text.Replace(before, after)), ""));
    }

    private static IEnumerable<string> Breaks(JsonNode? old, JsonNode? now, string path)
    {
        var key = path[(path.LastIndexOf('>') + 1)..];
        var isWording =
            key is "description" or "summary" or "example" or "info" or "tags"
            && !path.EndsWith("properties>" + key, StringComparison.Ordinal);
        var isLiftedBound = now is null && old is JsonValue && Bounds.Contains(key);

        // NewDemands looks at what a request must hold. It may be asked for less.
        var isDemand = path.EndsWith("Request>required", StringComparison.Ordinal);
        if (old is null || isWording || isLiftedBound || isDemand)
        {
            return [];
        }

        return (old, now) switch
        {
            (_, null) => [$"{path} is gone"],
            (JsonObject members, JsonObject others) =>
                members.SelectMany(member => Breaks(member.Value, others[member.Key], $"{path}>{member.Key}"))
                    .Concat(NewDemands(members, others, path)),
            (JsonArray items, JsonArray others) => items.SelectMany((item, index) => Breaks(
                item,
                Name(item) is { } name
                    ? others.FirstOrDefault(other => Name(other) == name)
                    : others.ElementAtOrDefault(index),
                $"{path}>{Name(item)}")),
            _ when key.StartsWith("max", StringComparison.Ordinal)
                    && now.GetValueKind() == System.Text.Json.JsonValueKind.Number
                    && (double)now >= (double)old => [],
            _ when key.StartsWith("min", StringComparison.Ordinal)
                    && now.GetValueKind() == System.Text.Json.JsonValueKind.Number
                    && (double)now <= (double)old => [],
            _ => JsonNode.DeepEquals(old, now) ? [] : [$"{path} changed"],
        };
    }

    private static IEnumerable<string> NewDemands(JsonObject old, JsonObject now, string path)
    {
        IEnumerable<string?> Demands(JsonObject of) => path.EndsWith("Request", StringComparison.Ordinal)
            ? (of["required"] as JsonArray ?? []).Select(Name)
            : (of["parameters"] as JsonArray ?? []).Where(key => (bool?)key!["required"] == true).Select(Name);
        return Demands(now).Except(Demands(old)).Select(name => $"{path}>{name} is newly required");
    }

    private static string? Name(JsonNode? item) => item is JsonObject members ? members["name"]?.ToString() : item?.ToString();
}
