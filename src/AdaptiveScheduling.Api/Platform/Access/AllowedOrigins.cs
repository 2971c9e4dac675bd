using AdaptiveScheduling.Api.Platform.Hosting;
using Microsoft.Net.Http.Headers;

namespace AdaptiveScheduling.Api.Platform.Access;

internal static class AllowedOrigins
{
    /// <summary>
    /// Comes before the key check: a browser's preflight carries no key, and its page must be able to read a 401.
    /// </summary>
    public static void UseAllowedOrigins(this WebApplication app, ServiceSettings settings)
    {
        if (settings.AllowedOrigins.Length > 0)
        {
            app.UseCors(policy => policy
                .WithOrigins([.. settings.AllowedOrigins.Select(AsBrowsersWriteIt)])
                .WithMethods(HttpMethods.Get, HttpMethods.Head, HttpMethods.Post, HttpMethods.Put, HttpMethods.Delete)
                .AllowAnyHeader()
                .WithExposedHeaders(HeaderNames.RetryAfter, HeaderNames.ContentDisposition, HeaderNames.Location)
                .SetPreflightMaxAge(TimeSpan.FromHours(1)));
        }
    }

    /// <summary>RFC 6454, 6.2: in lower case and ASCII, without the scheme's default port, and with nothing after it.</summary>
    private static string AsBrowsersWriteIt(string origin)
    {
        if (!Uri.TryCreate(origin, UriKind.Absolute, out var uri))
        {
            return origin;
        }

        var host = uri.HostNameType == UriHostNameType.IPv6 ? uri.Host : uri.IdnHost;
        return uri.IsDefaultPort ? $"{uri.Scheme}://{host}" : $"{uri.Scheme}://{host}:{uri.Port}";
    }
}
