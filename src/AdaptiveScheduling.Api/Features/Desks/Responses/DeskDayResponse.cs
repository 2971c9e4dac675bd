using AdaptiveScheduling.Api.Features.DayPlans;
using AdaptiveScheduling.Api.Features.Desks.Planning;
using AdaptiveScheduling.Api.Features.Desks.Requests;
using AdaptiveScheduling.Desks.Access;
using AdaptiveScheduling.Desks.Days;
using AdaptiveScheduling.Desks.Keeping;
using AdaptiveScheduling.Desks.Storage;
using NodaTime;

namespace AdaptiveScheduling.Api.Features.Desks.Responses;

/// <summary>One day of a desk, with its plan.</summary>
/// <param name="Date">The local date on which it opens.</param>
/// <param name="Version">Goes up with every change to the day; 0 while nothing is stored.</param>
/// <param name="State">Whether it still runs.</param>
/// <param name="Now">The service's clock.</param>
/// <param name="Today">The date of the day that is running at the desk.</param>
/// <param name="DeskVersion">Goes up when the desk's name or settings change.</param>
/// <param name="Day">The records, as a request that `POST /v1/day-plan` takes.</param>
/// <param name="Plan">Its answer. That of a day which is over is the one at its end.</param>
/// <param name="Tickets">In the order of `day.clients`.</param>
/// <param name="Calls">Whom to tell now. Confirm each with a `told` event. Empty once the day has stopped calling.</param>
/// <param name="Undelivered">Messages that have not reached the webhook within two minutes: phone these clients.</param>
/// <param name="Warnings">Servers and kinds that the day does not have, and bookings that the desk overrules.</param>
/// <param name="Events">The latest 50, newest first, without those that a list of bookings brought.</param>
internal sealed record DeskDayResponse(
    DateOnly Date,
    long Version,
    DeskDayState State,
    DateTimeOffset Now,
    DateOnly Today,
    long DeskVersion,
    DayPlanRequest Day,
    DayPlanResponse Plan,
    DeskTicket[] Tickets,
    DeskCall[] Calls,
    UndeliveredMessage[] Undelivered,
    IReadOnlyList<DeskWarning> Warnings,
    PastEvent[] Events)
{
    public static DeskDayResponse Of(DayView view, Instant now)
    {
        var (shown, day, state) = (new ShownDay(view, now), new DeskDay(view.Day, view.Advice.Day.Now), view.Day.State);
        return new(
            shown.Date,
            state.Version,
            shown.State,
            shown.Now,
            view.Today.ToDateOnly(),
            view.Desk.Version,
            day.Request,
            DayPlanResponse.Of(view.Advice.Day, view.Advice.Plan),
            [.. state.Listed().Select(client => DeskTicket.Of(client, view, shown))],
            [
                .. view.Advice.Calls(now).Select(call =>
                    new DeskCall(call.Id, shown.Local(call.Appointment.GetValueOrDefault()), shown.Local(call.MovedFrom))),
            ],
            [.. view.Undelivered.Select(letter => UndeliveredMessage.Of(letter, state, shown))],
            day.Warnings,
            [.. state.Recent.Select(recent => PastEvent.Of(recent, shown))]);
    }
}

/// <summary>What the desk knows of a client beyond the day plan's members.</summary>
/// <param name="ClientId">As in `day.clients`.</param>
/// <param name="Label">Null if none was given, or once it is erased.</param>
/// <param name="Ticket">What the display calls them. It is never given to anyone else that day.</param>
/// <param name="StatusToken">Opens their own page, at `/#status/TOKEN`, and `/v1/status`.</param>
/// <param name="Kind">As it was sent.</param>
/// <param name="Minutes">Their booked length, as it was sent.</param>
/// <param name="LateUntil">When they said that they will be here.</param>
internal sealed record DeskTicket(
    string ClientId, string? Label, string Ticket, string StatusToken, string? Kind, double? Minutes, DateTimeOffset? LateUntil)
{
    public static DeskTicket Of(Client client, DayView view, ShownDay shown) => new(
        client.Id,
        client.Label,
        ShownDay.TicketOf(client.Ticket),
        Token.ForClient(view.Desk, view.Day.Date, client.Ticket),
        client.Kind,
        client.Members.Get<double?>(Member.Minutes),
        shown.Local(client.LateUntil));
}

/// <summary>A time to give a client now.</summary>
/// <param name="ClientId">The client.</param>
/// <param name="Appointment">The time.</param>
/// <param name="MovedFrom">For a move, the time that they had.</param>
internal sealed record DeskCall(string ClientId, DateTimeOffset Appointment, DateTimeOffset? MovedFrom);

/// <summary>A message that is overdue and still matters.</summary>
/// <param name="Id">Its `webhook-id`.</param>
/// <param name="Type">Such as `client.told`.</param>
/// <param name="ClientId">Whom it is about.</param>
/// <param name="Appointment">The time that it holds. After phoning, send `told` with this time to take it off the list.</param>
/// <param name="Since">When it arose.</param>
/// <param name="Attempts">How often it has failed.</param>
internal sealed record UndeliveredMessage(
    string Id, string Type, string ClientId, DateTimeOffset? Appointment, DateTimeOffset Since, int Attempts)
{
    public static UndeliveredMessage Of(Letter letter, DayState day, ShownDay shown) => new(
        letter.Message.Id,
        letter.Message.Type,
        day.Clients[letter.Message.Ticket - 1].Id,
        shown.Local(letter.Message.Appointment),
        shown.Local(letter.Message.At),
        letter.Attempts);
}

/// <summary>An event of the day.</summary>
/// <param name="Id">As it was sent, or as the service chose it.</param>
/// <param name="Type">What happened.</param>
/// <param name="At">When.</param>
/// <param name="By">Who reported it.</param>
/// <param name="ClientId">Whom it is about.</param>
/// <param name="Server">As it was sent.</param>
/// <param name="Appointment">The time that was told.</param>
/// <param name="Undone">Whether a later event took it back.</param>
/// <param name="CanUndo">False for an undo, for what is undone, and for a promise that has gone out.</param>
internal sealed record PastEvent(
    string Id,
    DeskEventType Type,
    DateTimeOffset At,
    Author By,
    string? ClientId,
    string? Server,
    DateTimeOffset? Appointment,
    bool Undone,
    bool CanUndo)
{
    public static PastEvent Of(RecentEvent recent, ShownDay shown) => new(
        recent.Event.Id,
        Enum.Parse<DeskEventType>(recent.Event.Type.ToString()),
        shown.Local(recent.Event.At),
        recent.Event.By,
        recent.Event.ClientId,
        recent.Event.Server,
        shown.Local(recent.Event.Appointment),
        recent.IsUndone,
        !recent.IsUndone && Decider.CanUndo(recent.Event));
}
