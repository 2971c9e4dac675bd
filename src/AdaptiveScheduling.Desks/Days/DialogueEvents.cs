using AdaptiveScheduling.Desks.Terms;
using NodaTime;

namespace AdaptiveScheduling.Desks.Days;

internal sealed record Told(string ClientId, Instant Appointment) : ClientEvent(ClientId), IGivesTime
{
    /// <summary>The time on another date that this one replaces.</summary>
    public Instant? RebookedFrom { get; init; }

    public override (string, Instant?)[] Times() => [("appointment", Appointment)];

    public override Client ApplyTo(Client client) => client.Tell(At, Appointment);
}

/// <summary>The desk will not make the move that is advised, nor another.</summary>
internal sealed record Dropped(string ClientId) : ClientEvent(ClientId)
{
    public override Client ApplyTo(Client client) => client with { Dialogue = client.Dialogue with { KeepsTime = true } };
}

/// <summary>It is too late to move them, and they are likely to start only then.</summary>
internal sealed record Warned(string ClientId, Instant Start) : ClientEvent(ClientId)
{
    public override Client ApplyTo(Client client) => client.Warn(this);
}

/// <summary>An earlier time is held for them, until it expires.</summary>
internal sealed record Offered(string ClientId, Instant Appointment, Instant Until)
    : ClientEvent(ClientId), IGivesTime, ILastsUntil
{
    public override Client ApplyTo(Client client) => client.Offer(this);
}

/// <summary>The gap that they were offered is gone.</summary>
internal sealed record Withdrawn(string ClientId) : ClientEvent(ClientId)
{
    public override Client ApplyTo(Client client) => client.Withdraw(At);
}

/// <summary>They take the earlier time that is held for them.</summary>
internal sealed record Accepted(string ClientId) : ClientEvent(ClientId)
{
    public override Client ApplyTo(Client client) => client.Accept(At);
}

/// <summary>They cannot make the time that they were offered, or else the one that they were moved to.</summary>
internal sealed record Declined(string ClientId) : ClientEvent(ClientId)
{
    public override Client ApplyTo(Client client) => client.Decline(At);
}

/// <summary>They know their time, and any delay.</summary>
internal sealed record Confirmed(string ClientId) : ClientEvent(ClientId)
{
    public override Client ApplyTo(Client client) => client.Confirm();
}

/// <summary>The message with this time, a promise or a delay, did not get to them.</summary>
internal sealed record Unreached(string ClientId, Instant Appointment) : ClientEvent(ClientId), IGivesTime
{
    public override Client ApplyTo(Client client) => client.Miss(Appointment);
}

/// <summary>That message got to them after all.</summary>
internal sealed record Reached(string ClientId, Instant Appointment) : ClientEvent(ClientId), IGivesTime
{
    public override Client ApplyTo(Client client) => client.Reach(Appointment);
}

/// <summary>They sent words of their own. The text is null once it is erased.</summary>
internal sealed record Wrote(string ClientId, Secret<string>? Text) : ClientEvent(ClientId)
{
    public override DayEvent WithoutPersonal() => Text is null ? this : this with { Text = null };

    public override Client ApplyTo(Client client) =>
        Text is null ? client : client with { Texts = (client.Texts ?? []).Add(new(At, Text)) };
}
