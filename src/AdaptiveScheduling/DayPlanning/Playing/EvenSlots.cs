namespace AdaptiveScheduling.DayPlanning.Playing;

/// <summary>Times that are evenly spaced from an opening at zero, in minutes.</summary>
internal class EvenSlots(double spacing, double opensAt = 0) : Slots(opensAt)
{
    public const double Second = 1.0 / 60;

    /// <summary>In minutes: far below a second, and above the rounding error of a time years ahead.</summary>
    protected const double Slack = 1e-7;

    // The lead of a call lets a caller ask once a minute, and grows where a missed slot costs more.
    private const double ShortestLead = 1.5, LongestLead = 5;

    public override bool IsGrid { get; } = IsCoarse(spacing);

    public override double LeastLead { get; } =
        IsCoarse(spacing) ? Math.Min(Math.Clamp(spacing / 5, ShortestLead, LongestLead), spacing / 2) : 2 * Second;

    public override double AtOrAfter(double time) => Above(Math.Max(time, OpensAt), OpensAt);

    public override double AtOrBefore(double time) => Below(Math.Max(time, OpensAt), OpensAt);

    protected double Above(double time, double anchor) => anchor + Math.Ceiling((time - Slack - anchor) / spacing) * spacing;

    protected double Below(double time, double anchor) => anchor + Math.Floor((time + Slack - anchor) / spacing) * spacing;

    private static bool IsCoarse(double spacing) => spacing > 4 * Second;
}
