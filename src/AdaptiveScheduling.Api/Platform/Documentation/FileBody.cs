using Microsoft.OpenApi;

namespace AdaptiveScheduling.Api.Platform.Documentation;

/// <summary>Describes an upload by hand, as <c>Accepts</c> would make the router turn away every other content type.</summary>
internal static class FileBody
{
    private const string Bytes = "application/octet-stream";

    /// <summary>A file as the body, or in one field of a form. The example is CSV.</summary>
    public static OpenApiRequestBody Of(string description, string formField, string example)
    {
        var file = new OpenApiSchema { Type = JsonSchemaType.String, Format = "binary" };
        var form = new OpenApiSchema
        {
            Type = JsonSchemaType.Object,
            Required = new HashSet<string> { formField },
            Properties = new Dictionary<string, IOpenApiSchema> { [formField] = file },
        };
        return new()
        {
            Required = true,
            Description = $"{description} To try the example here, choose `text/csv`.",

            // Some generators take the first type, so it must be the one that holds any file. Others take the form, and
            // treat it as one only if it has an encoding.
            Content = new Dictionary<string, OpenApiMediaType>
            {
                [Bytes] = new() { Schema = file },
                ["multipart/form-data"] = new()
                {
                    Schema = form,
                    Encoding = new Dictionary<string, OpenApiEncoding> { [formField] = new() { ContentType = Bytes } },
                },
                ["text/csv"] = new() { Schema = new OpenApiSchema { Type = JsonSchemaType.String }, Example = example },
            },
        };
    }
}
