using System.ComponentModel.DataAnnotations;
using System.Diagnostics.CodeAnalysis;

namespace AdaptiveScheduling.Api.Platform.Hosting;

internal static class SettingsSetup
{
    public static void AddSettings(this WebApplicationBuilder builder) =>
        builder.Services.AddSingleton(services => Read(services.GetRequiredService<IConfiguration>()));

    /// <summary>A bad setting ends the start with one line that names it.</summary>
    public static bool TryReadSettings(this WebApplication app, [NotNullWhen(true)] out ServiceSettings? settings)
    {
        try
        {
            settings = app.Services.GetRequiredService<ServiceSettings>();
            return true;
        }
        catch (Exception error) when (error is InvalidOperationException or ValidationException)
        {
            Console.Error.WriteLine($"A setting under {ServiceSettings.Section} is wrong. {error.Message}");
            settings = null;
            return false;
        }
    }

    internal static ServiceSettings Read(IConfiguration configuration)
    {
        var section = configuration.GetSection(ServiceSettings.Section);
        string[] lists = [nameof(ServiceSettings.ApiKeys), nameof(ServiceSettings.AllowedOrigins)];
        var settings = new ServiceSettings { ApiKeys = List(section, lists[0]), AllowedOrigins = List(section, lists[1]) };
        foreach (var entry in section.GetChildren().Where(entry => !lists.Contains(entry.Key, StringComparer.OrdinalIgnoreCase)))
        {
            // A misspelt ApiKeys would otherwise leave the service open.
            var known = typeof(ServiceSettings).GetProperties();
            var property = Array.Find(known, each => each.Name.Equals(entry.Key, StringComparison.OrdinalIgnoreCase))
                ?? throw new ValidationException($"{entry.Key} is not one of {string.Join(", ", known.Select(p => p.Name))}.");
            if (!string.IsNullOrEmpty(entry.Value))
            {
                property.SetValue(settings, entry.Get(property.PropertyType));
            }
        }

        Validator.ValidateObject(settings, new(settings), validateAllProperties: true);
        return Array.Find(settings.AllowedOrigins, origin => !IsOrigin(origin)) is { } wrong
            ? throw new ValidationException($"AllowedOrigins holds '{wrong}'. Write each as https://host or https://host:port.")
            : settings;
    }

    /// <summary>A list may be an array, or one value with commas, which is easier in an environment variable.</summary>
    private static string[] List(IConfigurationSection section, string name) =>
    [
        .. (section[name] ?? "").Split(',')
            .Concat(section.GetSection(name).GetChildren().Select(item => item.Value ?? ""))
            .Select(item => item.Trim())
            .Where(item => item.Length > 0),
    ];

    private static bool IsOrigin(string text) =>
        text == "*" || (Uri.TryCreate(text, UriKind.Absolute, out var uri) && uri.Host.Length > 0 && uri.PathAndQuery == "/");
}
