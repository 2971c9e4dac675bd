using AdaptiveScheduling.Desks.Keeping;
using AdaptiveScheduling.Desks.Planning;
using AdaptiveScheduling.Desks.Sending;
using AdaptiveScheduling.Desks.Showing;
using AdaptiveScheduling.Desks.Storage;
using AdaptiveScheduling.Desks.Timers;
using Microsoft.Extensions.DependencyInjection;

namespace AdaptiveScheduling.Desks;

internal static class DeskServices
{
    /// <summary>
    /// The host adds a <see cref="Database"/>, <see cref="StoreKeys"/>, <see cref="AdvisorLimits"/>, <see cref="DeskOptions"/>,
    /// <see cref="Access.Channels"/>, <see cref="IProviders"/>, <see cref="DeskMetrics"/> and a <see cref="TimeProvider"/>.
    /// </summary>
    public static IServiceCollection AddDeskKeeping(this IServiceCollection services) => services
        .AddSingleton<Sealer>()
        .AddSingleton<DeskStore>()
        .AddSingleton<ParsedStates>()
        .AddSingleton<DayStore>()
        .AddSingleton<Outbox>()
        .AddSingleton<Alarms>()
        .AddSingleton<LinkDays>()
        .AddSingleton<Stops>()
        .AddSingleton<Usage>()
        .AddSingleton<Eraser>()
        .AddSingleton<ErasedDesks>()
        .AddDayKeeping()
        .AddSingleton<DayWatcher>()
        .AddSingleton<Messenger>()
        .AddSingleton<Dispatcher>()
        .AddSingleton<Reach>()
        .AddSingleton<SmsInbox>()
        .AddHostedService<LinkSender>()
        .AddHostedService<AlarmClock>()
        .AddHostedService<Courier>()
        .AddHostedService<Housekeeper>()
        .AddHostedService<ReplicaListener>();
}
