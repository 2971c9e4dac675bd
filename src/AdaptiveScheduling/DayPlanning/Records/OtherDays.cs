using NodaTime;

namespace AdaptiveScheduling.DayPlanning.Records;

/// <summary>Leaves out whoever was last seen over 12 hours before the opening, or is promised over 12 hours after closing.</summary>
internal static class OtherDays
{
    // More than anyone is early or a day overruns, and less than a night.
    private const int MarginHours = 12;

    private static readonly Duration Margin = Duration.FromHours(MarginHours);

    public static Entry[] LeaveOut(Day day, IEnumerable<Entry> entries, List<Assumption> assumptions)
    {
        List<Entry> kept = [];
        foreach (var entry in entries)
        {
            if (ReasonToLeaveOut(day, entry.Client) is { } reason)
            {
                assumptions.Add(new(entry.Client.Id, AssumptionCode.OtherDay, $"{reason}, so left out as another day's client."));
            }
            else
            {
                kept.Add(entry);
            }
        }

        return [.. kept];
    }

    private static string? ReasonToLeaveOut(Day day, DayClient client)
    {
        if (client.Absent)
        {
            return null;
        }

        if ((client.FinishedAt ?? client.StartedAt ?? client.ArrivedAt ?? client.Appointment) < day.OpensAt - Margin)
        {
            return $"Their last time is over {MarginHours} hours before the opening";
        }

        return client.Status == ClientStatus.Promised && client.Appointment > day.ClosesAt + Margin
            ? $"Their appointment is over {MarginHours} hours after closing"
            : null;
    }
}
