namespace AdaptiveScheduling.Desks.Days;

/// <summary>A list of bookings changes only what differs from the list before, and never what the desk knows better.</summary>
internal static class BookingMerge
{
    private static readonly string[] Timing = [Member.Appointment, Member.BookedFor, Member.TimesMoved];

    public static bool IsNews(Client? client, Members booking) =>
        client is not { IsUnbooked: false, Booking: { } before } || !booking.ChangedSince(before).IsEmpty;

    public static Client Apply(Client client, Members booking)
    {
        var before = client.Booking ?? Members.None;
        var news = booking.ChangedSince(before);
        var hasNewTime = HasNewTime(client, news);

        // An earlier list's cancellation was of the earlier time.
        var merged = (hasNewTime ? before.Without(Member.Absent) : before).With(booking);
        if (client is { IsListed: false, IsUnbooked: false })
        {
            // Someone whom the desk removed returns only with a new time.
            return client.Booking is null || hasNewTime
                ? client.Afresh() with { Booking = merged, Members = merged }
                : client with { Booking = merged };
        }

        client = client with { IsListed = true, IsUnbooked = false, Booking = merged };
        news = news.Without(KnownBetter(client, news, hasNewTime));
        if (hasNewTime && client.BegunAt is null && !booking.Get<bool>(Member.Absent))
        {
            client = client.ExpectedAgain();
        }

        return news.Has(Member.Appointment)
            ? client with { Members = client.Members.Without(Timing).With(news), Promises = [], LateUntil = null }
            : client with { Members = client.Members.With(news) };
    }

    /// <summary>Whether the lists say that a client is coming whom the desk knows to be absent.</summary>
    public static bool OverrulesPresence(Client client) => client.IsAbsent && client.Booking?.Get<bool?>(Member.Absent) == false;

    /// <summary>Whether the lists have given the id of a visit that has begun to a later one.</summary>
    public static bool OverrulesTime(Client client) => client.IsAnotherVisit(client.Booking?.Time(Member.Appointment));

    private static IEnumerable<string> KnownBetter(Client client, Members news, bool hasNewTime)
    {
        var hasBegun = client.BegunAt is not null;
        var keepsTiming = hasBegun || (!hasNewTime && !client.Promises.IsEmpty);
        return
        [
            .. Member.Facts.Where(client.Members.Has),
            .. hasBegun ? [Member.Server] : Array.Empty<string>(),
            .. news.Get<bool>(Member.Absent) && client.HasCome ? [Member.Absent] : Array.Empty<string>(),
            .. keepsTiming ? Timing : [],
        ];
    }

    /// <summary>
    /// A time from the first one to the present promise is the desk's own move coming back, perhaps late. For someone who is
    /// not coming there is no move to keep, so only the very times that they were told are.
    /// </summary>
    private static bool HasNewTime(Client client, Members news)
    {
        if (news.Time(Member.Appointment) is not { } time || time == client.Appointment)
        {
            return false;
        }

        return client is { IsAbsent: true } or { IsListed: false, IsUnbooked: false }
            ? !client.Promises.Exists(promise => promise.Appointment == time)
            : client.Promises.IsEmpty || !(time >= (client.BookedFor ?? client.Appointment) && time <= client.Appointment);
    }
}
