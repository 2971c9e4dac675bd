using System.IO.Compression;
using System.Security.Cryptography;
using Microsoft.Net.Http.Headers;

namespace AdaptiveScheduling.Api.Platform.Page;

/// <summary>One file of the page, held in memory.</summary>
internal sealed class PageFile(byte[] content, string mediaType, bool isImmutable)
{
    private const string Gzip = "gzip";

    private readonly Lazy<byte[]> _compressed = new(() => Compress(content));

    // Weak, because the plain and the compressed form share it.
    private readonly EntityTagHeaderValue _tag = new($"\"{Convert.ToHexString(SHA256.HashData(content), 0, 12)}\"", isWeak: true);

    public byte[] Content => content;

    public Task SendAsync(HttpContext context)
    {
        var headers = context.Response.Headers;
        var compress = context.Request.GetTypedHeaders().AcceptEncoding.Any(each => each.Value == Gzip && each.Quality is not 0)
            && _compressed.Value.Length < content.Length;
        headers.CacheControl = isImmutable ? "public, max-age=31536000, immutable" : "no-cache";
        headers.Append(HeaderNames.Vary, HeaderNames.AcceptEncoding);
        if (compress)
        {
            headers.ContentEncoding = Gzip;
        }

        return Results.Bytes(compress ? _compressed.Value : content, mediaType, entityTag: _tag).ExecuteAsync(context);
    }

    private static byte[] Compress(byte[] content)
    {
        using var compressed = new MemoryStream();
        using (var gzip = new GZipStream(compressed, CompressionLevel.Optimal))
        {
            gzip.Write(content);
        }

        return compressed.ToArray();
    }
}
