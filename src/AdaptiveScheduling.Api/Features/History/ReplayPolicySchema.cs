using System.Text.Json.Nodes;
using AdaptiveScheduling.Api.Platform.Requests;
using AdaptiveScheduling.History.Backtesting;
using Microsoft.AspNetCore.OpenApi;
using Microsoft.OpenApi;

namespace AdaptiveScheduling.Api.Features.History;

/// <summary>Generated clients know a backtest's policies by the schema that all policies share, so it lists them all.</summary>
internal static class ReplayPolicySchema
{
    private const string Shared = nameof(SchedulingPolicy);

    public static void AddReplayPolicySchema(this IServiceCollection services) => services.Configure<OpenApiOptions>("v1", Share);

    private static void Share(OpenApiOptions options)
    {
        var usualId = options.CreateSchemaReferenceId;
        options.CreateSchemaReferenceId = type => type.Type == typeof(ReplayPolicy) ? Shared : usualId(type);
        options.AddDocumentTransformer((document, _, _) =>
        {
            var schema = (OpenApiSchema)document.Components!.Schemas![Shared];
            schema.Enum = [.. ApiJson.Names(typeof(ReplayPolicy)).Select(name => JsonValue.Create(name))];
            schema.Description = "A way to set appointment times. `asRun` (what a log shows) and `asBooked` (its own bookings, "
                + "replayed) appear only in a backtest's answer, and no request takes them.";
            return Task.CompletedTask;
        });
    }
}
