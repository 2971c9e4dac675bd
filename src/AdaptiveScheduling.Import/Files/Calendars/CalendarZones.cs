using System.Text.RegularExpressions;
using AdaptiveScheduling.History;
using Ical.Net.CalendarComponents;
using Ical.Net.DataTypes;
using NodaTime;

namespace AdaptiveScheduling.Import.Files.Calendars;

/// <summary>
/// Gives a calendar's times their zones. Ical.Net's own lookup ignores the file's definitions, and takes any name that contains
/// "UTC", such as "(UTC+01:00) Amsterdam", for UTC.
/// </summary>
/// <param name="local">The zone of times that name none.</param>
/// <param name="recurrences">Expands the rules of the zones that the file defines.</param>
internal sealed partial class CalendarZones(DateTimeZone local, Recurrences recurrences)
{
    // An IANA name has at most three parts, as in America/Argentina/Salta.
    private const int MostNameParts = 3;
    private const int MostZones = 1000;

    private readonly Dictionary<string, CalendarBlock> definitions = [];
    private readonly Dictionary<string, DateTimeZone> found = [];
    private readonly List<string> unknown = [];

    public IEnumerable<Note> Notes => unknown.Count == 0 ? [] : [FileNotes.UnknownZone.With(Wording.List(unknown), local.Id)];

    public void Define(CalendarBlock zone)
    {
        if (zone.Lines.Find(line => line.StartsWith("TZID", StringComparison.OrdinalIgnoreCase)) is { } line
            && definitions.Count < MostZones)
        {
            definitions[Plain(line[(line.IndexOf(':') + 1)..])] = zone;
        }
    }

    public DateTimeZone Of(CalDateTime time)
    {
        if (time.TzId is not { Length: > 0 } name || !time.HasTime)
        {
            return local;
        }

        return found.TryGetValue(name, out var zone) ? zone : found[name] = Find(Plain(name));
    }

    /// <summary>A skipped or repeated hour has the offset from before the change, as RFC 5545 says in 3.3.5.</summary>
    public static Instant InstantOf(DateTime wallClock, DateTimeZone zone) =>
        zone.AtLeniently(LocalDateTime.FromDateTime(wallClock)).ToInstant();

    public Instant InstantOf(CalDateTime time) => InstantOf(time.Value, Of(time));

    /// <summary>
    /// The file's own definition holds (RFC 5545, 3.2.19), since "GMT" may have summer time there. Only a name such as
    /// Europe/London is surer: files define those for a few years, or by rules that have since changed.
    /// </summary>
    private DateTimeZone Find(string name)
    {
        var zone = (name == "UTC" ? DateTimeZone.Utc : AfterPrefix(name)) ?? Defined(name) ?? TimeZones.Find(name)
            ?? Labelled(name);
        unknown.AddRange(zone is null ? [name] : []);
        return zone ?? local;
    }

    /// <summary>Some programs put their own name first: /mozilla.org/20050126_1/Europe/Paris, tzone://Microsoft/Utc.</summary>
    private static DateTimeZone? AfterPrefix(string name) => !name.Contains('/') ? null : Enumerable.Range(1, MostNameParts)
        .Select(parts => TimeZones.Find(string.Join('/', name.Split('/').TakeLast(parts))))
        .LastOrDefault(zone => zone is not null);

    /// <summary>
    /// Windows shows a zone as "(UTC+01:00) Amsterdam, Berlin" or "(UTC-05:00) Eastern Time (US &amp; Canada)".
    /// </summary>
    private static DateTimeZone? Labelled(string name)
    {
        var label = Label().Match(name);
        var places = label.Groups["places"].Value.Split(
            [',', ':'], StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        var cities = places.SelectMany(place => DateTimeZoneProviders.Tzdb.Ids
            .Where(id => id.EndsWith($"/{place.Replace(' ', '_')}", StringComparison.OrdinalIgnoreCase)));
        return places.Select(place => place.Replace(" Time", " Standard Time", StringComparison.Ordinal)).Concat(cities)
            .Select(TimeZones.Find)
            .FirstOrDefault(zone => zone is not null);
    }

    private DefinedZone? Defined(string name)
    {
        try
        {
            return definitions.TryGetValue(name, out var block) && CalendarEntry.Load(block).TimeZones[0] is VTimeZone zone
                ? DefinedZone.Of(name, zone, recurrences, block.Line)
                : null;
        }
        catch (Exception exception) when (exception is not (OutOfMemoryException or OperationCanceledException or LogException))
        {
            // A definition that Ical.Net cannot read is as good as none, which the notes report.
            return null;
        }
    }

    /// <summary>A name is quoted where it is used, and escaped where it is defined.</summary>
    private static string Plain(string name) => name.Replace("\\", "", StringComparison.Ordinal).Trim(' ', '"');

    [GeneratedRegex(@"^\((UTC|GMT)[^)]*\) (?<places>[^(]{1,100})")]
    private static partial Regex Label();
}
