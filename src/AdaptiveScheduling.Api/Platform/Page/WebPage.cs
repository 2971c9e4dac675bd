using System.Reflection;

namespace AdaptiveScheduling.Api.Platform.Page;

internal static class WebPage
{
    /// <summary>Serves the page that is embedded in an assembly, by default this one.</summary>
    public static void UsePage(this IApplicationBuilder app, Assembly? holder = null)
    {
        var files = PageFiles.Of(holder ?? typeof(WebPage).Assembly);
        var policy = SecurityHeaders.PagePolicy(files[PageFiles.Home].Content);
        app.Use((context, next) =>
        {
            var (request, response) = (context.Request, context.Response);
            response.Headers.XContentTypeOptions = "nosniff";
            if (!HttpMethods.IsGet(request.Method) && !HttpMethods.IsHead(request.Method))
            {
                return next(context);
            }

            if (request.Path.Value is not { Length: > 0 } path)
            {
                // The page's links are relative, so its address must end in a slash. A proxy may have stripped more of it.
                response.Redirect($"./{request.PathBase.ToUriComponent().Split('/')[^1]}/{request.QueryString}");
                return Task.CompletedTask;
            }

            if (files.TryGetValue(path, out var file))
            {
                response.Protect(policy);
                return file.SendAsync(context);
            }

            if (request.Path.StartsWithSegments("/swagger"))
            {
                response.Protect(SecurityHeaders.SwaggerPolicy);
            }

            return next(context);
        });
    }
}
