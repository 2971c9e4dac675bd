using AdaptiveScheduling.Import.Words;
using NodaTime;

namespace AdaptiveScheduling.Import.Bookings;

/// <summary>One entry of a file, in the same terms whatever its format.</summary>
/// <param name="Row">Where the file has it: a table's row, a calendar's line or a bundle's entry, from 1.</param>
/// <param name="Start">When it is booked for.</param>
internal sealed record Booking(int Row, Instant Start)
{
    /// <summary>What the booking system calls the booking, or else its client.</summary>
    public string? SourceId { get; init; }

    public string? Name { get; init; }

    /// <summary>What tells two clients of one booking apart, where the file has more than their names.</summary>
    public string? Person { get; init; }

    /// <summary>The text that may show it to be a block or a cancellation: mostly the name.</summary>
    public string? Title { get; init; }

    public string? Server { get; init; }
    public string? Kind { get; init; }
    public double? Minutes { get; init; }
    public Status Status { get; init; }

    /// <summary>Whether it may be a block and not a client.</summary>
    public bool IsDoubtful { get; init; }

    public Instant? ArrivedAt { get; init; }
    public Instant? StartedAt { get; init; }
    public Instant? FinishedAt { get; init; }
    public BookedContact? Contact { get; init; }

    /// <summary>Null unless the list is a round.</summary>
    public BookedStop? Stop { get; init; }

    /// <summary>Why nobody is to be expected, if its status says so.</summary>
    public BookingSkip? Skip => SkipOf(Status);

    public static BookingSkip? SkipOf(Status status) => status switch
    {
        Status.Free or Status.Blocked => BookingSkip.NotBooked,
        Status.AllDay => BookingSkip.AllDay,
        Status.Finished => BookingSkip.Finished,
        Status.Declined or Status.Cancelled => BookingSkip.Cancelled,
        Status.NoShow => BookingSkip.NoShow,
        _ => null,
    };
}

/// <summary>Where a visit on a round is, and between which times it may begin.</summary>
internal sealed record BookedStop(
    string? Place, string? Address, BookedLocation? Location, Instant? NotBefore, Instant? NotAfter, bool HasTime);
