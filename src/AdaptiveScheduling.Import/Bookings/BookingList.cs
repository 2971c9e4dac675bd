using AdaptiveScheduling.History;
using AdaptiveScheduling.Import.Files;

namespace AdaptiveScheduling.Import.Bookings;

/// <summary>One day's bookings, and an account of everything else in the file.</summary>
/// <param name="Clients">In order of time, ready for a desk's `bookings`.</param>
/// <param name="CancelledIds">The day's cancelled and missed bookings, for a desk that has them from an older file.</param>
/// <param name="Servers">The different servers among the clients.</param>
/// <param name="Kinds">The different kinds of visit among the clients.</param>
/// <param name="OtherDates">Up to 10 other dates that have bookings, the nearest to the one asked for.</param>
/// <param name="HasMorePages">True for a FHIR bundle that links to another page or is otherwise incomplete.</param>
/// <param name="Skipped">What was left out, by reason.</param>
/// <param name="Columns">What the column keys can name.</param>
/// <param name="ReadAs">How the file was read.</param>
/// <param name="Notes">Whatever was assumed or changed in reading it.</param>
public sealed record BookingList(
    IReadOnlyList<BookedClient> Clients,
    IReadOnlyList<string> CancelledIds,
    IReadOnlyList<string> Servers,
    IReadOnlyList<string> Kinds,
    IReadOnlyList<DateOnly> OtherDates,
    bool HasMorePages,
    IReadOnlyList<SkippedBookings> Skipped,
    IReadOnlyList<string> Columns,
    BookingsReadAs ReadAs,
    IReadOnlyList<string> Notes)
{
    /// <summary>The date that these bookings are on.</summary>
    public required DateOnly Date { get; init; }

    /// <summary>Those whose visit is over or who did not come. They are never among `clients`.</summary>
    public required IReadOnlyList<BookedClient> Past { get; init; }

    /// <summary>The diary's blocks, such as lunch or a meeting.</summary>
    public required IReadOnlyList<BookedBreak> Breaks { get; init; }

    /// <summary>Labels among `clients` that may be blocks. `blockTitle` and `clientTitle` settle them.</summary>
    public required IReadOnlyList<string> DoubtfulTitles { get; init; }

    /// <summary>On a round, the rows of the clients who have neither coordinates nor a place. There is no geocoder.</summary>
    public required IReadOnlyList<int> UnplacedRows { get; init; }

    /// <summary>The same notes, each with a code and its values.</summary>
    public required IReadOnlyList<NoteDetail> NoteDetails { get; init; }

    /// <summary>What a calendar calls itself. Null for other files.</summary>
    public string? CalendarName { get; init; }

    /// <summary>True if the file is known to lack bookings, so that nobody may be removed for missing from it.</summary>
    public bool IsIncomplete { get; init; }
}

/// <summary>Why an entry is not a client of the day.</summary>
public enum BookingSkip
{
    /// <summary>It is on another date.</summary>
    OtherDate,

    /// <summary>It was cancelled, or entered in error.</summary>
    Cancelled,

    /// <summary>The client did not come.</summary>
    NoShow,

    /// <summary>The visit is over.</summary>
    Finished,

    /// <summary>It is a free slot, a break, a proposal or a place on a waiting list.</summary>
    NotBooked,

    /// <summary>It has a date but no time of day, or lasts a day or more.</summary>
    AllDay,

    /// <summary>It has no time.</summary>
    MissingTime,

    /// <summary>Its date or time cannot be read.</summary>
    UnreadableTime,

    /// <summary>The file has the same booking again, or a later version of it.</summary>
    Duplicate,

    /// <summary>It sums up other rows.</summary>
    TotalRow,

    /// <summary>It is the header again.</summary>
    RepeatedHeader,

    /// <summary>It has more cells than the header, usually from an unquoted delimiter.</summary>
    ExtraCells,
}

/// <summary>The entries left out for one reason.</summary>
/// <param name="Reason">Why they were left out.</param>
/// <param name="Count">How many there are.</param>
/// <param name="Rows">A table's rows, a calendar's lines or a bundle's entries, from 1; at most 1,000.</param>
public sealed record SkippedBookings(BookingSkip Reason, int Count, IReadOnlyList<int> Rows);

/// <summary>How a list of bookings was read. What does not apply to it is null.</summary>
/// <param name="Format">The kind of file, told by its content. csv stands for any text with a booking to a line.</param>
public sealed record BookingsReadAs(FileFormat Format)
{
    /// <summary>The encoding of a text file.</summary>
    public string? Encoding { get; init; }

    /// <summary>The character between the fields of a text file.</summary>
    public char? Delimiter { get; init; }

    /// <summary>The sheet that was read.</summary>
    public string? Sheet { get; init; }

    /// <summary>All the sheets of a workbook.</summary>
    public IReadOnlyList<string> Sheets { get; init; } = [];

    /// <summary>The row that names the columns, from 1. Rows above it were taken as titles.</summary>
    public int? HeaderRow { get; init; }

    /// <summary>The column of booked times.</summary>
    public string? TimeColumn { get; init; }

    /// <summary>The column of their dates.</summary>
    public string? DateColumn { get; init; }

    /// <summary>The column of names, or of family names.</summary>
    public string? NameColumn { get; init; }

    /// <summary>The column of given names, which go before those in `nameColumn`.</summary>
    public string? GivenNameColumn { get; init; }

    /// <summary>The column of servers.</summary>
    public string? ServerColumn { get; init; }

    /// <summary>The column of kinds of visit.</summary>
    public string? KindColumn { get; init; }

    /// <summary>The column of booked lengths.</summary>
    public string? LengthColumn { get; init; }

    /// <summary>The column of booked ends.</summary>
    public string? EndColumn { get; init; }

    /// <summary>The column of statuses, or of ticks under a header such as "Cancelled".</summary>
    public string? StatusColumn { get; init; }

    /// <summary>Further such columns. Any one of them can say that a client is not coming.</summary>
    public IReadOnlyList<string> OtherStatusColumns { get; init; } = [];

    /// <summary>The columns of a diary that has one for each server, with clients' names in it.</summary>
    public IReadOnlyList<string> DiaryColumns { get; init; } = [];

    /// <summary>The column from which ids are made. Without one they are made from names.</summary>
    public string? IdColumn { get; init; }

    /// <summary>The other columns that were read, by their keys, such as `arrivalColumn` and `latColumn`.</summary>
    public IReadOnlyDictionary<string, string> OtherColumns { get; init; } = new Dictionary<string, string>();

    /// <summary>The unit of plain numbers among the lengths.</summary>
    public string? Unit { get; init; }

    /// <summary>The order of dates such as 03/02/2026.</summary>
    public DateOrder? DateOrder { get; init; }
}
