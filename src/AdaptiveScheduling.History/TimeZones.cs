using System.Collections.Frozen;
using System.Globalization;
using System.Text.RegularExpressions;
using NodaTime;
using NodaTime.TimeZones;

namespace AdaptiveScheduling.History;

/// <summary>Finds a time zone by any name that a caller's system may have for it.</summary>
internal static partial class TimeZones
{
    // The world's clocks are between 12 hours behind UTC and 14 ahead, and a DateTimeOffset holds no more than that.
    private static readonly TimeSpan LargestOffset = TimeSpan.FromHours(14);

    // IANA's names come first, and so win where Windows has the same one.
    private static readonly FrozenDictionary<string, string> IanaIds = DateTimeZoneProviders.Tzdb.Ids
        .Select(id => KeyValuePair.Create(id, id))
        .Concat(TzdbDateTimeZoneSource.Default.WindowsToTzdbIds)
        .DistinctBy(name => name.Key, StringComparer.OrdinalIgnoreCase)
        .ToFrozenDictionary(StringComparer.OrdinalIgnoreCase);

    /// <summary>
    /// The zone with this IANA or Windows name, in any letter case, or with a fixed offset such as <c>+03:00</c> or
    /// <c>UTC-5</c>. Null if there is none. <see cref="DateTimeZoneProviders.Tzdb"/> finds it again by its id.
    /// </summary>
    public static DateTimeZone? Find(string name) =>
        IanaIds.TryGetValue(name.Trim(), out var id) ? DateTimeZoneProviders.Tzdb[id]
        : FindOffset(name.TrimEnd()) is { } offset ? DateTimeZone.ForOffset(offset)
        : null;

    /// <summary>Whether ISO 8601 and <see cref="DateTimeOffset"/> can both hold it.</summary>
    public static bool IsUsual(Offset offset) => offset.Seconds % 60 == 0 && offset.ToTimeSpan().Duration() <= LargestOffset;

    /// <summary>Reads <c>Z</c>, <c>+01</c>, <c>+0100</c> or <c>+01:00</c>, perhaps after UTC or GMT. Plus is east.</summary>
    public static Offset? FindOffset(string text)
    {
        var match = FixedOffset().Match(text);
        int Part(string name) =>
            match.Groups[name].Success ? int.Parse(match.Groups[name].Value, CultureInfo.InvariantCulture) : 0;
        var size = new TimeSpan(Part("hours"), Part("minutes"), Part("seconds"));
        if (!match.Success || size > Offset.MaxValue.ToTimeSpan())
        {
            return null;
        }

        return Offset.FromTimeSpan(match.Groups["west"].Success ? -size : size);
    }

    // A space stands for the plus that an unescaped query string turns into one.
    [GeneratedRegex(
        @"^(Z|(UTC|GMT|UT)? ?([+ ]|(?<west>[-−]))(?<hours>[0-9]{1,2})(:?(?<minutes>[0-5][0-9])(:(?<seconds>[0-5][0-9]))?)?)\z",
        RegexOptions.IgnoreCase | RegexOptions.ExplicitCapture)]
    private static partial Regex FixedOffset();
}
