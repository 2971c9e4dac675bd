namespace AdaptiveScheduling.DayPlanning.Records;

/// <summary>Finds what cannot be true of a day's servers and their breaks.</summary>
internal static class ServerCheck
{
    public static void Find(Day day, Faults faults)
    {
        HashSet<string> ids = [];
        foreach (var (index, server) in day.Servers.Index())
        {
            var path = $"{nameof(day.Servers)}[{index}]";
            if (!ids.Add(server.Id))
            {
                faults.OfDay($"{path}.Id", DayFaultCode.Repeated, $"Two servers have the id '{server.Id}'. Ids must be unique.");
            }

            CheckHours(day, server, path, faults);
            Guard.InRange(server.Breaks.Count, 0, DayServer.MaxBreaks);
            foreach (var (number, each) in server.Breaks.Index())
            {
                CheckBreak(each, $"{path}.{nameof(server.Breaks)}[{number}]", faults);
            }
        }
    }

    private static void CheckHours(Day day, DayServer server, string path, Faults faults)
    {
        faults.RequireNear($"{path}.OpensAt", server.OpensAt);
        faults.RequireNear($"{path}.ClosesAt", server.ClosesAt);
        if (server.ClosesAt <= (server.OpensAt ?? day.OpensAt))
        {
            faults.OfDay($"{path}.ClosesAt", DayFaultCode.OutOfOrder, $"Server '{server.Id}' must close after they open.");
        }
    }

    private static void CheckBreak(ServerBreak each, string path, Faults faults)
    {
        Guard.InRange(each.Minutes ?? 0, 0, Day.MaxMinutes, nameof(each.Minutes));
        faults.RequireNear($"{path}.From", each.From);
        faults.RequireNear($"{path}.To", each.To);
        if (each is { To: null, Minutes: null })
        {
            faults.OfDay($"{path}.To", DayFaultCode.Required, "Is required unless the break has minutes.");
        }
        else if (each is { To: not null, Minutes: not null })
        {
            faults.OfDay($"{path}.Minutes", DayFaultCode.Conflict, "Give to or minutes, not both.");
        }
        else if (each.To < each.From)
        {
            faults.OfDay($"{path}.To", DayFaultCode.OutOfOrder, "The break ends before it begins. It must be at or after from.");
        }
    }
}
