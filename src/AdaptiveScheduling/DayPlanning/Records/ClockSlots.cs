using AdaptiveScheduling.DayPlanning.Playing;
using NodaTime;

namespace AdaptiveScheduling.DayPlanning.Records;

/// <summary>Times that are evenly spaced on the local clock, from the opening or else from midnight. Not thread-safe.</summary>
internal sealed class ClockSlots : EvenSlots
{
    private readonly DayClock _clock;
    private readonly DateTimeZone _zone;
    private readonly LocalDateTime _anchor;

    // The stretch between two changes of the clocks that was last asked about, and where its slots lie.
    private (double Start, double End, double Anchor) _stretch;

    public ClockSlots(Day day, DayClock clock)
        : base(SpacingOf(day), day.OpensAt is { } opensAt ? Math.Max(0, DayClock.Ceiling(clock.Minutes(opensAt))) : 0)
    {
        (_clock, _zone) = (clock, day.Zone);
        _anchor = day.OpensAt is { } opening
            ? clock.At(DayClock.Ceiling(clock.Minutes(opening))).InZone(_zone).LocalDateTime
            : day.Now.InZone(_zone).Date.AtMidnight();
    }

    public override double AtOrAfter(double time)
    {
        time = Math.Max(time, OpensAt);
        var (_, end, anchor) = StretchAt(time);
        var slot = Above(time, anchor);
        return slot < end - Slack ? slot : AtOrAfter(end);
    }

    public override double AtOrBefore(double time)
    {
        var (start, _, anchor) = StretchAt(time);
        var slot = Below(time, anchor);
        return slot < OpensAt - Slack ? AtOrAfter(OpensAt) : slot > start - Slack ? slot : AtOrBefore(start - Second);
    }

    private static double SpacingOf(Day day) => Math.Round((day.RoundToMinutes ?? Second) * 60) * Second;

    private (double Start, double End, double Anchor) StretchAt(double time)
    {
        if (!(time + Slack >= _stretch.Start && time + Slack < _stretch.End))
        {
            var interval = _zone.GetZoneInterval(_clock.At(Math.Floor((time + Slack) * 60) * Second));
            _stretch = (
                interval.HasStart ? _clock.Minutes(interval.Start) : double.NegativeInfinity,
                interval.HasEnd ? _clock.Minutes(interval.End) : double.PositiveInfinity,
                _clock.Minutes(_anchor.WithOffset(interval.WallOffset).ToInstant()));
        }

        return _stretch;
    }
}
