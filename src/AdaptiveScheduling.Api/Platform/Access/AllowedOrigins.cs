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
                .WithOrigins([.. settings.AllowedOrigins.Select(origin => origin.TrimEnd('/'))])
                .WithMethods(HttpMethods.Get, HttpMethods.Post)
                .AllowAnyHeader()
                .WithExposedHeaders(HeaderNames.RetryAfter, HeaderNames.ContentDisposition)
                .SetPreflightMaxAge(TimeSpan.FromHours(1)));
        }
    }
}
