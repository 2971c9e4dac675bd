using System.Collections.Immutable;
using System.Text.Json;
using System.Text.Json.Serialization;
using NodaTime;

namespace AdaptiveScheduling.Desks.Days;

/// <summary>
/// Members of a day-plan request, under the names that the API gives them. A desk merges them by name and reads only those
/// in <see cref="Member"/>, so a member that the day plan gains needs no change to the store.
/// </summary>
[JsonConverter(typeof(Converter))]
internal sealed class Members
{
    private readonly ImmutableSortedDictionary<string, JsonElement> _values;

    private Members(ImmutableSortedDictionary<string, JsonElement> values) => _values = values;

    public static Members None { get; } = new(ImmutableSortedDictionary.Create<string, JsonElement>(StringComparer.Ordinal));

    public bool IsEmpty => _values.IsEmpty;

    public IEnumerable<string> Names => _values.Keys;

    public static Members Of<T>(T source) =>
        JsonSerializer.SerializeToElement(source, StoredJson.Options).Deserialize<Members>()!;

    public T As<T>() => StoredJson.Read<T>(StoredJson.Write(this));

    public bool Has(string name) => _values.ContainsKey(name);

    public T? Get<T>(string name) =>
        _values.TryGetValue(name, out var value) ? value.Deserialize<T>(StoredJson.Options) : default;

    public Instant? Time(string name) => Get<Instant?>(name);

    /// <summary>A null value removes the member.</summary>
    public Members With<T>(string name, T? value) =>
        value is null ? Without(name) : new(_values.SetItem(name, JsonSerializer.SerializeToElement(value, StoredJson.Options)));

    public Members With(Members others) => new(_values.SetItems(others._values));

    public Members Without(params IEnumerable<string> names) => new(_values.RemoveRange(names));

    /// <summary>Those that are new, or have another value than before.</summary>
    public Members ChangedSince(Members before) => Without(_values.Keys.Where(name =>
        before._values.TryGetValue(name, out var old) && JsonElement.DeepEquals(old, _values[name])));

    private sealed class Converter : JsonConverter<Members>
    {
        public override Members Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            new(None._values.AddRange(
                JsonElement.ParseValue(ref reader).EnumerateObject().Select(each => KeyValuePair.Create(each.Name, each.Value))));

        public override void Write(Utf8JsonWriter writer, Members value, JsonSerializerOptions options) =>
            JsonSerializer.Serialize(writer, value._values, options);
    }
}
