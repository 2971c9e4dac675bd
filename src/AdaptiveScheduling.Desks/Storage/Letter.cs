using AdaptiveScheduling.Desks.Access;
using AdaptiveScheduling.Desks.Days;
using NodaTime;

namespace AdaptiveScheduling.Desks.Storage;

internal enum DeliveryState
{
    Queued,

    /// <summary>The provider has taken it.</summary>
    Sent,

    /// <summary>The provider reports that it has arrived.</summary>
    Delivered,
    Failed,
}

/// <summary>Why a message has not gone, or not yet. The API gives these as `reason`.</summary>
internal enum Failure
{
    /// <summary>The client has no number or address that this channel can use.</summary>
    NoContact,

    /// <summary>Their contact, or the list of who said STOP, is under a key that the service lacks.</summary>
    NoKey,

    /// <summary>They have said STOP.</summary>
    Stopped,

    /// <summary>Their number is outside `Sms:Countries`.</summary>
    Country,

    /// <summary>The desk has reached `MaxMessagesPerDay`.</summary>
    Limit,

    /// <summary>The channel has no provider, or the desk has stopped sending.</summary>
    NotSetUp,

    /// <summary>The provider turned it down for good.</summary>
    Refused,

    /// <summary>The provider took it, and reports that it did not arrive.</summary>
    Undelivered,

    /// <summary>The provider is down or busy.</summary>
    NoAnswer,

    /// <summary>It was sent twice without an answer, and may have arrived.</summary>
    Unknown,

    /// <summary>Its time passed before it could go.</summary>
    Expired,

    /// <summary>What it says no longer holds.</summary>
    Overtaken,
}

/// <summary>A message on one channel.</summary>
internal sealed record Letter(string DeskId, LocalDate Date, Message Message, Channel Channel)
{
    public string Id => Channel == Channel.Webhook ? Message.Id : $"{Message.Id}-{Channel.ToColumn()}";

    public DeliveryState State { get; init; }

    public Failure? Reason { get; init; }

    /// <summary>Those that failed.</summary>
    public int Attempts { get; init; }

    /// <summary>The attempts that may have gone out, as no answer came or their replica died.</summary>
    public int Doubts { get; init; }

    /// <summary>When it is next to be looked at; null once it is settled.</summary>
    public Instant? SendAt { get; init; }

    /// <summary>What is said a day ahead makes way for every call, keeps out of the night, and is not phoned about.</summary>
    public bool CanWait => Message.Type is Message.Link or Message.Window;

    public bool HasGone => State is DeliveryState.Sent or DeliveryState.Delivered;

    public Letter Failed(Failure reason) => this with { State = DeliveryState.Failed, Reason = reason, SendAt = null };
}

/// <summary>Enough of a letter that is due to decide whose turn it is.</summary>
internal sealed record DueLetter(string Id, string DeskId, string? Account, Channel Channel, bool HasFailed)
{
    public bool CanWait { get; init; }
}
