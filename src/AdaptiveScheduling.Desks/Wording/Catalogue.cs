using System.Text.Json;
using System.Text.Json.Serialization;

namespace AdaptiveScheduling.Desks.Wording;

/// <summary>All that is said to clients in one language, and the words that they may answer. It is one embedded file.</summary>
internal sealed record Catalogue
{
    private const string Folder = "Catalogues/";

    private static readonly JsonSerializerOptions Strict =
        new(JsonSerializerDefaults.Web) { UnmappedMemberHandling = JsonUnmappedMemberHandling.Disallow };

    public static IReadOnlyList<Catalogue> All { get; } =
    [
        .. typeof(Catalogue).Assembly.GetManifestResourceNames()
            .Where(name => name.StartsWith(Folder, StringComparison.Ordinal))
            .Order(StringComparer.Ordinal)
            .Select(Load),
    ];

    public static Catalogue English { get; } = Find("en")!;

    /// <summary>The file's name: an ISO 639-1 code.</summary>
    public string Code { get; private init; } = "";

    public required string Name { get; init; }

    /// <summary>What a booking system may write for it.</summary>
    public required string[] AlsoCalled { get; init; }

    public required string Direction { get; init; }

    public required string Clock { get; init; }

    /// <summary>For the countries that count to twelve. It is the same as the other if the language never does.</summary>
    public required string Clock12 { get; init; }

    public required string[] HalvesOfDay { get; init; }

    public required string Date { get; init; }

    public required string TimeOnDate { get; init; }

    public required string[] Months { get; init; }

    public required string Subject { get; init; }

    public required Dictionary<string, string> Messages { get; init; }

    /// <summary>What `{reply}` stands for in a message, where an answer by text will be read.</summary>
    public required Dictionary<string, string> ReplyHints { get; init; }

    public required Dictionary<Keyword, string[]> Keywords { get; init; }

    /// <summary>By a tag such as `pt-BR`, or by a name. Null if there is none.</summary>
    public static Catalogue? Find(string? language)
    {
        var name = language?.Trim().Split('-', '_', ' ', '(')[0];
        return name is null ? null : All.FirstOrDefault(each =>
            each.AlsoCalled.Append(each.Code).Append(each.Name).Contains(name, StringComparer.OrdinalIgnoreCase));
    }

    /// <summary>By a code, with or without a region, as the pages take it too.</summary>
    public static Catalogue? FindByTag(string tag) =>
        All.FirstOrDefault(each =>
            tag == each.Code || (tag.Length is >= 5 and <= 12 && tag.StartsWith($"{each.Code}-", StringComparison.Ordinal)));

    /// <summary>The client's language, else the desk's, else English.</summary>
    public static Catalogue For(string? ofClient, string? ofDesk) => Find(ofClient) ?? Find(ofDesk) ?? English;

    private static Catalogue Load(string resource)
    {
        using var file = typeof(Catalogue).Assembly.GetManifestResourceStream(resource)!;
        return JsonSerializer.Deserialize<Catalogue>(file, Strict)! with { Code = resource[Folder.Length..] };
    }
}
