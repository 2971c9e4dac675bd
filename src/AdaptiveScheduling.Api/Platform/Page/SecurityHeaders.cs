using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;

namespace AdaptiveScheduling.Api.Platform.Page;

/// <summary>What a browser may do with the documents that the service sends.</summary>
internal static partial class SecurityHeaders
{
    private const string Confined = "base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

    // The <style> in Swagger UI's logo. Should an upgrade change it, the browser tests fail and name the new hash.
    private const string LogoStyle = "'sha256-RL3ie0nH+Lzz2YNqQN83mnU0J1ot4QL7b99vMdIX99w='";

    /// <summary>Swagger UI draws its icons from data: URLs and writes markup, which the page's policy forbids.</summary>
    public const string SwaggerPolicy =
        $"default-src 'self'; style-src 'self' {LogoStyle}; img-src 'self' data:; object-src 'none'; {Confined}";

    /// <summary>Only the page's own files, and by its hash the one line of script in the document itself.</summary>
    public static string PagePolicy(byte[] document)
    {
        // A browser hashes a script after it has normalised the line ends.
        var hashes = InlineScript().Matches(Encoding.UTF8.GetString(document).ReplaceLineEndings("\n"))
            .Select(script => SHA256.HashData(Encoding.UTF8.GetBytes(script.Groups[1].Value)))
            .Select(hash => $" 'sha256-{Convert.ToBase64String(hash)}'");
        return $"default-src 'none'; script-src 'self'{string.Concat(hashes)}; style-src 'self'; img-src 'self'; "
            + $"font-src 'self'; connect-src 'self'; require-trusted-types-for 'script'; {Confined}";
    }

    public static void Protect(this HttpResponse response, string policy)
    {
        response.Headers.ContentSecurityPolicy = policy;
        response.Headers["Referrer-Policy"] = "no-referrer";
    }

    [GeneratedRegex("<script>(.*?)</script>", RegexOptions.Singleline)]
    private static partial Regex InlineScript();
}
