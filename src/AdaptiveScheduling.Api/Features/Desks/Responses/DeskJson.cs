using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using AdaptiveScheduling.Api.Platform.Requests;

namespace AdaptiveScheduling.Api.Features.Desks.Responses;

/// <summary>Writes answers as the API does, but a request that is echoed in one has only the members that are set.</summary>
internal static class DeskJson
{
    public static JsonSerializerOptions Options { get; } =
        new(ApiJson.Options) { TypeInfoResolver = new DefaultJsonTypeInfoResolver { Modifiers = { LeaveOutUnset } } };

    public static IResult Answer<T>(T value) =>
        Results.Bytes(JsonSerializer.SerializeToUtf8Bytes(value, Options), ApiJson.ContentType);

    // An answer's members are all given to its constructor, and a request's never are.
    private static void LeaveOutUnset(JsonTypeInfo type)
    {
        foreach (var member in type.Properties.Where(member => member.AssociatedParameter is null))
        {
            member.ShouldSerialize = (_, value) => value is not null;
        }
    }
}
