using AdaptiveScheduling.Api.Platform.Requests;
using Microsoft.OpenApi;

namespace AdaptiveScheduling.Api.Platform.Documentation;

/// <summary>Says in the document that a request has no members but those listed.</summary>
internal static class ClosedRequests
{
    /// <summary>A desk's answers echo some requests, but only with the members that a caller has set.</summary>
    public static void Close(OpenApiDocument document)
    {
        OpenApiOperation[] operations = [.. document.Paths.Values.SelectMany(path => path.Operations?.Values.ToArray() ?? [])];
        var sent = Reachable(document, operations.Select(operation => JsonOf(operation.RequestBody?.Content)));
        foreach (var schema in sent.Where(schema => schema.Properties?.Count > 0))
        {
            schema.AdditionalPropertiesAllowed = false;
        }
    }

    private static IOpenApiSchema? JsonOf(IDictionary<string, OpenApiMediaType>? content) =>
        content?.TryGetValue(ApiJson.MediaType, out var json) is true ? json.Schema : null;

    private static HashSet<OpenApiSchema> Reachable(OpenApiDocument document, IEnumerable<IOpenApiSchema?> roots)
    {
        HashSet<OpenApiSchema> seen = [];
        var pending = new Stack<IOpenApiSchema?>(roots);
        while (pending.TryPop(out var next))
        {
            var target = next is OpenApiSchemaReference { Reference.Id: { } id } ? document.Components?.Schemas?[id] : next;
            if (target is OpenApiSchema schema && seen.Add(schema))
            {
                List<IOpenApiSchema?> parts = [schema.Items, .. schema.OneOf ?? [], .. schema.Properties?.Values ?? []];
                parts.ForEach(pending.Push);
            }
        }

        return seen;
    }
}
