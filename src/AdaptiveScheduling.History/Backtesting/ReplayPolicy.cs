namespace AdaptiveScheduling.History.Backtesting;

/// <summary>A way to set appointment times, or what the log shows of its own.</summary>
public enum ReplayPolicy
{
    /// <summary>At each arrival, the next appointment that is best for the whole rest of the day.</summary>
    Dynamic,

    /// <summary>The best schedule that is fixed in advance.</summary>
    Static,

    /// <summary>At each arrival, the next appointment that would be best if it were the last.</summary>
    Myopic,

    /// <summary>Each client gets a slot of one mean service time.</summary>
    EqualSlots,

    /// <summary>Equal slots, with the first two clients both booked at the start.</summary>
    BaileyWelch,

    /// <summary>Each client is told a guaranteed notice ahead.</summary>
    CallAhead,

    /// <summary>What happened, read from the log with no model.</summary>
    AsRun,

    /// <summary>The log's own bookings, replayed.</summary>
    AsBooked,

    /// <summary>Those bookings, or else equal slots, with clients moved later when the day runs late.</summary>
    RunningLate,
}

/// <summary>A policy at one weight of idle time.</summary>
internal readonly record struct Contestant(ReplayPolicy Policy, double IdleWeight)
{
    /// <summary>The rule that the library plays. Null for what is not played.</summary>
    public SchedulingPolicy? Rule => Policy switch
    {
        ReplayPolicy.Dynamic => SchedulingPolicy.Dynamic,
        ReplayPolicy.Static => SchedulingPolicy.Static,
        ReplayPolicy.Myopic => SchedulingPolicy.Myopic,
        ReplayPolicy.EqualSlots or ReplayPolicy.AsBooked => SchedulingPolicy.EqualSlots,
        ReplayPolicy.BaileyWelch => SchedulingPolicy.BaileyWelch,
        ReplayPolicy.CallAhead => SchedulingPolicy.CallAhead,
        ReplayPolicy.RunningLate => SchedulingPolicy.RunningLate,
        _ => null,
    };
}
