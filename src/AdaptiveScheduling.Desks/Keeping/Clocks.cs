using NodaTime;

namespace AdaptiveScheduling.Desks.Keeping;

internal static class Clocks
{
    /// <summary>To the millisecond, which is what the store holds.</summary>
    public static Instant Now(this TimeProvider clock) =>
        Instant.FromUnixTimeMilliseconds(clock.GetUtcNow().ToUnixTimeMilliseconds());
}
