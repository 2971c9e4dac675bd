using System.Collections.Immutable;
using NodaTime;

namespace AdaptiveScheduling.Desks.Days;

/// <summary>What one client's events add up to.</summary>
/// <param name="Id">The caller's.</param>
/// <param name="Ticket">From 1 each day, and never given to anyone else.</param>
internal sealed record Client(string Id, int Ticket)
{
    /// <summary>False once removed. The record stays, so that the same list of bookings does not bring them back.</summary>
    public bool IsListed { get; init; }

    public Members Members { get; init; } = Members.None;

    /// <summary>What the booking system has sent, which its next list is compared with.</summary>
    public Members? Booking { get; init; }

    /// <summary>Where they were put in the calling order; by default the ticket decides.</summary>
    public decimal? Place { get; init; }

    /// <summary>What the desk has told them, oldest first.</summary>
    public ImmutableList<Promise> Promises { get; init; } = [];

    public Instant? LateUntil { get; init; }

    /// <summary>Whether they were marked absent before their time: a cancellation, and no no-show.</summary>
    public bool GaveNotice { get; init; }

    /// <summary>The time of the latest event. One from before it means adding the events up afresh.</summary>
    public Instant? LatestEventAt { get; init; }

    public int OwnTaps { get; init; }

    public decimal Order => Place ?? Ticket;

    public string? Label => Members.Get<string>(Member.Label);

    public string? Kind => Members.Get<string>(Member.Kind);

    public string? Server => Members.Get<string>(Member.Server);

    public Instant? Appointment => Members.Time(Member.Appointment);

    public Instant? BookedFor => Members.Time(Member.BookedFor);

    public Instant? ArrivedAt => Members.Time(Member.ArrivedAt);

    public Instant? StartedAt => Members.Time(Member.StartedAt);

    public Instant? FinishedAt => Members.Time(Member.FinishedAt);

    public bool IsAbsent => Members.Get<bool>(Member.Absent);

    public bool HasCome => Member.Facts.Any(Members.Has);

    public bool IsExpected => IsListed && !HasCome && !IsAbsent;

    public Client WithoutLabel() =>
        this with { Members = Members.Without(Member.Label), Booking = Booking?.Without(Member.Label) };
}

/// <summary>A time that a client was told.</summary>
internal sealed record Promise(Instant At, Instant Appointment, Instant? MovedFrom);
