using AdaptiveScheduling.DayPlanning.Playing;

namespace AdaptiveScheduling.DayPlanning.Records;

/// <summary>One client's record, as it is read.</summary>
/// <param name="Index">Their place in the day's list.</param>
/// <param name="Client">The record, with a forgotten finish filled in.</param>
/// <param name="Servers">Who sees or saw them, or else all who may.</param>
internal sealed record Entry(int Index, DayClient Client, ServerSet Servers)
{
    /// <summary>Whether the finish is only the latest that it can have been.</summary>
    public bool HasAssumedFinish { get; init; }

    public ClientStatus Status => Client.Status;

    public bool IsToBeServed => Status is not (ClientStatus.Done or ClientStatus.Absent);

    public bool IsWith(int server) => Servers == ServerSet.Only(server);

    /// <summary>Their servers are known to be among the day's.</summary>
    public static Entry Of(Day day, int index)
    {
        var client = day.Clients[index];
        var ids = client.Server is { } only ? [only] : client.EligibleServers;
        return new(
            index,
            client,
            ids is null
                ? ServerSet.All(day.ServerCount)
                : ServerSet.Of(day.Servers.Index().Where(server => ids.Contains(server.Item.Id)).Select(server => server.Index)));
    }
}
