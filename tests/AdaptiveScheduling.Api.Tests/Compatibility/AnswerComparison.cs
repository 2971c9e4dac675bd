using System.Text.Json;

namespace AdaptiveScheduling.Api.Tests.Compatibility;

/// <summary>Lists where an answer no longer says what a recorded one said. Saying more is no difference.</summary>
internal sealed class AnswerComparison(Recording recording)
{
    private static readonly string[] Wording = ["title", "detail", "message", "notes", "warnings"];
    private static readonly string[] GrowAtTheEnd = ["results", "families"];
    private static readonly string[] GrowAnywhere = ["assumptions", "options", "choices"];

    public IEnumerable<string> With(string text) => recording switch
    {
        { Answer: null } => [],
        { Type: "text/csv" } => Compare(Rows((string)recording.Answer!), Rows(text), "", "$"),
        { Type: "text/plain" } => Compare(recording.Answer, text, "", "$"),
        _ => Compare(recording.Answer, JsonNode.Parse(text), "", "$"),
    };

    private static JsonArray Rows(string csv)
    {
        var lines = csv.Split("\r\n", StringSplitOptions.RemoveEmptyEntries).Select(line => line.Split(',')).ToArray();
        JsonObject Row(string[] cells) =>
            new(lines[0].Zip(cells, (name, cell) => KeyValuePair.Create(name, cell.Length == 0 ? null : JsonNode.Parse(cell))));
        return [.. lines.Skip(1).Select(Row)];
    }

    private static bool IsWording(JsonObject owner, string name) =>
        Wording.Contains(name)
        || owner.GetPath() == "$.errors"
        || (name == "assumptions" && owner[name] is JsonArray and [JsonValue, ..]);

    /// <summary>An <c>askAgainAt</c> after the day's expected end was no advice, and may become null or earlier.</summary>
    private static bool IsPastTheDay(JsonObject owner, string name) =>
        name == "askAgainAt" && owner[name] is not null && owner.Time(name) > owner.Time("expectedEnd");

    private static bool IsTime(JsonNode value, out DateTimeOffset time)
    {
        time = default;
        return value.ToString().Contains('T') && value.AsValue().TryGetValue(out time);
    }

    private IEnumerable<string> Compare(JsonNode? old, JsonNode? now, string name, string path) => (old, now) switch
    {
        (null, null) => [],
        (JsonObject members, JsonObject others) => members.SelectMany(member => CompareMember(members, others, member.Key, path)),
        (JsonArray items, JsonArray others) => CompareItems(items, others, name, path),
        (JsonValue, JsonValue) => CompareValues(old, now, name, path),
        _ => [$"{path} was {old?.ToJsonString() ?? "null"} and is {now?.ToJsonString() ?? "null"}"],
    };

    private IEnumerable<string> CompareMember(JsonObject old, JsonObject now, string name, string path) =>
        !now.ContainsKey(name) ? [$"{path}.{name} is gone"]
        : IsWording(old, name) || IsPastTheDay(old, name) ? []
        : Compare(old[name], now[name], name, $"{path}.{name}");

    private IEnumerable<string> CompareItems(JsonArray old, JsonArray now, string name, string path)
    {
        if (GrowAnywhere.Contains(name))
        {
            return old.Where(item => now.All(other => Compare(item, other, name, path).Any()))
                .Select(item => $"{path} has lost {item?.ToJsonString()}");
        }

        return now.Count == old.Count || (now.Count > old.Count && GrowAtTheEnd.Contains(name))
            ? old.SelectMany((item, index) => Compare(item, now[index], name, $"{path}[{index}]"))
            : [$"{path} had {old.Count} items and has {now.Count}"];
    }

    private IEnumerable<string> CompareValues(JsonNode old, JsonNode now, string name, string path)
    {
        double? distance =
            (old.GetValueKind(), now.GetValueKind()) is (JsonValueKind.Number, JsonValueKind.Number) ? (double)now - (double)old
            : IsTime(old, out var then) && IsTime(now, out var time) && then.Offset == time.Offset ? (time - then).TotalMinutes
            : null;
        if (distance is null)
        {
            return JsonNode.DeepEquals(old, now) ? [] : [$"{path} was {old} and is {now}"];
        }

        var leeway = Leeway.Of(recording, old, name);
        return Math.Abs(distance.Value) <= leeway ? [] : [$"{path} was {old} and is {now} (leeway {leeway:G2})"];
    }
}
