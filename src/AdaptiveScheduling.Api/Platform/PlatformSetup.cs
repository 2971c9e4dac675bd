using AdaptiveScheduling.Api.Platform.Access;
using AdaptiveScheduling.Api.Platform.Answers;
using AdaptiveScheduling.Api.Platform.Documentation;
using AdaptiveScheduling.Api.Platform.Hosting;
using AdaptiveScheduling.Api.Platform.Page;
using AdaptiveScheduling.Api.Platform.Requests;
using AdaptiveScheduling.Api.Platform.Work;

namespace AdaptiveScheduling.Api.Platform;

/// <summary>The services that every feature may use, and the steps that every request passes.</summary>
internal static class PlatformSetup
{
    public static void AddPlatform(this WebApplicationBuilder builder)
    {
        builder.AddHostDefaults();
        builder.AddSettings();
        builder.AddTelemetry();
        builder.Services.ConfigureHttpJsonOptions(json => ApiJson.Configure(json.SerializerOptions));
        builder.Services.AddApiDocument();
        builder.Services.AddCors();
        builder.Services.AddHealthChecks();
        builder.Services.AddSingleton(TimeProvider.System);
        builder.Services.AddSingleton<ApiKeys>();
        builder.Services.AddSingleton<WorkQueue>();
        builder.Services.AddSingleton<AnswerCache>();
        builder.Services.AddSingleton<JsonRequests>();
    }

    /// <summary>Routes under the paths in <paramref name="selfGuarded"/> check access themselves, keys included.</summary>
    public static void UsePlatform(this WebApplication app, ServiceSettings settings, params string[] selfGuarded)
    {
        app.UsePathBase(settings.PathBase);
        app.UseProblemAnswers();
        app.UsePage();
        app.UseAllowedOrigins(settings);
        app.UseKeyGate(selfGuarded);
        app.UseApiDocument(settings);
        app.UseRoutingWithHead();
    }
}
