using System.Text.Json.Nodes;
using AdaptiveScheduling.Api.Platform.Answers;
using AdaptiveScheduling.Api.Platform.Errors;
using AdaptiveScheduling.Api.Platform.Requests;
using Microsoft.AspNetCore.Mvc;
using Microsoft.OpenApi;

namespace AdaptiveScheduling.Api.Platform.Documentation;

/// <summary>Describes routes whose handlers read their own input, which the framework therefore cannot see.</summary>
internal static class RouteDocs
{
    private static readonly Dictionary<string, string> Failures = new()
    {
        ["400"] = "The input is wrong. `errors` says, by field, what is allowed.",
        ["401"] = "The service wants a valid `X-Api-Key`.",
        ["404"] = "There is no such thing.",
        ["409"] = "The request contradicts what is stored. `detail` says how.",
        ["413"] = "The body is too large.",
        ["415"] = "The body is not marked as `application/json`.",
        ["422"] = "The input is well formed, but cannot be worked on. `detail` says what to change.",
        ["429"] = "The queue is full. Try again after `Retry-After` seconds.",
        ["503"] = "No answer in time. Try again after `Retry-After` seconds.",
    };

    public static RouteHandlerBuilder Describe<TResponse>(
        this RouteHandlerBuilder route,
        string name,
        string tag,
        string summary,
        string details) =>
        route
            .WithName(name)
            .WithTags(tag)
            .WithSummary(summary)
            .WithDescription(details)
            .Produces<TResponse>()
            .Produces<FieldProblem>(StatusCodes.Status400BadRequest, ProblemAnswers.MediaType)
            .Fails(StatusCodes.Status401Unauthorized)
            .Edit(operation =>
            {
                foreach (var (status, response) in operation.Responses ?? [])
                {
                    response.Description = Failures.GetValueOrDefault(status, "The answer.");
                }
            });

    /// <summary>For a route that goes through the work queue.</summary>
    public static RouteHandlerBuilder Computes(this RouteHandlerBuilder route) => route
        .Fails(StatusCodes.Status422UnprocessableEntity)
        .Fails(StatusCodes.Status429TooManyRequests)
        .Fails(StatusCodes.Status503ServiceUnavailable);

    public static RouteHandlerBuilder Fails(this RouteHandlerBuilder route, int status) =>
        route.Produces<ProblemDetails>(status, ProblemAnswers.MediaType);

    public static RouteHandlerBuilder Takes(this RouteHandlerBuilder route, QueryKey[] keys) => route.Edit(operation =>
        operation.Parameters =
        [
            .. operation.Parameters ?? [],
            .. keys.Select(key => new OpenApiParameter
            {
                Name = key.Name,
                In = ParameterLocation.Query,
                Description = $"{key.Meaning} Must be {key.Allows}.",
                Required = key.Required,
                Schema = key.Schema(),
                Example = key.Example?.DeepClone(),
            }),
        ]);

    public static RouteHandlerBuilder Takes<TBody>(this RouteHandlerBuilder route, string example)
        where TBody : notnull =>
        route.Accepts<TBody>(ApiJson.MediaType)
            .Fails(StatusCodes.Status413PayloadTooLarge)
            .Fails(StatusCodes.Status415UnsupportedMediaType)
            .Edit(operation => operation.RequestBody?.Content?[ApiJson.MediaType].Example = JsonNode.Parse(example));

    public static RouteHandlerBuilder Edit(this RouteHandlerBuilder route, Action<OpenApiOperation> edit) =>
        route.AddOpenApiOperationTransformer((operation, _, _) =>
        {
            edit(operation);
            return Task.CompletedTask;
        });
}
