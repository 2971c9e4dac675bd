using AdaptiveScheduling.History;

namespace AdaptiveScheduling.Import;

/// <summary>All that the reader may say of a log. A member's name is the note's code, which programs rely on.</summary>
internal static class LogNotes
{
    // The file.
    public static Note NoSheets => new("The file is text and has no sheets, so the option sheet was not used.");
    public static Note CalendarLengths => new(
        "A calendar holds booked lengths, not how long visits really took. Real visits vary more, so plan from a log of starts "
        + "and ends if you have one.");
    public static Note EventsLeftOut => new("Left out of the calendar: {events}.");
    public static Note EndlessEvents => new(
        "Events that repeat without end were counted up to the start of the calendar's latest event.");

    // Where the lengths come from.
    public static Note UnheadedLength => new(
        "{column} was taken as the length of the service, though its header does not say that. If it is something else, set "
        + "{key}.");
    public static Note StartToStart => new(
        "The file has no ends, so a visit was timed from its start to the next one's, where that client was waiting. Such "
        + "lengths include the turnover, and err on the long side. Lateness, delays and no-shows rest on every row.");
    public static Note BookedLengths => new(
        "The lengths from {source} may be what was booked and not what happened, but the file has no others.");
    public static Note ArrivalAsStart => new(
        "{column} was taken as the start of the service. Any wait after it counts as service time.");
    public static Note LengthHoldsWait => new("{column} runs from {start}. Any wait in {wait} counts as service time.");
    public static Note OnlyStays => new(
        "{column} has only check-ins, check-outs or waits. Any wait in them counts as service time.");
    public static Note EmptyDurations => new("{source} has no durations in its first rows, so they were taken from {other}.");
    public static Note RoundedDurations => new(
        "Durations were taken from {source}. Those from {other} differ by up to a minute; set startColumn and endColumn to use "
        + "them.");

    // How values were read.
    public static Note UnitOverruled => new(
        "The header {column} says {inHeader}, but the option unit says {unit} and was followed.");
    public static Note HoursAndMinutes => new("Durations like {example} were read as hours and minutes.");
    public static Note MinutesAndSeconds => new("Durations like {example} were read as minutes and seconds.");
    public static Note CountedTimes => new(
        "Numbers like {example} were read as a count of {unit}. If they are times of day without a colon, set compactTimes to "
        + "true.");
    public static Note CompactTimes => new(
        "Numbers like {example} were read as times of day, in hours and minutes. If not, set compactTimes to false.");
    public static Note SerialDates => new("Numbers like {example} were read as spreadsheet serial dates.");
    public static Note UnixTimes => new("Numbers like {example} were read as Unix times, in {unit}.");
    public static Note NoYears => new("The dates have no year. They were taken to lie within twelve months, of 1999 or 2000.");
    public static Note EitherDateOrder => new(
        "Dates like {example} were read with the day first. Month first gives the same figures.");
    public static Note NoAfternoons => new(
        "Some visits start after 12:00 and end after 1:00, so the times seem to lack am and pm. Those visits are left out, and "
        + "afternoons come before mornings. Export the times on a 24-hour clock.");
    public static Note AcrossMidnight => new("An end earlier than its start was taken to cross midnight, in {count:row}.");
    public static Note BlankMidnight => new("An appointment or arrival at 00:00 was taken for a blank, in {count:row}.");

    // Which rows are visits.
    public static Note EveryActivity => new(
        "Every activity in {column} counts as a visit. Set groupColumn to fit them apart, or filterColumn and keep to take one.");
    public static Note UnheadedStatus => new(
        "{column} was taken for the bookings' status by its labels. If it is about something else, name another statusColumn, "
        + "or set that to none.");
    public static Note UnknownStatuses => new(
        "These statuses in {column} are not known, and count as visits where they have a length: {statuses}. Leave out any "
        + "that did not take place with filterColumn and drop.");
    public static Note UnmatchedFilter => new("No row has {wanted} in {column}, whose values include {found}.");
    public static Note RepeatedVisits => new(
        "{count:N0} of {total:N0} visits have the same start and end as another, as in row {row}. Each counts. If they are one "
        + "visit's rows, export one row for each visit.");

    // Days and servers.
    public static Note NoDays => new("The days could not be told apart. {reason}");
    public static Note UtcDays => new(
        "The times are in UTC, so days change at midnight UTC. Set timeZone to change them at local midnight.");
    public static Note UnorderedDays => new(
        "The days are labels that give no order, so they are taken in the order in which the file first names them.");
    public static Note NoStarts => new("The log has no start times, so each day's visits are taken in the order of the file.");
    public static Note MissingStarts => new(
        "The start time of {count:visit} is missing; each stays after the row above it in its day.");
    public static Note NightSessions => new(
        "Sessions with over twelve hours between two start times were taken to run through midnight.");
    public static Note DayMayBeServer => new(
        "If {column} tells servers apart, set serverColumn to it and leave out dayColumn: a day is then one server's date.");
    public static Note DaySpansDates => new(
        "The \"day\" {day} runs over several dates. If {column} tells servers apart, set serverColumn to it and leave out "
        + "dayColumn: a day is then one server's date.");
    public static Note OverlapsWithoutServers => new(
        "{count:N0} of {total:N0} visits start before the one before them ends. If several servers work side by side, name "
        + "their column with serverColumn. Otherwise the durations may include waiting.");
    public static Note OverlapsWithinServer => new(
        "{count:N0} of {total:N0} visits start before the one before them ends. Check that serverColumn names who or what has "
        + "one visit at a time. Otherwise the durations may include waiting.");
    public static Note UnplacedNoShows => new(
        "{count:no-show} could not be given a slot in a day with visits, for want of a date, a time or a server. Replays leave "
        + "them out.");
}
