using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;

namespace AdaptiveScheduling.Api.Platform.Requests;

internal static class ApiJson
{
    public const string MediaType = "application/json";
    public const string ContentType = "application/json; charset=utf-8";

    public static JsonSerializerOptions Options { get; } = Settled(Configure(new(JsonSerializerDefaults.Web)));

    /// <summary>For requests. Its converters are kept out of the other options, where they would blank OpenAPI's types.</summary>
    public static JsonSerializerOptions ReadingOptions { get; } =
        new(Options) { Converters = { new WholeNumbers.Converter<int>(), new WholeNumbers.Converter<long>() } };

    public static JsonSerializerOptions Configure(JsonSerializerOptions options)
    {
        // Apostrophes and accents stay readable in a terminal. Answers are never served as HTML.
        options.Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping;
        options.NumberHandling = JsonNumberHandling.Strict;
        options.PropertyNameCaseInsensitive = false;
        options.Converters.Add(new JsonStringEnumConverter(JsonNamingPolicy.CamelCase, allowIntegerValues: false));
        return options;
    }

    /// <summary>With its length known an answer leaves in one write, so a proxy never gets half of it and can retry.</summary>
    public static IResult Answer<T>(T value) => Results.Bytes(JsonSerializer.SerializeToUtf8Bytes(value, Options), ContentType);

    /// <summary>A C# name as the API spells it.</summary>
    public static string Name(string name) => JsonNamingPolicy.CamelCase.ConvertName(name);

    public static string[] Names(Type enumType) => Array.ConvertAll(Enum.GetNames(enumType), Name);

    // Options that can still change keep no type's description, and make it anew for every request that is checked.
    private static JsonSerializerOptions Settled(JsonSerializerOptions options)
    {
        options.TypeInfoResolver = new DefaultJsonTypeInfoResolver();
        options.MakeReadOnly();
        return options;
    }
}
