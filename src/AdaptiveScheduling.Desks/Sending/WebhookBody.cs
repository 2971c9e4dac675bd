using System.Globalization;
using System.Text.Json;
using AdaptiveScheduling.Desks.Access;
using AdaptiveScheduling.Desks.Days;
using AdaptiveScheduling.Desks.Storage;
using NodaTime;

namespace AdaptiveScheduling.Desks.Sending;

/// <summary>A message as the webhook gets it: with no label, contact or words of the client's.</summary>
internal static class WebhookBody
{
    public static string Of(Desk desk, StoredDay day, Message message, string serviceAddress)
    {
        DateTimeOffset? Local(Instant? time) => time?.InZone(desk.Profile.Zone).ToDateTimeOffset();
        var client = day.State.Clients[message.Ticket - 1];
        var data = new
        {
            Desk = desk.Id,
            Date = day.Date.ToColumn(),
            ClientId = client.Id,
            client.Members.SourceId,
            Ticket = message.Ticket.ToString(CultureInfo.InvariantCulture),
            Appointment = Local(message.Appointment),
            WindowEnd = Local(message.WindowEnd),
            MovedFrom = Local(message.MovedFrom),
            RebookedFrom = Local(message.RebookedFrom),
            LateUntil = Local(message.Type == Message.Late ? message.Until : null),
            ExpiresAt = Local(message.Type == Message.Offered ? message.Until : null),
            message.Version,
            StatusUrl = $"{serviceAddress}/#status/{Token.ForClient(desk, day.Date, message.Ticket)}",
        };
        return JsonSerializer.Serialize(
            new { message.Type, Timestamp = Local(message.At), Data = data }, JsonSerializerOptions.Web);
    }
}
