using System.Globalization;
using AdaptiveScheduling.Api.Platform.Access;
using AdaptiveScheduling.Api.Platform.Errors;
using AdaptiveScheduling.Api.Platform.Hosting;
using Microsoft.AspNetCore.OpenApi;
using Microsoft.OpenApi;

namespace AdaptiveScheduling.Api.Platform.Documentation;

/// <summary>The OpenAPI document and Swagger UI. Their links are relative, so they work under any path prefix.</summary>
internal static class ApiDocument
{
    public const string KeyScheme = "ApiKey";
    public const string TokenScheme = "Token";

    private const string Introduction = """
        Optimal appointment times for one server and clients whose service times are uncertain.

        Start with **POST /v1/day-plan**: send the day's records, and it says whom to tell now.
        The model routes answer in the unit of `mean`; the day plan and the history routes use minutes.
        Errors are `application/problem+json`. An unknown or repeated member or query key is an error, never a default.
        """;

    public static void AddApiDocument(this IServiceCollection services) => services.AddOpenApi("v1", options =>
    {
        // Generated clients know the body of a 400 by its base type's name.
        options.CreateSchemaReferenceId = type => type.Type == typeof(FieldProblem)
            ? nameof(HttpValidationProblemDetails)
            : OpenApiOptions.CreateDefaultSchemaReferenceId(type);
        options.AddDocumentTransformer((document, context, _) =>
        {
            Describe(document, context.ApplicationServices.GetRequiredService<ServiceSettings>());
            ClosedRequests.Close(document);
            Downloads.MarkAsBytes(document);
            return Task.CompletedTask;
        });
        options.AddSchemaTransformer((schema, context, _) =>
        {
            Tighten(schema, context);
            return Task.CompletedTask;
        });
    });

    public static void UseApiDocument(this WebApplication app, ServiceSettings settings)
    {
        app.MapOpenApi();
        if (settings.Swagger)
        {
            app.UseSwaggerUI(ui =>
            {
                ui.DocumentTitle = "Adaptive Scheduling API";
                ui.SwaggerEndpoint("../openapi/v1.json", "v1");
                ui.DisplayRequestDuration();
                ui.DefaultModelsExpandDepth(0);
            });
        }
    }

    private static void Describe(OpenApiDocument document, ServiceSettings settings)
    {
        document.Info = new()
        {
            Title = "Adaptive Scheduling",
            Version = "v1",
            Description = Introduction,
            License = new() { Name = "MIT" },
        };
        document.Servers = [new() { Url = "..", Description = "The service that serves this document" }];
        (document.Components ??= new()).SecuritySchemes = new Dictionary<string, IOpenApiSecurityScheme>
        {
            [KeyScheme] = new OpenApiSecurityScheme
            {
                Type = SecuritySchemeType.ApiKey,
                In = ParameterLocation.Header,
                Name = ApiKeys.Header,
                Description = "Needed only if the service is configured with keys.",
            },
            [TokenScheme] = new OpenApiSecurityScheme
            {
                Type = SecuritySchemeType.Http,
                Scheme = "bearer",
                Description = "A token that the service gave out. It opens only the routes that name it.",
            },
        };

        // An empty requirement beside the key says that the key is optional.
        OpenApiSecurityRequirement key = new() { [new(KeyScheme, document)] = [] };
        document.Security = settings.ApiKeys.Length > 0 ? [key] : [key, []];
    }

    private static void Tighten(OpenApiSchema schema, OpenApiSchemaTransformerContext context)
    {
        // An enum's schema is shared by its nullable uses, which allow null by themselves.
        if ((Nullable.GetUnderlyingType(context.JsonTypeInfo.Type) ?? context.JsonTypeInfo.Type).IsEnum)
        {
            (schema.Type, schema.Enum) = (JsonSchemaType.String, schema.Enum?.Where(name => name is not null).ToList());
        }

        if (double.TryParse(schema.Maximum, CultureInfo.InvariantCulture, out var maximum) && maximum > 1e300)
        {
            schema.Maximum = null;
        }
    }
}
