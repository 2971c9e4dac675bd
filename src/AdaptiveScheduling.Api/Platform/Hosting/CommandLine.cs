using System.Reflection;

namespace AdaptiveScheduling.Api.Platform.Hosting;

/// <summary>What a command owes its user and the host does not give: help, a version, and a word on a mistyped option.</summary>
internal static class CommandLine
{
    private static readonly string[] HostOptions =
        ["urls", "environment", "contentRoot", "applicationName", "allowedHosts", "shutdownTimeoutSeconds"];

    private static string? Version =>
        typeof(CommandLine).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()?.InformationalVersion;

    private static string Help => $"""
        Serves optimal appointment times: a REST API, Swagger UI at /swagger and a web page at /.

        Usage: adaptive-scheduling [options]

          --urls ADDRESS                    Where to listen; {HostDefaults.Address} by default.
          --{ServiceSettings.Section}:NAME VALUE   A setting. NAME is one of those below.
          --contentRoot FOLDER              Where to look for appsettings.json; the working folder by default.
          --version                         Show the version.
          -h, --help                        Show this help.

        Settings, which can also be environment variables such as {ServiceSettings.Section}__TablePath:
          {string.Join("\n  ", SettingsSetup.Names)}
        """;

    /// <summary>The host's builder, or null and an exit code if the command has been answered or refused.</summary>
    public static WebApplicationBuilder? CreateBuilder(string[] args, out int exitCode)
    {
        exitCode = 0;
        if (Reply(args) is { } reply)
        {
            Console.WriteLine(reply);
            return null;
        }

        var fault = FirstFault(args);
        try
        {
            if (fault is null)
            {
                // Settings are read once, and watching appsettings.json means watching every folder below it.
                return WebApplication.CreateBuilder(["--hostBuilder:reloadConfigOnChange=false", .. args]);
            }
        }
        catch (InvalidDataException error)
        {
            fault = $"{error.Message} {error.GetBaseException().Message}";
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            fault = $"The folder for appsettings.json cannot be read. Start elsewhere, or set --contentRoot. {error.Message}";
        }

        Console.Error.WriteLine(fault);
        exitCode = 2;
        return null;
    }

    private static string? Reply(string[] args) =>
        args.Any(arg => arg is "--help" or "-h" or "-?") ? Help : args.Contains("--version") ? Version : null;

    // The host ignores what it does not know, so --port 8000 would silently listen elsewhere.
    private static string? FirstFault(string[] args)
    {
        for (var index = 0; index < args.Length; index++)
        {
            var parts = args[index].Split('=', 2);
            var key = parts[0].StartsWith("--", StringComparison.Ordinal) ? parts[0][2..] : "";

            // A test host names each section too, with no value.
            var isSetting = key.Contains(':') || key.Contains('_') || parts is [_, ""];
            if (!isSetting && !HostOptions.Contains(key, StringComparer.OrdinalIgnoreCase))
            {
                return $"{parts[0]} is not an option. Add --help to see the options.";
            }

            if (parts.Length == 1 && (++index == args.Length || args[index].StartsWith("--", StringComparison.Ordinal)))
            {
                return $"{parts[0]} needs a value.";
            }
        }

        return null;
    }
}
