using System.Text.Json;
using System.Text.Json.Serialization;
using NodaTime;

namespace AdaptiveScheduling.Desks.Days;

/// <summary>Something that happened on a day. The name of its record is its `type`, in the store and in the API.</summary>
internal abstract record DayEvent
{
    public static IReadOnlyList<Type> Types { get; } =
        [.. typeof(DayEvent).Assembly.GetTypes().Where(type => type.IsSealed && type.IsSubclassOf(typeof(DayEvent)))];

    public string Id { get; init; } = NewId();

    public Instant At { get; init; }

    public Author By { get; init; }

    /// <summary>Whether it has left the desk, by a message or because the service made it, and so cannot be taken back.</summary>
    public bool? HasGoneOut { get; init; }

    /// <summary>The id of the client whom it is about.</summary>
    [JsonIgnore]
    public virtual string? About => null;

    public static string NewId() => Guid.CreateVersion7().ToString("N");

    public static string NameOf(Type type) => JsonNamingPolicy.CamelCase.ConvertName(type.Name);

    /// <summary>The times in it that must belong to its day, by the API's names.</summary>
    public virtual (string Field, Instant? Time)[] Times() => [];

    /// <summary>This very event if it holds nothing to erase.</summary>
    public virtual DayEvent WithoutPersonal() => this;
}

/// <summary>Something that happened to one client.</summary>
internal abstract record ClientEvent(string ClientId) : DayEvent
{
    [JsonIgnore]
    public override string About => ClientId;

    /// <summary>What it does to their record.</summary>
    public abstract Client ApplyTo(Client client);
}

/// <summary>Something that happened to the day's hours or servers.</summary>
internal abstract record HoursEvent : DayEvent
{
    public abstract Hours ApplyTo(Hours hours);
}

/// <summary>An event that may name one of the day's servers.</summary>
internal interface INamesServer
{
    string? Server { get; }
}

/// <summary>An event about a time for a client to come.</summary>
internal interface IGivesTime
{
    Instant Appointment { get; }
}

/// <summary>An event whose effect has an end.</summary>
internal interface ILastsUntil
{
    Instant Until { get; }
}

/// <summary>Takes back another event, and is about the same client as that one.</summary>
internal sealed record Undone(string EventId, string? ClientId = null) : DayEvent
{
    [JsonIgnore]
    public override string? About => ClientId;
}

/// <summary>Who reported an event: a caller with the desk's token or a key, the client, or the service's own timer.</summary>
internal enum Author
{
    Desk,
    Client,
    Service,
}

/// <summary>An event as a caller sends it.</summary>
/// <param name="Event">What is to be recorded.</param>
/// <param name="Digest">The same for the same request, to tell a repeat from an id that is used again.</param>
internal sealed record Command(DayEvent Event, string? Digest = null)
{
    /// <summary>Whether the caller gave the event's time.</summary>
    public bool HasTime { get; init; }

    /// <summary>The version of the day in which the caller saw the time that they told.</summary>
    public long? SeenVersion { get; init; }

    /// <summary>Names the client in place of their id.</summary>
    public string? SourceId { get; init; }

    /// <summary>The id of an event without which this one makes no sense.</summary>
    public string? DependsOn { get; init; }

    public string? Before { get; init; }

    public string? After { get; init; }
}

/// <summary>An event in a day's log.</summary>
/// <param name="Sequence">Its place in the order of recording.</param>
/// <param name="Ticket">The client's, or <see cref="NoTicket"/>.</param>
/// <param name="Event">What happened.</param>
/// <param name="Digest">Of the request; null without one, and once labels are erased.</param>
/// <param name="IsUndone">Whether a later event took it back.</param>
internal sealed record LoggedEvent(long Sequence, int Ticket, DayEvent Event, string? Digest, bool IsUndone = false)
{
    public const int NoTicket = 0;
}
