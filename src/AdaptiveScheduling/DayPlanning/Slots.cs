namespace AdaptiveScheduling.DayPlanning;

/// <summary>The times that may be given to a client. Here, any time from the opening on.</summary>
internal class Slots(double opensAt = 0)
{
    public double OpensAt => opensAt;

    /// <summary>The shortest span that the clock can show.</summary>
    public virtual double Finest => 0;

    public virtual double AtOrAfter(double time) => Math.Max(opensAt, time);

    public virtual double AtOrBefore(double time) => Math.Max(opensAt, time);

    public double Nearest(double time)
    {
        var (before, after) = (AtOrBefore(time), AtOrAfter(time));
        return time - before < after - time ? before : after;
    }
}
