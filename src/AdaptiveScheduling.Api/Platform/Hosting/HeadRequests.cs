namespace AdaptiveScheduling.Api.Platform.Hosting;

/// <summary>Answers HEAD wherever GET is answered (RFC 9110, 9.1), without a second operation in the OpenAPI document.</summary>
internal static class HeadRequests
{
    private static readonly object IsHead = new();

    /// <summary>The router alone sees a GET. The handler sees the HEAD, and the server leaves out the body.</summary>
    public static void UseRoutingWithHead(this IApplicationBuilder app)
    {
        app.Use((context, next) =>
        {
            if (HttpMethods.IsHead(context.Request.Method))
            {
                (context.Items[IsHead], context.Request.Method) = (true, HttpMethods.Get);
            }

            return next(context);
        });
        app.UseRouting();
        app.Use((context, next) =>
        {
            if (context.Items.ContainsKey(IsHead))
            {
                context.Request.Method = HttpMethods.Head;
            }

            return next(context);
        });
    }

    /// <summary>Completes the router's list of a route's methods.</summary>
    public static string WithHead(string methods) => methods.Replace(HttpMethods.Get, "GET, HEAD", StringComparison.Ordinal);
}
