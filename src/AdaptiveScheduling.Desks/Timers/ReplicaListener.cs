using AdaptiveScheduling.Desks.Keeping;
using AdaptiveScheduling.Desks.Storage;
using Microsoft.Extensions.Hosting;

namespace AdaptiveScheduling.Desks.Timers;

/// <summary>Brings what other replicas change to this one's streams.</summary>
internal sealed class ReplicaListener(Database database, Changes changes) : BackgroundService
{
    protected override Task ExecuteAsync(CancellationToken stoppingToken) =>
        database.ListenAsync((deskId, date) => changes.Announce(deskId, date), changes.AnnounceAll, stoppingToken);
}
