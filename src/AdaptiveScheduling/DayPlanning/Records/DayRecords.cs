using AdaptiveScheduling.DayPlanning.Playing;

namespace AdaptiveScheduling.DayPlanning.Records;

/// <summary>
/// A day's records, checked and tidied: everyone belongs to the day, and each visit under way has its own server.
/// </summary>
internal sealed class DayRecords
{
    /// <exception cref="InvalidDayException">The records cannot be true.</exception>
    public DayRecords(Day day)
    {
        DayCheck.RequireRanges(day);
        var faults = new Faults(day);
        DayCheck.Find(day, faults);
        ServerCheck.Find(day, faults);
        ClientCheck.Find(day, faults);

        // Those whose servers are at fault are passed over, so that one refusal can name the other faults as well.
        var entries = day.Clients.Select((_, index) => Entry.Of(day, index)).Where(entry => !entry.Servers.IsEmpty);
        Entries = OtherDays.LeaveOut(day, entries, Assumptions);
        ForgottenFinishes.FillIn(day, Entries, Assumptions);
        Seating.GiveEachVisitAServer(day, Entries, Assumptions, faults);
        faults.ThrowIfAny();
        (Day, Clock) = (day, new(day.Now));
        Slots = new ClockSlots(day, Clock);
    }

    public Day Day { get; }

    public DayClock Clock { get; }

    public Slots Slots { get; }

    /// <summary>In the order of the list.</summary>
    public Entry[] Entries { get; }

    /// <summary>What the tidying took for granted.</summary>
    public List<Assumption> Assumptions { get; } = [];

    public double TurnoverOf(Entry entry) => entry.Client.TurnoverMinutes ?? Day.TurnoverMinutes;

    /// <summary>When a promised client is expected: at their appointment, unless they cannot come until later.</summary>
    public double DueAt(Entry entry) =>
        Math.Max(Clock.Minutes(entry.Client.Appointment) ?? 0, Clock.Minutes(entry.Client.NotBefore) ?? double.NegativeInfinity);

    /// <summary>The first moment at which a client who is due at this time is no longer expected.</summary>
    public double GraceEnd(double dueAt) => DayClock.Ceiling(dueAt + Day.GraceMinutes + DayClock.Second);
}
