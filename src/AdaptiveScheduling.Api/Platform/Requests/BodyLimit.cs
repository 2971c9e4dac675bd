using Microsoft.AspNetCore.Http.Features;

namespace AdaptiveScheduling.Api.Platform.Requests;

/// <summary>Kestrel's own limit on a request's body, 30 MB by default. It can change only until the reading begins.</summary>
internal static class BodyLimit
{
    // A chunked body's framing counts towards Kestrel's limit, but not towards ours.
    private const int FramingAllowance = 8 << 20;

    /// <summary>Raises it, if need be, to fit a body of this size. Null lifts it altogether.</summary>
    public static void Allow(HttpContext context, long? bytes)
    {
        if (context.Features.Get<IHttpMaxRequestBodySizeFeature>() is { IsReadOnly: false } size
            && (bytes is null || size.MaxRequestBodySize < bytes + FramingAllowance))
        {
            size.MaxRequestBodySize = bytes + FramingAllowance;
        }
    }
}
