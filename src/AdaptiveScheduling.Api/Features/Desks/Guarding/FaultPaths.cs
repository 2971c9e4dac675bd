using AdaptiveScheduling.Desks.Days;
using AdaptiveScheduling.Desks.Keeping;

namespace AdaptiveScheduling.Api.Features.Desks.Guarding;

/// <summary>Where in a request to point for a fault of the day that it would have made.</summary>
internal static class FaultPaths
{
    private static readonly string[] EventMembers =
        ["at", "appointment", "from", "until", "server", "clientId", "eventId", "before", "after"];

    public static string InSettings(Fault fault) => fault.ClientId is null ? $"settings.{fault.Field}" : "settings";

    public static string InBookings(Fault fault, DayBookings bookings) =>
        bookings.Clients.Select(client => client.Id).ToList().IndexOf(fault.ClientId ?? "") is >= 0 and var index
            ? $"clients[{index}].{fault.Field}"
            : "clients";

    public static string InEvent(Fault fault, DayEvent sent) => sent.Type switch
    {
        _ when fault.ClientId is null && EventMembers.Contains(fault.Field) => fault.Field,
        EventType.Undone => "eventId",
        EventType.DayChanged => fault.ClientId is null ? $"day.{fault.Field}" : "day",
        EventType.Added or EventType.Changed => fault.ClientId == sent.ClientId ? $"client.{fault.Field}" : "client",
        EventType.Arrived or EventType.Started or EventType.Finished when Member.Facts.Contains(fault.Field) => "at",
        _ => "type",
    };
}
