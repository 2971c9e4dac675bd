namespace AdaptiveScheduling.DayPlanning.Records;

/// <summary>A visit without a finish is taken to have ended when its server began another.</summary>
internal static class ForgottenFinishes
{
    public static void FillIn(Day day, Entry[] entries, List<Assumption> assumptions)
    {
        // Where no server is named, a second visit under way may mean a second server, so only a finished one is proof.
        Entry[] proofs = [.. entries.Where(entry => day.Servers.Count > 0 || entry.Status == ClientStatus.Done)];
        for (var place = 0; place < entries.Length; place++)
        {
            var entry = entries[place];
            if (entry.Status == ClientStatus.InService && NextAtSameServer(entry, proofs) is { } next)
            {
                entries[place] = entry with { Client = entry.Client with { FinishedAt = next.StartedAt } };
                var message = $"No finish is on record, so taken to have finished when '{next.Id}' started.";
                assumptions.Add(new(entry.Client.Id, AssumptionCode.AssumedFinished, message) { OtherClientIds = [next.Id] });
            }
        }
    }

    private static DayClient? NextAtSameServer(Entry entry, Entry[] others) => others
        .Where(other => other.Servers.Count == 1 && other.Servers == entry.Servers)
        .Select(other => other.Client)
        .Where(other => other.StartedAt > entry.Client.StartedAt)
        .MinBy(other => other.StartedAt);
}
