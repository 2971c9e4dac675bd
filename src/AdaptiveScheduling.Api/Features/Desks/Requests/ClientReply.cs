using System.ComponentModel.DataAnnotations;
using AdaptiveScheduling.Api.Platform.Errors;
using AdaptiveScheduling.Api.Platform.Requests;
using AdaptiveScheduling.Desks.Days;
using NodaTime;

namespace AdaptiveScheduling.Api.Features.Desks.Requests;

/// <summary>What a client says from their own page.</summary>
internal sealed record ClientReply : IRequest<ClientReply>
{
    // Long enough for a phone to find a signal, and it bounds how far anyone can move themselves up the queue.
    private static readonly Duration OldestArrival = Duration.FromMinutes(30);

    /// <summary>What they say.</summary>
    public required ReplyType Type { get; init; }

    /// <summary>Chosen by the caller. With it, the same reply again changes nothing.</summary>
    [Length(1, DeskLimits.MaxEventIdLength)]
    public string? Id { get; init; }

    /// <summary>Required with `late`: how long after their appointment, or after `at` if that has passed.</summary>
    [Range(1.0, 720.0)]
    public double? Minutes { get; init; }

    /// <summary>When they said it; now by default. `here` counts from at most 30 minutes ago.</summary>
    public string? At { get; init; }

    public ClientReply Check()
    {
        var errors = new FieldErrors();
        EventForms.CheckId(Id, "id", errors);
        if (Type == ReplyType.Late && Minutes is null)
        {
            errors.Add("minutes", ErrorCodes.Required, "Is required with late: a number from 1 to 720.");
        }
        else if (Type != ReplyType.Late && Minutes is not null)
        {
            errors.Add("minutes", ErrorCodes.Conflict, "Goes only with late.");
        }

        errors.ThrowIfAny();
        return this;
    }

    public Command ToCommand(Client client, DateTimeZone zone, Instant now)
    {
        var errors = new FieldErrors();
        var at = Timestamps.In(zone, errors).Read(At, "at") ?? now;
        errors.ThrowIfAny();

        // Each client has ids of their own, so none can take or probe another's.
        var id = $"ticket-{client.Ticket}.{Id ?? DayEvent.NewId()}";
        DayEvent happened = Type switch
        {
            ReplyType.Here => new(id, EventType.Arrived, Instant.Max(at, now - OldestArrival), Author.Client),
            ReplyType.Late => new(id, EventType.Late, at, Author.Client)
            {
                Until = Instant.Max(client.Appointment ?? at, at) + Duration.FromMinutes(Minutes.GetValueOrDefault()),
            },
            _ => new(id, EventType.Absent, at, Author.Client),
        };
        return new(happened with { ClientId = client.Id }, StoredJson.Digest(this)) { HasTime = At is not null };
    }
}

/// <summary>"I'm here", "I'm late" and "I can't come".</summary>
internal enum ReplyType
{
    Here,
    Late,
    CannotCome,
}
