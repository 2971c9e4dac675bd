using System.Net;
using System.Security.Cryptography;
using System.Text;
using AdaptiveScheduling.Api.Platform.Answers;
using AdaptiveScheduling.Api.Platform.Errors;
using AdaptiveScheduling.Api.Platform.Hosting;

namespace AdaptiveScheduling.Api.Platform.Access;

internal static partial class ApiKeys
{
    public const string Header = "X-Api-Key";

    public static void UseApiKeys(this WebApplication app, ServiceSettings settings)
    {
        if (settings.ApiKeys.Length == 0)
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

        var accepted = Array.ConvertAll(settings.ApiKeys, Hash);
        app.Use((context, next) =>
        {
            if (!context.Request.Path.StartsWithSegments("/v1") || Matches(accepted, context.Request.Headers[Header].ToString()))
            {
                return next(context);
            }

            context.Response.Headers.WWWAuthenticate = $"ApiKey header=\"{Header}\"";
            return ProblemAnswers.WriteAsync(
                context,
                ProblemException.Describe(StatusCodes.Status401Unauthorized, $"Send a valid key in the {Header} header."));
        });
    }

    internal static bool IsLoopback(string address)
    {
        var binding = BindingAddress.Parse(address);
        return binding.IsUnixPipe || binding.Host.Equals("localhost", StringComparison.OrdinalIgnoreCase)
            || (IPAddress.TryParse(binding.Host, out var ip) && IPAddress.IsLoopback(ip));
    }

    // Hashes have one length and every key is tried, so the time taken tells nothing about any of them.
    private static bool Matches(byte[][] accepted, string given)
    {
        var (hash, matches) = (Hash(given), false);
        foreach (var key in accepted)
        {
            matches |= CryptographicOperations.FixedTimeEquals(key, hash);
        }

        return matches;
    }

    private static byte[] Hash(string key) => SHA256.HashData(Encoding.UTF8.GetBytes(key));

    [LoggerMessage(LogLevel.Warning, "Listening on {Address} with no API key: anyone who can reach it can use it. "
        + "Set AdaptiveScheduling:ApiKeys.")]
    private static partial void WarnOpen(ILogger logger, string address);
}
