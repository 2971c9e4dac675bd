using AdaptiveScheduling.Api.Platform.Errors;
using NodaTime;
using NodaTime.Text;

namespace AdaptiveScheduling.Api.Platform.Requests;

/// <summary>Reads one request's times. A local time is taken only where it names exactly one moment.</summary>
internal sealed class Timestamps
{
    private const string WrongYear = "must be in the years 1980 to 2200.";

    private static readonly string[] Layouts =
        ["uuuu'-'MM'-'dd'T'HH':'mm':'ss;FFFFFFFFF", "uuuu'-'MM'-'dd'T'HH':'mm"];

    private static readonly OffsetDateTimePattern[] WithOffset =
    [
        .. from layout in Layouts
           from offset in new[] { "o<G>", "o<+HHmm>" }
           select OffsetDateTimePattern.CreateWithInvariantCulture(layout + offset),
    ];

    private static readonly LocalDateTimePattern[] Local = Array.ConvertAll(
        Layouts, LocalDateTimePattern.CreateWithInvariantCulture);

    private readonly DateTimeZone? _named;
    private readonly bool _isNameWrong;
    private readonly FieldErrors _errors;
    private Offset? _firstOffset;

    public Timestamps(string? timeZone, FieldErrors errors)
    {
        _errors = errors;
        _named = timeZone is null ? null : DateTimeZoneProviders.Tzdb.GetZoneOrNull(timeZone);

        // The provider also makes up fixed zones, such as UTC+18, whose offsets an answer could not hold.
        var isOdd = _named is not null && _named.MinOffset == _named.MaxOffset && !IsUsual(_named.MaxOffset);
        _isNameWrong = timeZone is not null && (_named is null || isOdd);
        if (_isNameWrong)
        {
            errors.Add("timeZone", ErrorCodes.UnknownTimeZone, "Must be an IANA time zone, such as America/New_York, Asia/Kolkata or UTC.");
        }
    }

    /// <summary>The named zone, or else the offset of the first time read, or else UTC.</summary>
    public DateTimeZone Zone => _named ?? DateTimeZone.ForOffset(_firstOffset ?? Offset.Zero);

    public Instant? Read(string? text, string path, string? clientId = null)
    {
        if (text is null)
        {
            return null;
        }

        var (time, fault) = Parse(text.ToUpperInvariant().Replace(' ', 'T'));
        if (fault is not null)
        {
            _errors.Add(path, ErrorCodes.InvalidTime, clientId is null ? $"The time {fault}" : $"Client '{clientId}' has a time that {fault}");
        }

        return time;
    }

    private static bool IsUsual(Offset offset) => offset.Seconds % 60 == 0 && Math.Abs(offset.Seconds) <= 14 * 3600;

    private (Instant? Time, string? Fault) Parse(string text)
    {
        if (WithOffset.Select(pattern => pattern.Parse(text)).FirstOrDefault(result => result.Success) is { Value: var time })
        {
            _firstOffset ??= time.Offset;
            return time.Year is < 1980 or > 2200 ? (null, WrongYear)
                : IsUsual(time.Offset) ? (time.ToInstant(), null)
                : (null, "must have an offset in whole minutes, of at most 14 hours.");
        }

        if (Local.Select(pattern => pattern.Parse(text)).FirstOrDefault(result => result.Success) is not { Value: var local })
        {
            return (null, "must be an ISO 8601 date and time, such as 2026-03-09T09:41:00-04:00.");
        }

        if (_named is null)
        {
            return (null, _isNameWrong ? null : "has no offset. Add one, such as Z or -04:00, or give a timeZone.");
        }

        return local.Year is < 1980 or > 2200 ? (null, WrongYear) : _named.MapLocal(local) switch
        {
            { Count: 0 } => (null, $"does not exist in {_named.Id}, as the clocks skip it. Give the time with its offset."),
            { Count: 2 } => (null, $"exists twice in {_named.Id}, as the clocks go back. Give the time with its offset."),
            var mapping => (mapping.Single().ToInstant(), null),
        };
    }
}
