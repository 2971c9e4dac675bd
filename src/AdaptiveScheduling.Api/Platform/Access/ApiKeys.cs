using System.Security.Cryptography;
using System.Text;
using AdaptiveScheduling.Api.Platform.Hosting;

namespace AdaptiveScheduling.Api.Platform.Access;

/// <summary>The keys that the operator has set.</summary>
internal sealed class ApiKeys(ServiceSettings settings)
{
    public const string Header = "X-Api-Key";

    private readonly byte[][] _accepted = Array.ConvertAll(settings.ApiKeys, Hash);

    public bool AreSet => _accepted.Length > 0;

    /// <summary>Whether the request carries one of them. False if none is set.</summary>
    public bool Accepts(HttpRequest request)
    {
        // Hashes have one length and every key is tried, so the time taken tells nothing about any of them.
        var (hash, matches) = (Hash(request.Headers[Header].ToString()), false);
        foreach (var key in _accepted)
        {
            matches |= CryptographicOperations.FixedTimeEquals(key, hash);
        }

        return matches;
    }

    private static byte[] Hash(string key) => SHA256.HashData(Encoding.UTF8.GetBytes(key));
}
