using AdaptiveScheduling.DayPlanning;
using AdaptiveScheduling.Desks.Days;
using NodaTime;

namespace AdaptiveScheduling.Desks.Planning;

/// <summary>A day's plan, with the records that it answers.</summary>
internal sealed record Advice(DeskDay Records, DayPlan Plan)
{
    public Day Day => Records.Day;

    public DaySpan Span => Records.Span;

    /// <summary>True for a large day, whose calls do not wait for a forecast.</summary>
    public bool IsCallsOnly { get; init; }

    /// <summary>For such a day, the plan that its forecasts are taken from; null while there is none.</summary>
    public Advice? Forecast { get; init; }

    public Instant? ForecastAt => IsCallsOnly ? Forecast?.Day.Now : Day.Now;

    /// <summary>In calling order.</summary>
    public IEnumerable<(Client Client, ClientPlan Plan)> Clients => Records.Clients.Select(each => each.Record).Zip(Plan.Clients);

    public bool IsCalling(Instant now) => Records.IsCalling(now);

    /// <summary>The clients to tell now.</summary>
    public IReadOnlyList<ClientPlan> Calls(Instant now) => IsCalling(now) ? [.. Plan.Clients.Where(each => each.TellNow)] : [];

    /// <summary>The clients to warn now, each with their likely start to the minute.</summary>
    public IReadOnlyList<Warned> Warnings(Instant now) =>
    [
        .. from each in IsCalling(now) ? Plan.Clients : []
           where each is { WarnNow: true, Start: not null }
           select new Warned(each.Id, RoundUp(each.Start!.Expected, minutes: 1)),
    ];

    /// <summary>Who is likely to be told a time next, when, and which time.</summary>
    public (string ClientId, Instant At, Instant Appointment)? NextCall(Instant now) => (
        from each in IsCalling(now) ? Day.Clients.Zip(Plan.Clients) : []
        let call = LikelyCall(each.First, each.Second)
        where call is not null && !each.Second.TellNow
        orderby call!.Value.At
        select ((string, Instant, Instant)?)(each.First.Id, Instant.Max(now, call!.Value.At), call.Value.Time)).FirstOrDefault();

    /// <summary>The first time from this one on that the desk may give.</summary>
    public Instant RoundUp(Instant time, double? minutes = null)
    {
        var step = Duration.FromMinutes(minutes ?? Day.RoundToMinutes ?? 1);
        var origin = Day.OpensAt ?? Day.Zone.AtStartOfDay(time.InZone(Day.Zone).Date).ToInstant();
        return origin + (step * Math.Ceiling((time - origin) / step));
    }

    private (Instant At, Instant Time)? LikelyCall(DayClient client, ClientPlan plan) => plan switch
    {
        { DecidedAt: { } at, LikelyAppointment: { } time } when time > client.Appointment => (at, time),
        { Status: ClientStatus.Unscheduled, Appointment: { } time }
            when (client.NoticeMinutes ?? Day.NoticeMinutes) is { } notice =>
            (time - Duration.FromMinutes(notice), time),
        _ => null,
    };
}
