using AdaptiveScheduling.Api.Platform.Errors;
using AdaptiveScheduling.History;
using NodaTime;

namespace AdaptiveScheduling.Api.Platform.Requests;

/// <summary>Reads one request's times. A local time is taken only where it names exactly one moment.</summary>
internal sealed class Timestamps
{
    private const int FirstYear = 1980;
    private const int LastYear = 2200;

    private readonly bool _isNameWrong;
    private readonly FieldErrors _errors;
    private DateTimeZone? _named;
    private DateTimeZone? _ofFirstTime;

    /// <summary>For a request with a member <c>timeZone</c>, which is checked here.</summary>
    public Timestamps(string? timeZone, FieldErrors errors)
    {
        _errors = errors;
        if (timeZone is not null && !Zones.SaysUnknown(timeZone))
        {
            _named = Zones.Read(timeZone, "timeZone", errors);
            _isNameWrong = _named is null;
        }
    }

    /// <summary>The named zone, or else the zone or offset of the first time read, or else UTC.</summary>
    public DateTimeZone Zone => _named ?? _ofFirstTime ?? DateTimeZone.Utc;

    /// <summary>For a request whose zone is known already.</summary>
    public static Timestamps In(DateTimeZone zone, FieldErrors errors) => new(null, errors) { _named = zone };

    public Instant? Read(string? text, string path, string? clientId = null)
    {
        if (text is null)
        {
            return null;
        }

        var (time, fault) = Resolve(text);
        if (fault is not null)
        {
            var subject = clientId is null ? "The time" : $"Client '{clientId}' has a time that";
            _errors.Add(path, fault.Code, $"{subject} {fault.Words}");
        }

        return time;
    }

    private static (Instant?, Fault?) Refuse(string code, string words) => (null, new(code, words));

    private static (Instant?, Fault?) AtOffset(WrittenTime written, Offset offset, DateTimeZone? ownZone)
    {
        if (!TimeZones.IsUsual(offset))
        {
            return Refuse(ErrorCodes.OutOfRange, "must have an offset in whole minutes, of at most 14 hours.");
        }

        var time = written.Local.WithOffset(offset).ToInstant();
        return ownZone is null || written.IsUtc || ownZone.GetUtcOffset(time) == offset
            ? (time, null)
            : Refuse(ErrorCodes.Conflict, $"has an offset that {ownZone.Id} does not have then. Correct one, or leave it out.");
    }

    private static (Instant?, Fault?) InZone(LocalDateTime local, DateTimeZone zone) => zone.MapLocal(local) switch
    {
        { Count: 0 } => Refuse(
            ErrorCodes.SkippedTime, $"does not exist in {zone.Id}, as the clocks skip it. Give the time with its offset."),
        { Count: 2 } => Refuse(
            ErrorCodes.AmbiguousTime, $"exists twice in {zone.Id}, as the clocks go back. Give the time with its offset."),
        var mapping => (mapping.Single().ToInstant(), null),
    };

    private (Instant? Time, Fault? Fault) Resolve(string text)
    {
        if (WrittenTime.Parse(text) is not { } written)
        {
            return Refuse(ErrorCodes.InvalidTime, "must be an ISO 8601 date and time, such as 2026-03-09T09:41:00-04:00.");
        }

        if (written.Local.Year is < FirstYear or > LastYear)
        {
            return Refuse(ErrorCodes.OutOfRange, $"must be in the years {FirstYear} to {LastYear}.");
        }

        var ownZone = written.ZoneName is null ? null : Zones.Find(written.ZoneName);
        if (written.ZoneName is not null && ownZone is null)
        {
            return Refuse(ErrorCodes.UnknownTimeZone, $"must have in its brackets {Zones.Allows}.");
        }

        _ofFirstTime ??= ownZone;
        if (written.Offset is { } offset)
        {
            _ofFirstTime ??= DateTimeZone.ForOffset(offset);
            return AtOffset(written, offset, ownZone);
        }

        if ((ownZone ?? _named) is { } zone)
        {
            return InZone(written.Local, zone);
        }

        // A wrong zone has its own error, and is the one thing to correct.
        return _isNameWrong
            ? (null, null)
            : Refuse(ErrorCodes.MissingOffset, "has no offset. Add one, such as Z or -04:00, or give a timeZone.");
    }

    private sealed record Fault(string Code, string Words);
}
