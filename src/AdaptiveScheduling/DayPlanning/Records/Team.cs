using AdaptiveScheduling.DayPlanning.Playing;

namespace AdaptiveScheduling.DayPlanning.Records;

/// <summary>Servers who share clients, directly or through each other. Each team is planned as if it were alone.</summary>
/// <param name="Servers">By their numbers in the day. Within the team they are numbered from 0 in this order.</param>
/// <param name="Entries">The clients whom they see, saw or may see, in the order of the list.</param>
internal sealed record Team(int[] Servers, Entry[] Entries)
{
    public static IEnumerable<Team> Of(DayRecords records)
    {
        var count = records.Day.ServerCount;
        List<ServerSet> teams = [.. Enumerable.Range(0, count).Select(ServerSet.Only)];

        // A walk-in may go to anyone.
        var links = records.Entries.Where(entry => entry.IsToBeServed).Select(entry => entry.Servers)
            .Concat(records.Day.WalkInsPerHour > 0 ? [ServerSet.All(count)] : []);
        foreach (var link in links.Distinct())
        {
            var joined = teams.Where(link.Overlaps).Aggregate((one, other) => one | other);
            teams.RemoveAll(link.Overlaps);
            teams.Add(joined);
        }

        return teams.OrderBy(team => team.First)
            .Select(team => new Team(team.ToArray(), [.. records.Entries.Where(entry => team.Covers(entry.Servers))]));
    }

    /// <summary>A client's servers, in the team's numbering.</summary>
    public ServerSet ServersOf(Entry entry) =>
        entry.Servers.Count == Servers.Length
            ? ServerSet.All(Servers.Length)
            : ServerSet.Of(Enumerable.Range(0, Servers.Length).Where(server => entry.Servers.Has(Servers[server])));
}
