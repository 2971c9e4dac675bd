using AdaptiveScheduling.Simulation;

namespace AdaptiveScheduling.History.Backtesting;

/// <summary>One policy's averages over the replayed days, in minutes per day.</summary>
public sealed record ReplayedPolicy
{
    /// <summary>The policy.</summary>
    public required ReplayPolicy Policy { get; init; }

    /// <summary>idleWeight × idle + (1 − idleWeight) × (waiting + delayWeight × delay) + overtimeWeight × overtime.</summary>
    public required double Cost { get; init; }

    /// <summary>The servers' time with no visit or turnover, until the last client starts.</summary>
    public required double Idle { get; init; }

    /// <summary>All clients' waiting, added up.</summary>
    public required double Waiting { get; init; }

    /// <summary>The time from the opening to the end of the last service.</summary>
    public required double Makespan { get; init; }

    /// <summary>The saving over equal slots.</summary>
    public required Saving Saving { get; init; }

    /// <summary>The saving over the log's own bookings. Null if it has none.</summary>
    public required Saving? SavingOverBooked { get; init; }

    /// <summary>The mean wait of one client.</summary>
    public required double WaitingPerClient { get; init; }

    /// <summary>How much later the day ends than under equal slots.</summary>
    public required double EndsLater { get; init; }

    /// <summary>How much later it ends than under the log's own bookings. Null if it has none.</summary>
    public required double? EndsLaterThanBooked { get; init; }

    /// <summary>The time from closesAt to the end of the last service. Null without closesAt.</summary>
    public required double? Overtime { get; init; }

    /// <summary>
    /// All clients' time from their booking, or from the opening if they are called, to their final appointment.
    /// </summary>
    public required double Delay { get; init; }

    /// <summary>The number of calls and moves.</summary>
    public required double Messages { get; init; }

    internal static ReplayedPolicy Of(Replay replay, Contestant contestant)
    {
        var days = replay.Outcomes[contestant];
        var slots = replay.Outcomes[contestant with { Policy = ReplayPolicy.EqualSlots }];
        var booked = replay.Outcomes.GetValueOrDefault(contestant with { Policy = ReplayPolicy.AsBooked });
        return new()
        {
            Policy = contestant.Policy,
            Cost = days.Average(day => day.Cost),
            Idle = days.Average(day => day.Idle),
            Waiting = days.Average(day => day.Waiting),
            Makespan = End(days),
            Saving = Saving.Of(Costs(slots), Costs(days)),
            SavingOverBooked = booked is null ? null : Saving.Of(Costs(booked), Costs(days)),
            WaitingPerClient = days.Sum(day => day.Waiting) / replay.Days.Sum(day => day.Day.Visits.Length),
            EndsLater = End(days) - End(slots),
            EndsLaterThanBooked = booked is null ? null : End(days) - End(booked),
            Overtime = replay.Days[0].ClosesAt is null ? null : days.Average(day => day.Overtime),
            Delay = days.Average(day => day.Delay),
            Messages = days.Average(day => day.Messages),
        };
    }

    private static double[] Costs(DayOutcome[] days) => Array.ConvertAll(days, day => day.Cost);

    private static double End(DayOutcome[] days) => days.Average(day => day.Makespan);
}
