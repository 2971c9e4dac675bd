using NodaTime;

namespace AdaptiveScheduling.DayPlanning;

/// <summary>Times that are evenly spaced on the local clock, from the opening or else from midnight. Not thread-safe.</summary>
internal sealed class ClockSlots : Slots
{
    // In minutes: far below a second, and above the rounding error of a time years ahead.
    private const double Slack = 1e-7;

    private readonly DayClock _clock;
    private readonly DateTimeZone _zone;
    private readonly LocalDateTime _anchor;
    private readonly double _spacing;

    // The stretch between two changes of the clocks that was last asked about, and where its slots lie.
    private (double Start, double End, double Anchor) _stretch;

    public ClockSlots(Day day, DayClock clock)
        : base(day.OpensAt is { } opensAt ? Math.Max(0, DayClock.Ceiling(clock.Minutes(opensAt))) : 0)
    {
        (_clock, _zone) = (clock, day.Zone);
        _spacing = Math.Round((day.RoundToMinutes ?? DayClock.Second) * 60) * DayClock.Second;
        _anchor = day.OpensAt is { } opening
            ? clock.At(DayClock.Ceiling(clock.Minutes(opening))).InZone(_zone).LocalDateTime
            : day.Now.InZone(_zone).Date.AtMidnight();
    }

    public override bool IsGrid => _spacing > 4 * DayClock.Second;

    // Long enough for a caller who asks once a minute, and longer where a missed slot costs more.
    public override double LeastLead => IsGrid ? Math.Min(Math.Clamp(_spacing / 5, 1.5, 5), _spacing / 2) : 2 * DayClock.Second;

    public override double AtOrAfter(double time)
    {
        time = Math.Max(time, OpensAt);
        var (_, end, anchor) = StretchAt(time);
        var slot = anchor + Math.Ceiling((time - Slack - anchor) / _spacing) * _spacing;
        return slot < end - Slack ? slot : AtOrAfter(end);
    }

    public override double AtOrBefore(double time)
    {
        var (start, _, anchor) = StretchAt(time);
        var slot = anchor + Math.Floor((time + Slack - anchor) / _spacing) * _spacing;
        return slot < OpensAt - Slack ? AtOrAfter(OpensAt) : slot > start - Slack ? slot : AtOrBefore(start - DayClock.Second);
    }

    private (double Start, double End, double Anchor) StretchAt(double time)
    {
        if (!(time + Slack >= _stretch.Start && time + Slack < _stretch.End))
        {
            var interval = _zone.GetZoneInterval(_clock.At(Math.Floor((time + Slack) * 60) * DayClock.Second));
            _stretch = (
                interval.HasStart ? _clock.Minutes(interval.Start) : double.NegativeInfinity,
                interval.HasEnd ? _clock.Minutes(interval.End) : double.PositiveInfinity,
                _clock.Minutes(_anchor.WithOffset(interval.WallOffset).ToInstant()));
        }

        return _stretch;
    }
}
