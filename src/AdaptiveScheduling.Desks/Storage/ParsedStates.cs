using System.Runtime.InteropServices;
using System.Security.Cryptography;
using AdaptiveScheduling.Desks.Days;
using Microsoft.Extensions.Caching.Memory;

namespace AdaptiveScheduling.Desks.Storage;

/// <summary>
/// Parses a day's stored text once for all who read it just after a change: its streams, each of its letters, and its streams
/// again after those. It goes by the text itself, so it cannot be stale.
/// </summary>
internal sealed class ParsedStates(Sealer sealer) : IDisposable
{
    // A call's letters have gone by then.
    private static readonly TimeSpan KeptFor = TimeSpan.FromSeconds(1);

    private readonly MemoryCache _byHash = new(new MemoryCacheOptions { ExpirationScanFrequency = KeptFor });

    public DayState Read(string text)
    {
        var hash = Convert.ToBase64String(SHA256.HashData(MemoryMarshal.AsBytes(text.AsSpan())));
        return _byHash.Get<DayState>(hash) ?? _byHash.Set(hash, sealer.Read<DayState>(text), KeptFor);
    }

    public void Dispose() => _byHash.Dispose();
}
