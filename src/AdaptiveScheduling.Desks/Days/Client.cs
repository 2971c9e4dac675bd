using System.Collections.Immutable;
using NodaTime;

namespace AdaptiveScheduling.Desks.Days;

/// <summary>What one client's events add up to.</summary>
/// <param name="Id">The caller's.</param>
/// <param name="Ticket">From 1 each day, and never given to anyone else.</param>
internal sealed record Client(string Id, int Ticket)
{
    // A booking system may note a start as the next quarter of an hour. A time beyond that is not this visit's.
    private static readonly Duration MostRounding = Duration.FromMinutes(15);

    /// <summary>False once removed. The record stays, so that the same list of bookings does not bring them back.</summary>
    public bool IsListed { get; init; }

    /// <summary>Whether it was a list that took them off. Then any list with them in it brings them back as they were.</summary>
    public bool IsUnbooked { get; init; }

    public Members Members { get; init; } = Members.None;

    /// <summary>What the booking system has sent, which its next list is compared with.</summary>
    public Members? Booking { get; init; }

    /// <summary>Where they were put in the calling order; by default the ticket decides.</summary>
    public decimal? Place { get; init; }

    /// <summary>What the desk has told them since they were last booked, oldest first.</summary>
    public ImmutableList<Promise> Promises { get; init; } = [];

    /// <summary>Null until their time changes, and in a record of an earlier release. Read <see cref="TimesGiven"/>.</summary>
    public ImmutableList<Promise>? Changes { get; init; }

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

    public Instant? BegunAt => StartedAt ?? FinishedAt;

    public bool IsAbsent => Members.Get<bool>(Member.Absent);

    public bool HasCome => Member.Facts.Any(Members.Has);

    public bool IsExpected => IsListed && !HasCome && !IsAbsent;

    /// <summary>Each time after the one that they came on the day with, whoever gave it, oldest first.</summary>
    public ImmutableList<Promise> TimesGiven() => Changes ?? Promises;

    /// <summary>Whether a booking for this time cannot mean the visit that has begun.</summary>
    public bool IsAnotherVisit(Instant? time) =>
        time > BegunAt + MostRounding
        && time != Appointment
        && time != BookedFor
        && !TimesGiven().Exists(given => time == given.Appointment || time == given.MovedFrom);

    /// <summary>On the day again, with nothing of the visit that was taken off.</summary>
    public Client Afresh() => new(Id, Ticket) { IsListed = true, Booking = Booking, Changes = Changes, OwnTaps = OwnTaps };

    /// <summary>No longer absent. Someone who had come and left is not here until they arrive again.</summary>
    public Client ExpectedAgain() =>
        IsAbsent ? this with { Members = Members.Without(Member.Absent, Member.ArrivedAt), GaveNotice = false } : this;

    public Client WithoutLabel() =>
        this with { Members = Members.Without(Member.Label), Booking = Booking?.Without(Member.Label) };
}

/// <summary>A time that a client was given.</summary>
internal sealed record Promise(Instant At, Instant Appointment, Instant? MovedFrom);
