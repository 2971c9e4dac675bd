using AdaptiveScheduling.History;

namespace AdaptiveScheduling.Import.Bookings;

/// <summary>All that the reader may say of a list. A member's name is the note's code, which programs rely on.</summary>
internal static class Notes
{
    // The file as a whole.
    public static Note UnusedOptions => new("The file is {format}, which has no use for {keys}.");
    public static Note NoAppointments => new("The bundle holds no Appointments.");
    public static Note MorePages => new(
        "The bundle is one page of several, so bookings may be missing. Read the other pages too.");
    public static Note BelowTotal => new("The bundle's total is {total}, but it holds {count}, so bookings are missing.");
    public static Note RequestFailed => new("A request in the batch failed with status {status}, so bookings may be missing.");
    public static Note PartialAnswer => new(
        "The server says in an OperationOutcome that its answer is not whole, so bookings may be missing.");
    public static Note GuessedColumns => new(
        "Taken by their values: {columns}. If that is wrong, choose other columns ({keys}).");
    public static Note UnreadColumns => new(
        "Not read: {columns}. If one holds servers, kinds of visit or statuses, choose it (serverColumn, kindColumn or "
        + "statusColumn).");
    public static Note DiaryColumns => new(
        "{columns} were taken for servers, with their clients below. If that is wrong, choose the column of names "
        + "(nameColumn).");
    public static Note CountedIds => new(
        "{column} was taken for the bookings' ids. If a newer export numbers its rows afresh, set idColumn to none.");
    public static Note OtherZone => new(
        "{column} names another zone, but times without an offset were read as {zone}. Check them.");
    public static Note LengthsAsMinutes => new(
        "The lengths in {column} were read as minutes. If that is wrong, choose another unit.");
    public static Note NoDates => new("The file gives no dates, so all its times were taken as on {date}.");
    public static Note DayFirst => new(
        "Dates such as {example} were read with the day first, since only that gives bookings by {date}. If that is wrong, "
        + "choose the other order (dateOrder).");
    public static Note MonthFirst => new(
        "Dates such as {example} were read with the month first, since only that gives bookings by {date}. If that is wrong,"
        + " choose the other order (dateOrder).");
    public static Note Unplaced => new("These rows have no place, and there is no geocoder to find one: {rows}.");

    // Times in some rows.
    public static Note DateFromTitle => new(
        "A title gave the date of the rows below it. If that is wrong, set dateColumn to none.");
    public static Note Afternoon => new("Times such as 1:30, with neither am nor pm, were read as the afternoon's.");
    public static Note EarlyMorning => new(
        "Times before 7:00 were read on a 24-hour clock. If they are the afternoon's, add pm to them.");
    public static Note ZoneInHeader => new("Times were read as {zone}, as their header says.");
    public static Note ShortZoneName => new("A name such as CST can mean several zones, so its time was read as {zone}.");
    public static Note RepeatedTime => new("A time that comes twice, as the clocks go back, was taken the first time.");
    public static Note SkippedTime => new("A time that the clocks skip in {zone} was left out.");
    public static Note BadLength => new("A length that is not from one minute to one day was left out.");
    public static Note PlannedTimes => new(
        "The times in {column} look planned, and were not read. If they are real, name it with {key}.");
    public static Note FarTime => new("A time in {column} that is not of that day was left out.");
    public static Note TimeOutOfOrder => new("A real time that is out of order was left out.");
    public static Note EndlessBlock => new("A block without an end, and with nothing after it, was left out.");
    public static Note NoWindow => new("A stop without a window may be visited at any time.");
    public static Note BackwardWindow => new("The end of a window that ends before it begins was left out.");

    // People in some rows.
    public static Note UnknownStatus => new("The status {status} is not known, and was taken to mean booked.");
    public static Note OtherStatus => new("Another status is not known, and was taken to mean booked.");
    public static Note UnknownFhirStatus => new("A status that FHIR does not have was taken to mean booked.");
    public static Note Rescheduled => new("A booking marked as rescheduled was taken to be at its new time.");
    public static Note Namesakes => new(
        "Bookings with the same name and no id are told apart only by their times. Bring in all of a name's bookings "
        + "together, or add a column of booking ids.");
    public static Note SharedId => new("Bookings with one id and time but different names were taken as different clients.");
    public static Note ServerAbove => new("A booking without a server was given the one named above it.");
    public static Note DetailsRemoved => new("Phone numbers, addresses and other long numbers were left out of the text.");
    public static Note TextCut => new("Text was cut to {length} characters.");
    public static Note LongAddress => new("An address of over {length} characters was left out.");
    public static Note BadPhone => new("A phone number has too few or too many digits. Check it.");
    public static Note LongPhone => new("A text too long for a phone number was left out.");
    public static Note BadEmail => new("Something that is no e-mail address was left out.");
    public static Note UnknownLanguage => new("A language that is not known was left out.");
    public static Note SeveralGuests => new("An event has several guests, so no contact was taken from them.");
}
