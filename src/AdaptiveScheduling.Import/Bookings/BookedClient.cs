using System.Text.Json.Serialization;

namespace AdaptiveScheduling.Import.Bookings;

/// <summary>A booked client. What the file does not say is left out.</summary>
/// <param name="Id">The same in a newer export, also at another time or with another server. It holds no name.</param>
/// <param name="Appointment">The booked time, with the zone's offset.</param>
public sealed record BookedClient(string Id, DateTimeOffset Appointment)
{
    /// <summary>The client's name, without phone numbers or addresses.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public string? Label { get; init; }

    /// <summary>Whom the client is booked with, as the file spells it.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public string? Server { get; init; }

    /// <summary>The kind of visit.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public string? Kind { get; init; }

    /// <summary>The booked length, from 1 to 1,440.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public double? Minutes { get; init; }

    /// <summary>What the booking system calls the booking, or else its client.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public string? SourceId { get; init; }

    /// <summary>How to reach the client. Only with `contacts=true`.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public BookedContact? Contact { get; init; }

    /// <summary>How far the visit has come. Left out while it is merely booked.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public BookingState? State { get; init; }

    /// <summary>When the client arrived.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public DateTimeOffset? ArrivedAt { get; init; }

    /// <summary>When the visit really began.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public DateTimeOffset? StartedAt { get; init; }

    /// <summary>When it really ended.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public DateTimeOffset? FinishedAt { get; init; }

    /// <summary>On a round, the name of the stop's place in a matrix of drives.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public string? Place { get; init; }

    /// <summary>On a round, the stop's address.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public string? Address { get; init; }

    /// <summary>On a round, where the stop is.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public BookedLocation? Location { get; init; }

    /// <summary>The start of the window in which the visit may begin.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public DateTimeOffset? NotBefore { get; init; }

    /// <summary>The end of that window.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public DateTimeOffset? NotAfter { get; init; }

    /// <summary>
    /// True for a stop that has no booked time. Its `appointment` only orders the list, so leave that out of a day plan.
    /// </summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public bool? Unscheduled { get; init; }
}

/// <summary>How far a booked visit has come.</summary>
public enum BookingState
{
    /// <summary>The client is there, and waiting.</summary>
    Arrived,

    /// <summary>The visit has begun.</summary>
    Started,

    /// <summary>The visit is over.</summary>
    Finished,

    /// <summary>The client did not come.</summary>
    NoShow,
}

/// <summary>How to reach a client, as the file has it.</summary>
public sealed record BookedContact
{
    /// <summary>A mobile number if there is one, as it was typed.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public string? Phone { get; init; }

    /// <summary>An e-mail address.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public string? Email { get; init; }

    /// <summary>The client's language, as a tag such as `es`.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public string? Language { get; init; }
}

/// <summary>A point on the earth, in degrees.</summary>
/// <param name="Lat">The latitude, from -90 to 90.</param>
/// <param name="Lon">The longitude, from -180 to 180.</param>
public sealed record BookedLocation(double Lat, double Lon);

/// <summary>A block in a diary, in which its server sees nobody.</summary>
/// <param name="Start">When it begins.</param>
/// <param name="End">When it ends.</param>
public sealed record BookedBreak(DateTimeOffset Start, DateTimeOffset End)
{
    /// <summary>Whose it is. Left out if the file does not say.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public string? Server { get; init; }

    /// <summary>What the diary calls it.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public string? Title { get; init; }
}
