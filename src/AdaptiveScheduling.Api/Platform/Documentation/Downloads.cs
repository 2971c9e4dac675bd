using Microsoft.OpenApi;

namespace AdaptiveScheduling.Api.Platform.Documentation;

/// <summary>Marks files and event streams as bytes in the document. A generated client parses a plain string as JSON.</summary>
internal static class Downloads
{
    public static void MarkAsBytes(OpenApiDocument document)
    {
        var texts =
            from path in document.Paths.Values
            from operation in path.Operations?.Values.ToArray() ?? []
            from response in operation.Responses ?? []
            where response.Value.Content?.Count == 1
            from content in response.Value.Content!
            where content.Key.StartsWith("text/", StringComparison.Ordinal)
            select content.Value;
        foreach (var text in texts)
        {
            text.Schema = new OpenApiSchema { Type = JsonSchemaType.String, Format = "binary" };
        }
    }
}
