using AdaptiveScheduling.Api.Platform.Requests;
using Microsoft.OpenApi;

namespace AdaptiveScheduling.Api.Features.History;

/// <summary>Null when it is left out.</summary>
internal sealed record FlagKey(string Name, string Meaning) : QueryKey<bool?>(Name, Meaning)
{
    public override string Allows => "true or false";

    public override bool TryParse(ReadOnlySpan<char> text, out bool? value) =>
        (value = bool.TryParse(text, out var flag) ? flag : null) is not null;

    public override OpenApiSchema Schema() => new() { Type = JsonSchemaType.Boolean };
}
