using System.Security.Cryptography;
using System.Text;
using AdaptiveScheduling.History.Columns;
using NodaTime;

namespace AdaptiveScheduling.History.Bookings;

/// <summary>
/// Makes ids that a newer export gives again. They are hashes, because a desk keeps ids after it has erased names, and a
/// booking system's own id may hold a name. Desks store them, so the recipe must never change.
/// </summary>
internal static class BookingIds
{
    private const string Prefix = "bk-";

    // With 48 bits, two of 500 clients share an id on one day in two billion.
    private const int Bytes = 6;

    /// <summary>What stays the same when a booking changes: its own id, or else its client's name.</summary>
    public static string KeyOf(Booking booking) =>
        booking.SourceId is { } id ? $"id:{id}"
        : HeaderWords.Key(booking.Name ?? "") is { Length: > 0 } name ? $"name:{name}"
        : $"slot:{booking.Start.ToUnixTimeSeconds()}:{HeaderWords.Key(booking.Server ?? "")}";

    /// <summary><paramref name="turn"/> counts the day's bookings with this key, from 1 and in order of time.</summary>
    public static string Of(LocalDate date, string key, int turn)
    {
        var hash = SHA256.HashData(Encoding.UTF8.GetBytes(FormattableString.Invariant($"{date:R}|{key}|{turn}")));
        return Prefix + Convert.ToHexStringLower(hash.AsSpan(0, Bytes));
    }
}
