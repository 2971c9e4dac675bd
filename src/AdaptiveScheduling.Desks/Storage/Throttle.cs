namespace AdaptiveScheduling.Desks.Storage;

/// <summary>
/// Allows one warning a minute. The timers try several times a second, and would fill the log with the same line.
/// </summary>
internal sealed class Throttle
{
    private const long QuietMilliseconds = 60_000;

    private long _quietUntil;

    public bool Allows()
    {
        var (now, quietUntil) = (Environment.TickCount64, Interlocked.Read(ref _quietUntil));
        return now >= quietUntil
            && Interlocked.CompareExchange(ref _quietUntil, now + QuietMilliseconds, quietUntil) == quietUntil;
    }
}
