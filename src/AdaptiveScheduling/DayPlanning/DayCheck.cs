using NodaTime;

namespace AdaptiveScheduling.DayPlanning;

/// <summary>Finds everything in a day's records that cannot be true.</summary>
internal static class DayCheck
{
    private static readonly Duration MostDrift = Duration.FromMinutes(2);
    private static readonly Duration Farthest = Duration.FromDays(366);

    public static void Require(Day day)
    {
        Guard.InRange(day.IdleWeight, Limits.MinIdleWeight, Limits.MaxIdleWeight);
        Guard.InRange(day.Clients.Count, 0, Limits.MaxListedClients);
        Guard.InRange(day.NoticeMinutes ?? 0, 0, Day.MaxMinutes, nameof(day.NoticeMinutes));
        Guard.InRange(day.GraceMinutes, 0, Day.MaxMinutes);
        List<DayFault> faults = [.. OfDay(day).Select(fault => new DayFault(null, fault.Field, fault.Message))];
        HashSet<string> ids = [];
        DayClient? serving = null;
        foreach (var (index, client) in day.Clients.Index())
        {
            Guard.InRange(client.NoShowProbability, 0, 1);
            var found = OfClient(day, client).ToList();
            if (!ids.Add(client.Id))
            {
                found.Add((nameof(client.Id), "has the id of an earlier client. Ids must be unique."));
            }

            if (client.Status == ClientStatus.InService && !ReferenceEquals(serving ??= client, client))
            {
                found.Add((
                    nameof(client.StartedAt),
                    $"is in service, and so is '{serving.Id}'. There is one server: give the earlier one a finishedAt."));
            }

            faults.AddRange(found.Select(fault => new DayFault(index, fault.Field, $"Client '{client.Id}' {fault.Message}")));
        }

        if (faults.Count > 0)
        {
            throw new InvalidDayException(faults);
        }
    }

    private static IEnumerable<(string Field, string Message)> OfDay(Day day)
    {
        if (day.ClosesAt <= day.OpensAt)
        {
            yield return (nameof(day.ClosesAt), "Must be after opensAt. A day that runs past midnight closes on the next date.");
        }

        if (day.RoundToMinutes * 60 is { } seconds
            && !(seconds is > 0.5 and <= 86_400 && Math.Abs(seconds - Math.Round(seconds)) < 1e-3))
        {
            yield return (nameof(day.RoundToMinutes), "Must be a whole number of seconds, from one second to 1440 minutes.");
        }

        foreach (var (field, time) in new[] { (nameof(day.OpensAt), day.OpensAt), (nameof(day.ClosesAt), day.ClosesAt) })
        {
            if (IsFar(day, time))
            {
                yield return (field, "Must be within a year of now.");
            }
        }
    }

    private static IEnumerable<(string Field, string Message)> OfClient(Day day, DayClient client)
    {
        (string Field, Instant? Time)[] times =
        [
            (nameof(client.Appointment), client.Appointment),
            (nameof(client.ArrivedAt), client.ArrivedAt),
            (nameof(client.StartedAt), client.StartedAt),
            (nameof(client.FinishedAt), client.FinishedAt),
        ];
        foreach (var (field, time) in times)
        {
            if (IsFar(day, time))
            {
                yield return (field, "has a time more than a year from now. It must be within a year.");
            }
            else if (field != nameof(client.Appointment) && time > day.Now + MostDrift)
            {
                yield return (field, "has an event in the future. It may be at most 2 minutes after now, for clock drift.");
            }
        }

        if (client.FinishedAt < client.StartedAt)
        {
            yield return (nameof(client.FinishedAt), "finished before they started. It must be at or after startedAt.");
        }
        else if (client.ArrivedAt - (client.StartedAt ?? client.FinishedAt) > MostDrift)
        {
            yield return (
                client.StartedAt is null ? nameof(client.FinishedAt) : nameof(client.StartedAt),
                "was served before they arrived. It must be at or after arrivedAt, which may also be left out.");
        }

        if (client.Absent && (client.StartedAt ?? client.FinishedAt) is not null)
        {
            yield return (nameof(client.Absent), "is absent, yet was served. Remove absent, or startedAt and finishedAt.");
        }

        if (client.ServiceTime is null && client.Status is not (ClientStatus.Done or ClientStatus.Absent))
        {
            yield return (nameof(client.ServiceTime), "has no service time. Give one for the client or for the day.");
        }
        else if (client.ServiceTime?.Mean > Day.MaxMinutes)
        {
            yield return (nameof(client.ServiceTime), "has a mean service time of over a week. Give it in minutes, up to 10080.");
        }
    }

    private static bool IsFar(Day day, Instant? time) => time < day.Now - Farthest || time > day.Now + Farthest;
}
