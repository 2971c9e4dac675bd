using System.ComponentModel.DataAnnotations;
using AdaptiveScheduling.Api.Platform.Errors;
using AdaptiveScheduling.Api.Platform.Requests;
using AdaptiveScheduling.Desks.Days;
using NodaTime;

namespace AdaptiveScheduling.Api.Features.Desks.Requests;

/// <summary>Something that happened. Times are ISO 8601, and local to the desk unless they have an offset.</summary>
internal sealed record DeskEvent : IRequest<Func<DateTimeZone, Command>>
{
    /// <summary>Chosen by the caller, and unique within the day. The same event again changes nothing.</summary>
    [Length(1, DeskLimits.MaxEventIdLength)]
    public required string Id { get; init; }

    /// <summary>What happened.</summary>
    public required DeskEventType Type { get; init; }

    /// <summary>When it happened; now by default.</summary>
    public string? At { get; init; }

    /// <summary>Whom it is about. With `added` and `changed`, `client.id` does as well.</summary>
    [Length(1, 200)]
    public string? ClientId { get; init; }

    /// <summary>With `added` and `changed`: the members to set.</summary>
    public DeskClient? Client { get; init; }

    /// <summary>With `dayChanged`: the members to set.</summary>
    public DayChange? Day { get; init; }

    /// <summary>With `changed` and `dayChanged`: the names of the members to remove.</summary>
    [Length(0, 50)]
    public string[]? Clear { get; init; }

    /// <summary>With `added` and `changed`: puts them just before this client in the calling order.</summary>
    [Length(1, 200)]
    public string? Before { get; init; }

    /// <summary>With `added` and `changed`: puts them just after this client in the calling order.</summary>
    [Length(1, 200)]
    public string? After { get; init; }

    /// <summary>With `started` and `finished`: who sees them. With `calledAway` and `back`: who, or else all servers.</summary>
    [Length(1, 200)]
    public string? Server { get; init; }

    /// <summary>With `told`: the time that they were given.</summary>
    public string? Appointment { get; init; }

    /// <summary>With `told`: the `version` that showed the advice. Advice that has been overtaken since is refused.</summary>
    [Range(0, double.MaxValue)]
    public long? Version { get; init; }

    /// <summary>With `calledAway`: when the break begins, if not at once.</summary>
    public string? From { get; init; }

    /// <summary>With `calledAway`: when the break ends. With `late`: when the client will be here.</summary>
    public string? Until { get; init; }

    /// <summary>With `undone`: the event to take back.</summary>
    [Length(1, 200)]
    public string? EventId { get; init; }

    /// <summary>The command, once the desk's zone is known.</summary>
    public Func<DateTimeZone, Command> Check() => zone =>
    {
        var errors = new FieldErrors();
        EventForms.Check(this, errors);
        var times = Timestamps.In(zone, errors);
        var clientId = ClientId ?? Client?.Id;
        var at = times.Read(At, "at");
        var happened = new DayEvent(Id, Enum.Parse<EventType>(Type.ToString()), at.GetValueOrDefault(), Author.Desk)
        {
            ClientId = clientId,
            Members = Client is null ? Day?.Check("day", times) : (Client with { Id = clientId }).Check("client", times, errors),
            Clear = Clear,
            Server = Server,
            Appointment = times.Read(Appointment, "appointment"),
            From = times.Read(From, "from"),
            Until = times.Read(Until, "until"),
            EventId = EventId,
        };
        errors.ThrowIfAny();
        return new(happened, StoredJson.Digest(happened, Before, After))
        {
            HasTime = at is not null,
            SeenVersion = Version,
            Before = Before,
            After = After,
        };
    };
}

/// <summary>What can happen on a day.</summary>
internal enum DeskEventType
{
    Added,
    Changed,
    Removed,
    Told,
    Arrived,
    Started,
    Finished,
    Absent,
    Late,
    DayChanged,
    CalledAway,
    Back,
    Undone,
}
