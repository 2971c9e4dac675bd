using AdaptiveScheduling.DayPlanning;
using AdaptiveScheduling.Desks.Days;
using AdaptiveScheduling.Desks.Keeping;
using AdaptiveScheduling.Desks.Wording;
using NodaTime;

namespace AdaptiveScheduling.Desks.Sending;

/// <summary>What a message to a client is about.</summary>
/// <param name="Name">Of its text in the catalogues.</param>
/// <param name="Time">Their time, or the one that is expected or offered.</param>
/// <param name="OldTime">The time that they had.</param>
/// <param name="Until">The end of an offer.</param>
internal sealed record Topic(string Name, Instant? Time, Instant? OldTime = null, Instant? Until = null)
{
    /// <summary>On a round: the end of the window that begins at <see cref="Time"/>.</summary>
    public Instant? WindowEnd { get; init; }
}

internal static class Topics
{
    /// <summary>A link names the client's time as it is when it leaves, and a move starts from the time that they know.</summary>
    public static Topic Of(Message message, Client client) => new(
        message.RebookedFrom is null ? MessageNames.Of(message.Type)! : MessageNames.Moved,
        message.Type == Message.Link ? client.Appointment : message.Appointment,
        (message.Type == Message.Moved ? client.Dialogue.MissedBefore?.Knows : null) ?? message.RebookedFrom ?? message.MovedFrom,
        message.Until)
    {
        WindowEnd = message.WindowEnd,
    };

    public static Topic Of(ClientPlan call) =>
        Of(call.Appointment, call.MovedFrom) with { WindowEnd = call.Window?.To > call.Appointment ? call.Window?.To : null };

    public static Topic Of(Instant? time, Instant? movedFrom) =>
        new(movedFrom is null ? MessageNames.Told : MessageNames.Moved, time, movedFrom);

    /// <summary>For a person to send now. Without a name, it is the client's most pressing news.</summary>
    public static Topic For(Client client, DayView view, string? name, Instant now)
    {
        var news = NewsOf(client, view.Advice.Plan.Clients.FirstOrDefault(plan => plan.Id == client.Id), now).ToList();
        return news.Find(topic => topic.Name == (name ?? topic.Name))
            ?? new(name ?? MessageNames.Link, client.Appointment, client.LastMove?.MovedFrom);
    }

    private static IEnumerable<Topic> NewsOf(Client client, ClientPlan? plan, Instant now) => new[]
    {
        client.Dialogue.IsCancelled || !client.IsListed ? new(MessageNames.Cancelled, client.Appointment) : null,
        client is { IsExpected: true, Members.LeftForAt: not null } ? new(MessageNames.OnTheWay, plan?.Start?.Expected) : null,
        plan is { TellNow: true } ? Of(plan) : null,
        client.OfferAt(now) is { } offer ? new(MessageNames.Offered, offer.Appointment, client.Appointment, offer.Until) : null,
        client.Members.WarnedOf is { } start ? new(MessageNames.RunningLate, start, client.Appointment) : null,
        client.Dialogue.HasDeclined ? new(MessageNames.Kept, client.Appointment) : null,
        client.Promises is [.., var last] && last.Appointment == client.Appointment
            ? Of(last.Appointment, client.Dialogue.Missed is { } missed ? missed.Knows : last.MovedFrom) with
            {
                WindowEnd = plan?.Window?.To,
            }
            : null,
        client is { Appointment: null, Members.Window: { } wide }
            ? new(MessageNames.Link, wide.From) { WindowEnd = wide.To }
            : null,
    }.OfType<Topic>();
}
