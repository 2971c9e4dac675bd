using AdaptiveScheduling.DayPlanning;
using AdaptiveScheduling.Desks.Terms;
using NodaTime;

namespace AdaptiveScheduling.Desks.Days;

/// <summary>An event that sets a client's members.</summary>
internal abstract record Described(string ClientId, ClientFields? Members) : ClientEvent(ClientId)
{
    /// <summary>The client's new place in the calling order.</summary>
    public decimal? Place { get; init; }

    public override DayEvent WithoutPersonal() =>
        Members?.WithoutPersonal() is { } left && left != Members ? this with { Members = left } : this;
}

internal sealed record Added(string ClientId, ClientFields? Members) : Described(ClientId, Members)
{
    public override Client ApplyTo(Client client) => (client.IsListed ? client : client.Afresh()).Change(this);
}

internal sealed record Changed(string ClientId, ClientFields? Members, string[]? Clear = null) : Described(ClientId, Members)
{
    public override Client ApplyTo(Client client) => (client with { Members = client.Members.Without(Clear) }).Change(this);
}

internal sealed record Removed(string ClientId) : ClientEvent(ClientId)
{
    public override Client ApplyTo(Client client) => client.Remove();
}

/// <summary>A list of bookings has them, with something new.</summary>
internal sealed record Booked(string ClientId, ClientFields? Members) : Described(ClientId, Members)
{
    public override Client ApplyTo(Client client) => BookingMerge.Apply(client, Members ?? ClientFields.None);
}

/// <summary>A list of bookings has cancelled them, or left them out.</summary>
internal sealed record Unbooked(string ClientId, string[]? Clear = null) : ClientEvent(ClientId)
{
    public override Client ApplyTo(Client client) => client.Unbook(this);
}

/// <summary>A source that the booking had left no longer lists it.</summary>
internal sealed record Unlisted(string ClientId, string? Source) : ClientEvent(ClientId)
{
    public override Client ApplyTo(Client client) => BookingMerge.WithoutListing(client, Source);
}

/// <summary>The practice called their visit off.</summary>
internal sealed record Cancelled(string ClientId) : ClientEvent(ClientId)
{
    public override Client ApplyTo(Client client) =>
        client.MarkAbsent(gaveNotice: true) with { Dialogue = new() { IsCancelled = true } };
}

/// <summary>They were given a time on another date.</summary>
internal sealed record Rebooked(string ClientId, Instant Appointment) : ClientEvent(ClientId), IGivesTime
{
    /// <summary>Their ticket on that date.</summary>
    public int Ticket { get; init; }

    public override Client ApplyTo(Client client) =>
        client with { IsListed = false, IsUnbooked = false, MovedTo = new(Appointment, Ticket) };
}

/// <summary>On a round, the service gave them a server, a wide window or a place in the order. What is null stays.</summary>
internal sealed record Routed(string ClientId, string? Server, TimeWindow? Window, decimal? Place) : ClientEvent(ClientId)
{
    public override Client ApplyTo(Client client) => client.SeenBy(Server ?? client.Server).Route(this);
}
