using System.Globalization;
using System.Text.RegularExpressions;
using AdaptiveScheduling.History;
using NodaTime;
using NodaTime.Calendars;
using NodaTime.Text;

namespace AdaptiveScheduling.Api.Platform.Requests;

/// <summary>The parts of an ISO 8601 date and time, in basic or extended format, with RFC 9557's bracketed suffixes.</summary>
/// <param name="Local">The date and the time of day.</param>
/// <param name="Offset">Null if none is written.</param>
/// <param name="ZoneName">The name in brackets, if any.</param>
/// <param name="IsUtc">Whether it ends in Z or -00:00, which name the moment and leave the local offset open.</param>
internal sealed partial record WrittenTime(LocalDateTime Local, Offset? Offset, string? ZoneName, bool IsUtc)
{
    private const int NanosecondDigits = 9;

    // A suffix marked with ! must be understood or refused. Of those, only the ISO calendar is understood.
    private const string Syntax = """
        ^(?<date>[0-9]{4}(-[0-9]{2}-[0-9]{2}|[0-9]{4}|-?[0-9]{3}|-?W[0-9]{2}-?[1-7]))
        [T\ ](?<hour>[0-9]{2})(:?(?<minute>[0-9]{2})(:?(?<second>[0-9]{2})([.,](?<fraction>[0-9]+))?)?)?
        (\ ?(?<offset>Z|[-+−][0-9]{2}(:?[0-9]{2}(:[0-9]{2})?)?))?
        (\[!?(?<zone>[^]\[=]+)\])?
        (\[[A-Z_][-A-Z0-9_]*=[-A-Z0-9]+\]|\[!u-ca=(iso8601|gregory)\])*\z
        """;

    private static readonly LocalDatePattern CalendarDate = LocalDatePattern.CreateWithInvariantCulture("uuuuMMdd");

    private static readonly LocalDateTimePattern DateAndTime =
        LocalDateTimePattern.CreateWithInvariantCulture("uuuuMMdd'T'HHmmss'.'fffffffff");

    public static WrittenTime? Parse(string text)
    {
        var match = Pattern().Match(text);
        string? Part(string name) => match.Groups[name].Success ? match.Groups[name].Value : null;
        if (Part("date") is not { } date)
        {
            return null;
        }

        var nanoseconds = (Part("fraction") ?? "").PadRight(NanosecondDigits, '0')[..NanosecondDigits];
        var local = DateAndTime.Parse(
            $"{AsCalendarDate(date)}T{Part("hour")}{Part("minute") ?? "00"}{Part("second") ?? "00"}.{nanoseconds}");
        var offsetText = Part("offset");
        var offset = offsetText is null ? null : TimeZones.FindOffset(offsetText);
        if (!local.Success || (offsetText is not null && offset is null))
        {
            return null;
        }

        return new(local.Value, offset, Part("zone"), offset == NodaTime.Offset.Zero && offsetText?[0] != '+');
    }

    /// <summary>Turns 2026-03-10, 2026-069 and 2026-W11-2 into 20260310. Null if the year has no such week or day.</summary>
    private static string? AsCalendarDate(string written)
    {
        var date = written.Replace("-", "", StringComparison.Ordinal).ToUpperInvariant();
        int Number(Range digits) => int.Parse(date[digits], CultureInfo.InvariantCulture);
        try
        {
            return date switch
            {
                [_, _, _, _, 'W', ..] =>
                    CalendarDate.Format(WeekYearRules.Iso.GetLocalDate(Number(..4), Number(5..7), (IsoDayOfWeek)Number(7..))),
                [_, _, _, _, _, _, _] => DayOfYear(Number(..4), Number(4..)),
                _ => date,
            };
        }
        catch (Exception error) when (error is ArgumentOutOfRangeException or OverflowException)
        {
            return null;
        }
    }

    private static string? DayOfYear(int year, int day) =>
        new LocalDate(year, 1, 1).PlusDays(day - 1) is var date && date.Year == year ? CalendarDate.Format(date) : null;

    [GeneratedRegex(Syntax, RegexOptions.IgnoreCase | RegexOptions.ExplicitCapture | RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Pattern();
}
