using MathNet.Numerics.Random;

namespace AdaptiveScheduling.Numerics;

internal static class RandomStreams
{
    /// <summary>One of many independent streams of a seed; the same in every process and on every platform.</summary>
    public static Random Create(long seed, int stream)
    {
        // The generator takes 32 bits. Mixing spreads nearby seeds far apart, so their runs of streams do not overlap.
        var mixed = unchecked((ulong)seed * 0x9E3779B97F4A7C15);
        mixed = unchecked((mixed ^ (mixed >> 31)) * 0xBF58476D1CE4E5B9);
        return new Xoshiro256StarStar(unchecked((int)(mixed >> 32) + stream), threadSafe: false);
    }
}
