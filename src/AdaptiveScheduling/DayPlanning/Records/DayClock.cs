using AdaptiveScheduling.DayPlanning.Playing;
using NodaTime;

namespace AdaptiveScheduling.DayPlanning.Records;

/// <summary>The planner's time axis: minutes from the first whole second at or after now.</summary>
internal readonly struct DayClock(Instant now)
{
    public const double Second = EvenSlots.Second;

    private readonly Instant _origin = Instant.FromUnixTimeSeconds(
        (now + Duration.FromSeconds(1) - Duration.Epsilon).ToUnixTimeSeconds());

    /// <summary>Up to the next whole second, but not for a rounding error.</summary>
    public static double Ceiling(double minutes) => Math.Ceiling(minutes * 60 - 1e-6) * Second;

    public double Minutes(Instant time) => (time - _origin).TotalMinutes;

    public double? Minutes(Instant? time) => time is { } known ? Minutes(known) : null;

    /// <summary>An event on record has happened, even if a drifting clock stamped it a little later.</summary>
    public double Past(Instant? time) => Math.Min(0, Minutes(time) ?? 0);

    /// <summary>To the nearest second.</summary>
    public Instant At(double minutes) => _origin + Duration.FromSeconds((long)Math.Round(minutes * 60));
}
