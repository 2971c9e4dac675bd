using System.Net.Sockets;
using Microsoft.AspNetCore.Diagnostics.HealthChecks;
using Microsoft.Extensions.Configuration.Memory;

namespace AdaptiveScheduling.Api.Platform.Hosting;

/// <summary>
/// Defaults live in code, because an installed tool runs from any folder and has no appsettings.json of its own.
/// </summary>
internal static class HostDefaults
{
    public const string Address = "http://localhost:5080";

    public static void AddHostDefaults(this WebApplicationBuilder builder)
    {
        var configuration = builder.Configuration;
        configuration.Sources.Insert(0, new MemoryConfigurationSource
        {
            InitialData = new Dictionary<string, string?>
            {
                ["Logging:LogLevel:Microsoft.AspNetCore"] = "Warning",
                // Its errors repeat, with a stack trace, what ServeAsync or its own critical line says.
                ["Logging:LogLevel:Microsoft.Extensions.Hosting.Internal.Host"] = "Critical",
                ["Logging:Console:FormatterOptions:SingleLine"] = "true",
                ["Logging:Console:FormatterName"] = "simple",
            },
        });

        string[] addressKeys = [WebHostDefaults.ServerUrlsKey, WebHostDefaults.HttpPortsKey, WebHostDefaults.HttpsPortsKey];
        if (addressKeys.All(key => string.IsNullOrEmpty(configuration[key]))
            && !configuration.GetSection("Kestrel:Endpoints").Exists())
        {
            builder.WebHost.UseUrls(Address);
        }

        builder.WebHost.ConfigureKestrel(kestrel => kestrel.AddServerHeader = false);
    }

    /// <summary>
    /// The solver stands in for a missing table, so the service is ready from its start until it begins to stop.
    /// </summary>
    public static void MapHealth(this WebApplication app)
    {
        app.MapHealthChecks("/health/live", new HealthCheckOptions { Predicate = _ => false });
        app.MapGet("/health/ready", () => app.Lifetime.ApplicationStopping.IsCancellationRequested
            ? Results.Text("Unhealthy", statusCode: StatusCodes.Status503ServiceUnavailable)
            : Results.Text("Healthy")).ExcludeFromDescription();
    }

    /// <summary>Runs until told to stop. An address that is wrong or taken ends in one line rather than a stack trace.</summary>
    public static async Task<int> ServeAsync(this WebApplication app)
    {
        try
        {
            await app.StartAsync();
            await app.WaitForShutdownAsync();
            return 0;
        }
        catch (Exception error) when (!app.Lifetime.ApplicationStarted.IsCancellationRequested
            && error is IOException or SocketException or FormatException or InvalidOperationException or ArgumentException)
        {
            await app.StopAsync();
            await Console.Error.WriteLineAsync(
                $"Cannot listen: {error.Message.TrimEnd('.')}. Choose another address, as in --urls http://localhost:5081.");
            return 1;
        }
        finally
        {
            await app.DisposeAsync();
        }
    }
}
