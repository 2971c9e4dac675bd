using AdaptiveScheduling.Api.Features.DayPlans;
using AdaptiveScheduling.DayPlanning;
using AdaptiveScheduling.Desks.Days;
using AdaptiveScheduling.Desks.Keeping;
using NodaTime;

namespace AdaptiveScheduling.Api.Features.Desks.Responses;

/// <summary>One client's own visit. It holds no label or id, and of others only their number.</summary>
/// <param name="Name">The desk's.</param>
/// <param name="TimeZone">The desk's.</param>
/// <param name="Date">The local date on which the day opens.</param>
/// <param name="Version">Goes up with every change to the day.</param>
/// <param name="State">Whether it still runs. One that is over has no forecasts.</param>
/// <param name="Now">The service's clock.</param>
/// <param name="Ticket">What the display calls them.</param>
/// <param name="Status">Where they stand; `absent` also once they are taken off the day.</param>
/// <param name="Appointment">When to be there. This is a promise; null until they have been told.</param>
/// <param name="LikelyAppointment">A forecast of the time that they will be told, or moved to.</param>
/// <param name="BookedFor">Their first time, once it has moved.</param>
/// <param name="Changes">The last 10 times that they were given, by the desk or a newer booking, oldest first.</param>
/// <param name="ExpectedStart">A forecast of their start.</param>
/// <param name="StartWindow">The 10th to the 90th percentile of that start.</param>
/// <param name="Ahead">How many others are likely to start before them.</param>
/// <param name="Server">The name of whoever sees them or is likeliest to; null at a desk that names no servers.</param>
/// <param name="LateUntil">When they said that they will be here.</param>
internal sealed record StatusResponse(
    string Name,
    string TimeZone,
    DateOnly Date,
    long Version,
    DeskDayState State,
    DateTimeOffset Now,
    string Ticket,
    ClientStatus Status,
    DateTimeOffset? Appointment,
    DateTimeOffset? LikelyAppointment,
    DateTimeOffset? BookedFor,
    ToldTime[] Changes,
    DateTimeOffset? ExpectedStart,
    StartWindow? StartWindow,
    int? Ahead,
    string? Server,
    DateTimeOffset? LateUntil)
{
    public static StatusResponse Of(DayView view, int ticket, Instant now)
    {
        var shown = new ShownDay(view, now);
        var own = shown.Clients.Where(each => each.Client.Ticket == ticket).ToList();
        var (client, plan) = own.Count > 0 ? own[0] : (new("", ticket), (ClientPlan?)null);
        var start = shown.StartOf(plan);
        var likely = start is null ? null : plan?.LikelyAppointment ?? plan?.Appointment;
        return new(
            view.Desk.Profile.Name,
            view.Advice.Day.Zone.Id,
            shown.Date,
            view.Day.State.Version,
            shown.State,
            shown.Now,
            ShownDay.TicketOf(ticket),
            plan?.Status ?? ClientStatus.Absent,
            shown.Local(client.Appointment),
            shown.Local(likely == client.Appointment ? null : likely),
            shown.Local(client.BookedFor),
            [.. client.TimesGiven().Select(promise => ToldTime.Of(promise, shown))],
            shown.Local(start?.Expected),
            shown.WindowOf(plan),
            start is null ? null : plan?.Ahead,
            shown.ServerOf(plan),
            shown.Local(client.LateUntil));
    }
}

/// <summary>A time that a client was told.</summary>
/// <param name="At">When they were told.</param>
/// <param name="Appointment">The time.</param>
/// <param name="MovedFrom">The time that they had before.</param>
internal sealed record ToldTime(DateTimeOffset At, DateTimeOffset Appointment, DateTimeOffset? MovedFrom)
{
    public static ToldTime Of(Promise promise, ShownDay shown) =>
        new(shown.Local(promise.At), shown.Local(promise.Appointment), shown.Local(promise.MovedFrom));
}
