using AdaptiveScheduling.Api.Features.DayPlans;
using AdaptiveScheduling.Api.Features.Desks.Requests;
using AdaptiveScheduling.DayPlanning;
using AdaptiveScheduling.Desks.Days;
using NodaTime;
using NodaTime.Text;

namespace AdaptiveScheduling.Api.Features.Desks.Planning;

/// <summary>A stored day, written out as the day-plan request that the desk both plans from and shows.</summary>
internal sealed class DeskDay
{
    private static readonly OffsetDateTimePattern TimePattern =
        OffsetDateTimePattern.CreateWithInvariantCulture("uuuu'-'MM'-'dd'T'HH':'mm':'ss;FFFFFFFFFo<+HH:mm>");

    private readonly DateTimeZone _zone;
    private readonly DayState _state;
    private readonly ClientNames _names;
    private readonly double? _noShowProbability;

    public DeskDay(StoredDay stored, Instant now)
    {
        var settings = StoredJson.Read<DeskSettings>(stored.Settings);
        _zone = DateTimeZoneProviders.Tzdb[settings.TimeZone];
        _state = stored.State;
        _noShowProbability = settings.NoShowProbability;
        var (usual, hours) = (new UsualHours(settings, stored.Date, _zone), stored.State.Hours);
        var shifts = hours.Members.Get<Shift[]>(Member.Servers) ?? usual.Shifts;
        _names = new(settings, [.. shifts.Select(shift => shift.Id)]);

        // Without an opening time, the day plan would call the clients of a later date today.
        var midnight = _zone.AtStartOfDay(stored.Date).ToInstant();
        Request = new(settings, [.. stored.State.Listed().Select(RequestOf)])
        {
            Now = Text(now),
            TimeZone = settings.TimeZone,
            OpensAt = Text(hours.Members.Time(Member.OpensAt) ?? usual.OpensAt ?? (now < midnight ? midnight : null)),
            ClosesAt = Text(hours.Members.Time(Member.ClosesAt) ?? usual.ClosesAt),
            Servers = [.. shifts.Select(shift => RequestOf(shift.After(hours)))],
        };
        if (Request.Clients.Length > Limits.MaxDayClients)
        {
            throw new RefusedException(Refusal.LimitReached, $"A day may have {Limits.MaxDayClients} clients.");
        }
    }

    public DayPlanRequest Request { get; }

    public IReadOnlyList<DeskWarning> Warnings => [.. _names.Warnings, .. _state.Listed().SelectMany(Overruled)];

    private static IEnumerable<DeskWarning> Overruled(Client client)
    {
        if (BookingMerge.OverrulesPresence(client))
        {
            yield return new(
                client.Id,
                DeskWarningCode.BookingOverruled,
                Member.Absent,
                "They were marked absent after a list said otherwise. Give them a new time, or clear absent with changed.");
        }

        if (BookingMerge.OverrulesTime(client))
        {
            yield return new(
                client.Id,
                DeskWarningCode.BookingOverruled,
                Member.Appointment,
                "A list has them at a later time, but their visit has begun. Add a second visit under an id of its own.");
        }
    }

    private DayServerRequest RequestOf(Shift shift) => shift.Breaks.Length > DayServer.MaxBreaks
        ? throw new RefusedException(Refusal.LimitReached, $"A server may have {DayServer.MaxBreaks} breaks in a day.")
        : new()
        {
            Id = shift.Id,
            OpensAt = Text(shift.OpensAt),
            ClosesAt = Text(shift.ClosesAt),
            Breaks = [.. shift.Breaks.Select(RequestOf)],
        };

    private BreakRequest RequestOf(Pause pause) =>
        new() { From = Text(pause.From)!, To = Text(pause.To), Minutes = pause.Minutes };

    private DayClientRequest RequestOf(Client client)
    {
        var sent = client.Members.As<DeskClient>() with { Id = client.Id };
        Instant?[] earliest = [client.Members.Time(Member.NotBefore), client.LateUntil];
        return new(client.Id, sent)
        {
            Appointment = Text(client.Appointment),
            BookedFor = Text(client.BookedFor),
            ArrivedAt = Text(client.ArrivedAt),
            StartedAt = Text(client.StartedAt),
            FinishedAt = Text(client.FinishedAt),
            NotBefore = Text(earliest.Max()),
            NotAfter = Text(client.Members.Time(Member.NotAfter)),
            NoShowProbability = sent.NoShowProbability ?? _noShowProbability,
            ServiceTime = _names.VisitOf(sent),
            Server = _names.ServerOf(sent),
            EligibleServers = _names.EligibleServersOf(sent),
        };
    }

    private string? Text(Instant? time) => time is { } known ? TimePattern.Format(known.InZone(_zone).ToOffsetDateTime()) : null;
}
