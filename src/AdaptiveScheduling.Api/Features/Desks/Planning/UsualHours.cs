using AdaptiveScheduling.Api.Features.Desks.Requests;
using AdaptiveScheduling.Desks.Days;
using NodaTime;
using NodaTime.TimeZones;

namespace AdaptiveScheduling.Api.Features.Desks.Planning;

/// <summary>A desk's usual hours on one date.</summary>
internal sealed class UsualHours(DeskSettings settings, LocalDate date, DateTimeZone zone)
{
    public const string DefaultServer = "main";

    // A time that the clocks skip counts as the moment of the change, so that no break can end before it begins.
    private static readonly ZoneLocalMappingResolver InOrder =
        Resolvers.CreateMappingResolver(Resolvers.ReturnEarlier, Resolvers.ReturnStartOfIntervalAfter);

    private readonly LocalTime? _dayBreak = DayBreak(settings.OpensAt, settings.ClosesAt);

    public Instant? OpensAt => Start(settings.OpensAt, _dayBreak);

    public Instant? ClosesAt => End(settings.ClosesAt, _dayBreak);

    public Shift[] Shifts =>
        settings.Servers is null ? [new(DefaultServer, null, null, [])] : [.. settings.Servers.Select(ShiftOf)];

    /// <summary>For hours that pass midnight, the middle of the time off: earlier times belong to the next date.</summary>
    private static LocalTime? DayBreak(string? opensAt, string? closesAt)
    {
        var opens = TimeOfDay.Read(opensAt) ?? LocalTime.Midnight;
        return TimeOfDay.Read(closesAt) is { } closes && closes <= opens
            ? LocalTime.FromTicksSinceMidnight((closes.TickOfDay + opens.TickOfDay) / 2)
            : null;
    }

    private Shift ShiftOf(UsualServer server)
    {
        var dayBreak = _dayBreak ?? DayBreak(server.OpensAt, server.ClosesAt);
        var breaks = (server.Breaks ?? []).Select(each =>
            new Pause(Start(each.From, dayBreak).GetValueOrDefault(), End(each.To, dayBreak), each.Minutes));
        return new(server.Id, Start(server.OpensAt, dayBreak), End(server.ClosesAt, dayBreak), [.. breaks]);
    }

    private Instant? Start(string? text, LocalTime? dayBreak) =>
        TimeOfDay.Read(text) is { } time ? On(time < dayBreak ? date.PlusDays(1) : date, time) : null;

    private Instant? End(string? text, LocalTime? dayBreak) =>
        TimeOfDay.Read(text) is { } time ? On(time <= (dayBreak ?? LocalTime.Midnight) ? date.PlusDays(1) : date, time) : null;

    private Instant On(LocalDate day, LocalTime time) => zone.ResolveLocal(day + time, InOrder).ToInstant();
}
