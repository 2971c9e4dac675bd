namespace AdaptiveScheduling.Desks.Days;

/// <summary>A list of bookings changes only what differs from the list before, and never what the desk knows better.</summary>
internal static class BookingMerge
{
    private static readonly string[] Timing = [Member.Appointment, Member.BookedFor, Member.TimesMoved];

    public static bool IsNews(Client? client, Members booking) =>
        client?.Booking is not { } before || !booking.ChangedSince(before).IsEmpty;

    public static Client Apply(Client client, Members booking)
    {
        var before = client.Booking ?? Members.None;
        var news = booking.ChangedSince(before);
        var isBrought = client.Booking is null || news.Has(Member.Appointment);
        client = client with { Booking = before.With(booking) };
        if (!client.IsListed)
        {
            // Someone whom the desk removed returns only with a new time.
            return isBrought ? client with { IsListed = true, Members = client.Booking } : client;
        }

        news = news.Without(KnownBetter(client, before, news));
        return news.Has(Member.Appointment)
            ? client with { Members = client.Members.Without(Timing).With(news), Promises = [], LateUntil = null }
            : client with { Members = client.Members.With(news) };
    }

    private static IEnumerable<string> KnownBetter(Client client, Members before, Members news)
    {
        var hasBegun = (client.StartedAt ?? client.FinishedAt) is not null;
        var takesBackOwnCancellation = before.Get<bool>(Member.Absent);
        var keepsAbsent = news.Get<bool>(Member.Absent) ? client.HasCome : !takesBackOwnCancellation;
        return
        [
            .. Member.Facts.Where(client.Members.Has),
            .. hasBegun ? [Member.Server] : Array.Empty<string>(),
            .. keepsAbsent ? [Member.Absent] : Array.Empty<string>(),
            .. hasBegun || EchoesPromise(client, news) ? Timing : [],
        ];
    }

    /// <summary>A time from the first one to the present promise is the desk's own move coming back, perhaps late.</summary>
    private static bool EchoesPromise(Client client, Members news) =>
        !client.Promises.IsEmpty
        && (news.Time(Member.Appointment) is not { } time
            || (time >= (client.BookedFor ?? client.Appointment) && time <= client.Appointment));
}
