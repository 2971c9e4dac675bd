using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using AdaptiveScheduling.Api.Platform.Errors;
using Microsoft.OpenApi;

namespace AdaptiveScheduling.Api.Platform.Requests;

/// <summary>One key of a query. Its parsing, its error message and its OpenAPI entry all come from here.</summary>
internal abstract record QueryKey(string Name, string Meaning)
{
    /// <summary>What "Try it out" starts with.</summary>
    public JsonNode? Example { get; init; }

    public bool Required { get; init; }

    /// <summary>Completes "Must be …".</summary>
    public abstract string Allows { get; }

    public abstract OpenApiSchema Schema();

    /// <summary>The error code for a value that the key does not take.</summary>
    public virtual string CodeOfRefused(ReadOnlySpan<char> text) => ErrorCodes.UnknownValue;
}

internal abstract record QueryKey<T>(string Name, string Meaning) : QueryKey(Name, Meaning)
{
    /// <summary>The value when the key is left out.</summary>
    public T? Default { get; init; }

    public abstract bool TryParse(ReadOnlySpan<char> text, out T value);

    protected JsonNode? DefaultNode => Required ? null : JsonSerializer.SerializeToNode(Default, ApiJson.Options);
}

/// <summary>
/// Read it with <see cref="Query.Get"/> when it is required or has a default, else with <see cref="Query.Has"/> first.
/// </summary>
internal sealed record NumberKey(string Name, string Meaning, double Min, double Max) : QueryKey<double>(Name, Meaning)
{
    // No thousands separators: 0,5 must not become 5.
    private const NumberStyles Style =
        NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;

    /// <summary>Whether leaving the key out means something other than any number.</summary>
    public bool HasNoDefault { get; init; }

    public override string Allows => $"{Allowed.Number(Min, Max)}, with a point for decimals";

    public override bool TryParse(ReadOnlySpan<char> text, out double value) =>
        double.TryParse(text, Style, CultureInfo.InvariantCulture, out value) && value >= Min && value <= Max;

    public override string CodeOfRefused(ReadOnlySpan<char> text) =>
        double.TryParse(text, Style, CultureInfo.InvariantCulture, out var value) && !double.IsNaN(value)
            ? ErrorCodes.OutOfRange
            : ErrorCodes.WrongType;

    public override OpenApiSchema Schema() => new()
    {
        Type = JsonSchemaType.Number,
        Minimum = Min.ToString(CultureInfo.InvariantCulture),
        Maximum = Max == double.MaxValue ? null : Max.ToString(CultureInfo.InvariantCulture),
        Default = HasNoDefault ? null : DefaultNode,
    };
}

internal sealed record IntegerKey(string Name, string Meaning, int Min, int Max) : QueryKey<int>(Name, Meaning)
{
    public override string Allows => Allowed.Number(Min, Max, whole: true);

    public override bool TryParse(ReadOnlySpan<char> text, out int value)
    {
        var fits = WholeNumbers.TryParse(text, out var whole) && whole >= Min && whole <= Max;
        value = fits ? (int)whole : 0;
        return fits;
    }

    public override string CodeOfRefused(ReadOnlySpan<char> text) =>
        WholeNumbers.TryParse(text, out _) ? ErrorCodes.OutOfRange : ErrorCodes.WrongType;

    public override OpenApiSchema Schema() => new()
    {
        Type = JsonSchemaType.Integer,
        Minimum = Min.ToString(CultureInfo.InvariantCulture),
        Maximum = Max.ToString(CultureInfo.InvariantCulture),
        Default = DefaultNode,
    };
}

internal sealed record TextKey(string Name, string Meaning) : QueryKey<string>(Name, Meaning)
{
    public override string Allows => "text that is not empty";

    public override bool TryParse(ReadOnlySpan<char> text, out string value) => (value = text.ToString()).Length > 0;

    public override string CodeOfRefused(ReadOnlySpan<char> text) => ErrorCodes.WrongLength;

    public override OpenApiSchema Schema() => new() { Type = JsonSchemaType.String, Default = DefaultNode };
}

internal sealed record ChoiceKey<TEnum>(string Name, string Meaning) : QueryKey<TEnum?>(Name, Meaning)
    where TEnum : struct, Enum
{
    private static readonly string[] Names = ApiJson.Names(typeof(TEnum));

    public override string Allows => Allowed.OneOf(Names);

    public override bool TryParse(ReadOnlySpan<char> text, out TEnum? value)
    {
        var index = Array.IndexOf(Names, text.ToString());
        value = index < 0 ? null : Enum.GetValues<TEnum>()[index];
        return index >= 0;
    }

    public override OpenApiSchema Schema() =>
        new() { Type = JsonSchemaType.String, Enum = [.. Names.Select(name => JsonValue.Create(name))], Default = DefaultNode };
}
