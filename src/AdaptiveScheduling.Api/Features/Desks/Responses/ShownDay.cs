using System.Globalization;
using AdaptiveScheduling.Api.Features.DayPlans;
using AdaptiveScheduling.Api.Features.Desks.Planning;
using AdaptiveScheduling.Api.Features.Desks.Requests;
using AdaptiveScheduling.DayPlanning;
using AdaptiveScheduling.Desks.Days;
using AdaptiveScheduling.Desks.Keeping;
using NodaTime;

namespace AdaptiveScheduling.Api.Features.Desks.Responses;

/// <summary>What the desk's, the display's and a client's view of a day have in common.</summary>
internal sealed class ShownDay(DayView view, Instant now)
{
    private DeskSettings? _settings;

    public DateOnly Date => view.Day.Date.ToDateOnly();

    public DateTimeOffset Now => Local(now);

    public DeskDayState State => view.Advice.Span.IsOver(now) ? DeskDayState.Over : DeskDayState.Open;

    /// <summary>The plan lists the clients in calling order, as the day does.</summary>
    public IEnumerable<(Client Client, ClientPlan Plan)> Clients => view.Day.State.Listed().Zip(view.Advice.Plan.Clients);

    public static string TicketOf(int ticket) => ticket.ToString(CultureInfo.InvariantCulture);

    public DateTimeOffset Local(Instant time) => time.InZone(view.Advice.Day.Zone).ToDateTimeOffset();

    public DateTimeOffset? Local(Instant? time) => time is { } known ? Local(known) : null;

    /// <summary>A day that is over has no forecasts.</summary>
    public StartForecast? StartOf(ClientPlan? plan) => State == DeskDayState.Open ? plan?.Start : null;

    public StartWindow? WindowOf(ClientPlan? plan) => StartOf(plan) is { } start ? new(Local(start.From), Local(start.To)) : null;

    /// <summary>The name of whoever sees them or is likeliest to. Null at a desk that names no servers.</summary>
    public string? ServerOf(ClientPlan? plan)
    {
        var id = plan?.LikelyServer ?? view.Advice.Day.Clients.FirstOrDefault(client => client.Id == plan?.Id)?.Server;
        _settings ??= StoredJson.Read<DeskSettings>(view.Day.Settings);
        var name = _settings.Servers?.FirstOrDefault(server => server.Id == id)?.Name;
        return !string.IsNullOrEmpty(name) ? name : id == UsualHours.DefaultServer ? null : id;
    }
}

/// <summary>
/// A day is over once it is closed, or when its closing time has passed and nothing has happened for two hours.
/// </summary>
internal enum DeskDayState
{
    Open,
    Over,
}
