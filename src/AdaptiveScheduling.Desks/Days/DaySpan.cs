using AdaptiveScheduling.DayPlanning;
using NodaTime;

namespace AdaptiveScheduling.Desks.Days;

/// <summary>How long a day runs. Nobody has to close it: past its closing time, it lasts while work goes on.</summary>
/// <param name="CallsFrom">Nobody is called or moved before this.</param>
/// <param name="CallsUntil">Nobody is called or moved from then on.</param>
/// <param name="EndsAt">The plan stands still from then on.</param>
/// <param name="IsClosed">Whether someone closed it before that.</param>
internal sealed record DaySpan(Instant CallsFrom, Instant CallsUntil, Instant EndsAt, bool IsClosed)
{
    // Longer than a usual visit, yet short enough that few are called to a place whose staff went home without a word.
    private static readonly Duration CallsOutlastWork = Duration.FromHours(1);

    // Whoever holds the last promise can still see it, and be late.
    private static readonly Duration DayOutlastsWork = Duration.FromHours(2);

    public static DaySpan Of(StoredDay stored, Day day)
    {
        var closesAt = day.ClosesAt ?? day.Zone.AtStartOfDay(stored.Date.PlusDays(1)).ToInstant();
        var limit = Reach(stored.Date, day.Zone).End;
        Instant Past(IEnumerable<Instant?> times, Duration margin) =>
            Instant.Min(limit, Instant.Max(closesAt, times.Append(day.OpensAt).Max() + margin ?? closesAt));

        // The service's own promises are no sign of work, or each would pave the way for the next.
        var bookings = stored.State.Listed().Where(client => client.Promises.IsEmpty).Select(client => client.Appointment);
        Instant?[] work =
            [.. bookings, .. day.Clients.SelectMany(each => new[] { each.ArrivedAt, each.StartedAt, each.FinishedAt })];

        // A day without hours has no time to promise until it has begun.
        var midnight = day.Zone.AtStartOfDay(stored.Date).ToInstant();
        return new(
            (day.OpensAt ?? midnight) == midnight ? midnight : Instant.MinValue,
            Past(work, CallsOutlastWork),
            Past(work.Concat(day.Clients.Select(client => client.Appointment)), DayOutlastsWork),
            stored.State.Hours.IsClosed);
    }

    /// <summary>The times that can belong to a date: from the start of the day before to the end of the day after.</summary>
    public static Interval Reach(LocalDate date, DateTimeZone zone) =>
        new(zone.AtStartOfDay(date.PlusDays(-1)).ToInstant(), zone.AtStartOfDay(date.PlusDays(2)).ToInstant());

    /// <summary>The end from which its labels and records are kept, for a day that is written now.</summary>
    public Instant KeptFrom(Instant now) => IsClosed ? Instant.Min(now, EndsAt) : EndsAt;

    public bool IsOver(Instant now) => IsClosed || now >= EndsAt;

    public bool IsCalling(Instant now) => !IsClosed && now >= CallsFrom && now < CallsUntil;
}
