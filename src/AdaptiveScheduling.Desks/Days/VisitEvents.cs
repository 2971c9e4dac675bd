using NodaTime;

namespace AdaptiveScheduling.Desks.Days;

/// <summary>A tap that says what happened at its time.</summary>
internal abstract record Fact(string ClientId) : ClientEvent(ClientId)
{
    public override (string, Instant?)[] Times() => [("at", At)];
}

/// <summary>They will be here only then, or have stepped out until then.</summary>
internal sealed record Late(string ClientId, Instant Until) : ClientEvent(ClientId), ILastsUntil
{
    public override (string, Instant?)[] Times() => [("until", Until)];

    public override Client ApplyTo(Client client) => client.ExpectLater(Until);
}

internal sealed record Absent(string ClientId) : ClientEvent(ClientId)
{
    /// <summary>True if they had come.</summary>
    public bool? Left { get; init; }

    public override Client ApplyTo(Client client) => client.MarkAbsent(gaveNotice: !(At >= client.Appointment));
}

internal sealed record Arrived(string ClientId) : Fact(ClientId)
{
    public override Client ApplyTo(Client client) => client.ExpectedAgain().Arrive(At);
}

/// <summary>On a round, the server set out for them.</summary>
internal sealed record LeftFor(string ClientId, string? Server = null) : Fact(ClientId), INamesServer
{
    public override Client ApplyTo(Client client) =>
        client.HasBegun ? client : client.SeenBy(Server ?? client.Server).SetOutFor(At);
}

/// <summary>Their visit began; in that of another client, if one is named as With.</summary>
internal sealed record Started(string ClientId, string? Server = null, string? With = null) : Fact(ClientId), INamesServer
{
    public override Client ApplyTo(Client client) => client.SeenBy(Server ?? client.Server).Start(this);
}

internal sealed record Finished(string ClientId, string? Server = null) : Fact(ClientId), INamesServer
{
    public override Client ApplyTo(Client client) => client.SeenBy(client.Server ?? Server).Finish(At);
}

/// <summary>"Has this client been seen?" Yes, though nobody tapped the visit.</summary>
internal sealed record Seen(string ClientId, string? Server = null) : ClientEvent(ClientId), INamesServer
{
    public override Client ApplyTo(Client client) => client.SeenBy(Server ?? client.Server).MarkSeen();
}

/// <summary>"Has this client been seen?" No.</summary>
internal sealed record NotSeen(string ClientId) : Fact(ClientId)
{
    public override Client ApplyTo(Client client) =>
        client with { Members = client.Members with { Seen = null, NotSeenAt = At } };
}
