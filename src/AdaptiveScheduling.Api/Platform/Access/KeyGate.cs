using System.Net;
using AdaptiveScheduling.Api.Platform.Answers;
using AdaptiveScheduling.Api.Platform.Errors;

namespace AdaptiveScheduling.Api.Platform.Access;

internal static partial class KeyGate
{
    /// <summary>Demands a key under /v1, if any are set, except under the paths whose routes check access themselves.</summary>
    public static void UseKeyGate(this WebApplication app, string[] selfGuarded)
    {
        var keys = app.Services.GetRequiredService<ApiKeys>();
        if (!keys.AreSet)
        {
            app.Lifetime.ApplicationStarted.Register(() =>
            {
                foreach (var address in app.Urls.Where(address => !IsLoopback(address)))
                {
                    WarnOpen(app.Logger, address);
                }
            });
            return;
        }

        bool NeedsKey(PathString path) => path.StartsWithSegments("/v1") && !selfGuarded.Any(own => path.StartsWithSegments(own));
        app.Use((context, next) =>
            NeedsKey(context.Request.Path) && !keys.Accepts(context.Request) ? Refuse(context) : next(context));
    }

    internal static bool IsLoopback(string address)
    {
        var binding = BindingAddress.Parse(address);
        return binding.IsUnixPipe || binding.Host.Equals("localhost", StringComparison.OrdinalIgnoreCase)
            || (IPAddress.TryParse(binding.Host, out var ip) && IPAddress.IsLoopback(ip));
    }

    private static Task Refuse(HttpContext context)
    {
        context.Response.Headers.WWWAuthenticate = $"ApiKey header=\"{ApiKeys.Header}\"";
        return ProblemAnswers.WriteAsync(
            context,
            ProblemException.Describe(StatusCodes.Status401Unauthorized, $"Send a valid key in the {ApiKeys.Header} header."));
    }

    [LoggerMessage(LogLevel.Warning, "Listening on {Address} with no API key: anyone who can reach it can use it. "
        + "Set AdaptiveScheduling:ApiKeys.")]
    private static partial void WarnOpen(ILogger logger, string address);
}
