using System.Globalization;

namespace AdaptiveScheduling.Web.Tests.Desk;

/// <summary>The service's clock, on 9 March 2026. It runs, but stays within its minute however slow the machine is.</summary>
internal sealed class WallClock : TimeProvider
{
    private static readonly TimeSpan MostRun = TimeSpan.FromSeconds(30);

    private volatile Setting _setting = new(At("08:55"), System.GetTimestamp());

    public static DateTimeOffset At(string time) => DateTimeOffset.Parse($"2026-03-09T{time}Z", CultureInfo.InvariantCulture);

    public void Set(string time) => _setting = new(At(time), GetTimestamp());

    public override DateTimeOffset GetUtcNow()
    {
        var setting = _setting;
        var run = GetElapsedTime(setting.Timestamp);
        return setting.Time + (run < MostRun ? run : MostRun);
    }

    private sealed record Setting(DateTimeOffset Time, long Timestamp);
}
