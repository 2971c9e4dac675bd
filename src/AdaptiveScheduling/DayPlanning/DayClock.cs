using NodaTime;

namespace AdaptiveScheduling.DayPlanning;

/// <summary>The planner's time axis: minutes from the first whole second at or after now.</summary>
internal readonly struct DayClock(Instant now)
{
    public const double Second = 1.0 / 60;

    private readonly Instant _origin = Instant.FromUnixTimeSeconds(
        (now + Duration.FromSeconds(1) - Duration.Epsilon).ToUnixTimeSeconds());

    /// <summary>Up to the next whole second, but not for a rounding error.</summary>
    public static double Ceiling(double minutes) => Math.Ceiling(minutes * 60 - 1e-6) * Second;

    public double Minutes(Instant time) => (time - _origin).TotalMinutes;

    /// <summary>To the nearest second.</summary>
    public Instant At(double minutes) => _origin + Duration.FromSeconds((long)Math.Round(minutes * 60));
}
