using AdaptiveScheduling.Desks.Access;
using AdaptiveScheduling.Desks.Days;
using AdaptiveScheduling.Desks.Planning;
using AdaptiveScheduling.Desks.Storage;
using AdaptiveScheduling.Desks.Terms;
using AdaptiveScheduling.Desks.Wording;
using NodaTime;

namespace AdaptiveScheduling.Api.Features.Desks.Reaching;

/// <summary>How to reach a client.</summary>
/// <param name="Phone">In E.164, or as typed if it cannot be read.</param>
/// <param name="Email">As typed.</param>
/// <param name="Language">Its code, or as typed if there is no catalogue for it.</param>
/// <param name="Faults">What cannot be used.</param>
internal sealed record ContactResponse(string? Phone, string? Email, string? Language, ContactFault[] Faults)
{
    public static ContactResponse? Of(Secret<Contact>? secret, string? country) => secret switch
    {
        null => null,
        { Value: { } contact } => Of(contact, Phones.Read(contact.Phone, country), country),
        _ => new(null, null, null, [ContactFault.NoKey]),
    };

    public override string ToString() => "(contact)";

    private static ContactResponse Of(Contact contact, Phone? phone, string? country) => new(
        phone?.Number ?? contact.Phone,
        contact.Email,
        Catalogue.Find(contact.Language)?.Code ?? contact.Language,
        ContactFaults.Of(contact, phone, country));
}

/// <summary>How far a message has come, on its best channel. `confirmed` means that the client has their time.</summary>
internal enum Progress
{
    Failed,
    Queued,
    Sent,
    Delivered,
    Confirmed,
}

/// <summary>One message to a client.</summary>
/// <param name="Type">Such as `client.moved`.</param>
/// <param name="At">When it arose.</param>
/// <param name="Appointment">The time that it names.</param>
/// <param name="State">How far it has come.</param>
/// <param name="Channels">How it went on each.</param>
internal sealed record DeliveryResponse(
    string Type, DateTimeOffset At, DateTimeOffset? Appointment, Progress State, ChannelDelivery[] Channels)
{
    /// <summary>Oldest first. One that was overtaken before it left is left out, as nobody need act on it.</summary>
    public static DeliveryResponse[] AllOf(IEnumerable<Letter> letters, Client client, DateTimeZone zone) =>
    [
        .. from letter in letters
           where letter.Channel != Channel.Webhook && letter.Reason != Failure.Overtaken
           group letter by letter.Message.Id into message
           select Of([.. message], client, zone),
    ];

    private static DeliveryResponse Of(IReadOnlyList<Letter> letters, Client client, DateTimeZone zone)
    {
        var message = letters[0].Message;
        var isConfirmed = client.Dialogue.IsConfirmed && message.Appointment == client.Appointment;
        return new(
            message.Type,
            message.At.InZone(zone).ToDateTimeOffset(),
            message.Appointment?.InZone(zone).ToDateTimeOffset(),
            isConfirmed ? Progress.Confirmed : letters.Max(letter => Enum.Parse<Progress>(letter.State.ToString())),
            [.. letters.Select(letter => new ChannelDelivery(letter.Channel, letter.State, letter.Reason))]);
    }
}

/// <summary>A message on one channel.</summary>
/// <param name="Channel">Text or e-mail.</param>
/// <param name="State">Only an SMS gateway reports `delivered`.</param>
/// <param name="Reason">Why it failed, or has not gone yet.</param>
internal sealed record ChannelDelivery(Channel Channel, DeliveryState State, Failure? Reason);

/// <summary>A setting of the operator's that has held a message back.</summary>
internal enum SendingLimit
{
    MaxMessagesPerDay,
    SmsCountries,
}

/// <summary>What the operator has set up for a desk.</summary>
/// <param name="Webhook">A receiver of every message.</param>
/// <param name="Sms">An SMS gateway.</param>
/// <param name="Email">A mail server.</param>
internal sealed record ChannelsResponse(bool Webhook, bool Sms, bool Email);

/// <summary>The way into one room.</summary>
/// <param name="Server">Whose room it is.</param>
/// <param name="Token">Opens that server's queue and taps, and no contacts or settings.</param>
internal sealed record RoomToken(string Server, string Token)
{
    public static RoomToken[] Of(Desk desk, Staff staff) =>
        [.. staff.Present.Select(server =>
            new RoomToken(server.Id, AdaptiveScheduling.Desks.Access.Token.ForRoom(desk, server.Id)))];
}
