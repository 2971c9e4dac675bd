namespace AdaptiveScheduling;

/// <summary>A way to set appointment times.</summary>
public enum SchedulingPolicy
{
    /// <summary>At each arrival, the next appointment that is best for the whole rest of the day.</summary>
    Dynamic,

    /// <summary>The best schedule that is fixed in advance.</summary>
    Static,

    /// <summary>
    /// At each arrival, the next appointment that would be best if it were the last: the newsvendor's quantile.
    /// </summary>
    Myopic,

    /// <summary>Each client gets a slot of one mean service time.</summary>
    EqualSlots,

    /// <summary>Equal slots, with the first two clients both booked at the start.</summary>
    BaileyWelch,

    /// <summary>
    /// Each client is told a guaranteed notice ahead, as soon as the server is likely enough to be free by then.
    /// </summary>
    CallAhead,

    /// <summary>Equal slots, and a client is moved later, with a guaranteed notice, when the day runs late.</summary>
    RunningLate,
}
