namespace AdaptiveScheduling.DayPlanning.Playing;

/// <summary>The times that may be given to a client. Here, any time from the opening on.</summary>
internal class Slots(double opensAt = 0)
{
    public double OpensAt => opensAt;

    /// <summary>Whether the times are far enough apart that missing one matters.</summary>
    public virtual bool IsGrid => false;

    /// <summary>The least time that a desk needs to see a call before its slot is lost.</summary>
    public virtual double LeastLead => 0;

    public virtual double AtOrAfter(double time) => Math.Max(opensAt, time);

    public virtual double AtOrBefore(double time) => Math.Max(opensAt, time);

    public double Nearest(double time)
    {
        var (before, after) = (AtOrBefore(time), AtOrAfter(time));
        return time - before < after - time ? before : after;
    }
}
