using NodaTime;
using NodaTime.Text;

namespace AdaptiveScheduling.Desks.Storage;

/// <summary>Values as both databases hold them.</summary>
internal static class Columns
{
    public static string ToColumn(this LocalDate date) => LocalDatePattern.Iso.Format(date);

    public static long ToColumn(this Instant time) => time.ToUnixTimeMilliseconds();

    public static long ToColumn(this bool flag) => flag ? 1 : 0;

    public static LocalDate Date(string column) => LocalDatePattern.Iso.Parse(column).Value;

    public static Instant Time(long column) => Instant.FromUnixTimeMilliseconds(column);
}
