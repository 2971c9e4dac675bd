using AdaptiveScheduling.History;
using AdaptiveScheduling.Import.Columns;
using AdaptiveScheduling.Import.Files;
using AdaptiveScheduling.Import.Files.Calendars;
using AdaptiveScheduling.Import.Words;
using NodaTime;

namespace AdaptiveScheduling.Import.Bookings;

/// <summary>Takes the bookings from a calendar. The texts of an event stand in for columns.</summary>
internal sealed class CalendarBookings
{
    private static readonly string[] Columns = Enum.GetNames<EventText>();

    private readonly BookingOptions options;
    private readonly BookingDates days;
    private readonly EventText? name;
    private readonly EventText? server;
    private readonly EventText? kind;
    private readonly bool usesUids;

    private CalendarBookings(BookingOptions options)
    {
        (this.options, days) = (options, new BookingDates(options, "line"));
        name = Choose(Field.Name, EventText.Summary);
        server = Choose(Field.Server, null);
        kind = Choose(Field.Kind, EventText.Categories);
        usesUids = options.Columns.GetValueOrDefault(Field.Id) != ColumnChooser.NoColumn;
    }

    public static async Task<List<BookingList>> ReadAsync(
        UploadStream upload, BookingOptions options, CancellationToken cancellation)
    {
        var bookings = new CalendarBookings(options);
        return bookings.Read(await CalendarFile.ReadAsync(upload, options.Encoding, options.Zone, cancellation));
    }

    private List<BookingList> Read(CalendarFile calendar)
    {
        calendar.UnreadableLines.ForEach(line => days.Skip(BookingSkip.UnreadableTime, line));
        calendar.SupersededLines.ForEach(line => days.Skip(BookingSkip.Duplicate, line));
        calendar.CancelledUids.ForEach(notice => days.CancelUndated(notice.Uid, notice.Line));
        days.CalendarName = calendar.Names.Distinct().ToList() is [var only] ? only : null;
        var owners = OwnersIn(calendar);
        var wanted = new NodaTime.Interval(StartOf(options.Date), StartOf(options.Dates.End.PlusDays(1)));
        foreach (var series in calendar.Series)
        {
            var unseen = series.Events.ToHashSet();
            foreach (var occurrence in series.Within(wanted))
            {
                unseen.Remove(occurrence.Event);
                days.Add(BookingOf(occurrence, series, owners));
            }

            foreach (var other in unseen)
            {
                days.SkipOtherDate(series.FirstStartOf(other), other.Line);
            }
        }

        var readAs = new BookingsReadAs(FileFormat.ICalendar)
        {
            Encoding = calendar.EncodingName,
            NameColumn = name?.ToString(),
            ServerColumn = server?.ToString(),
            KindColumn = kind?.ToString(),
            IdColumn = usesUids ? "UID" : null,
        };
        var unused = options.NoteOnUnused(
            "a calendar", Field.Name, Field.Server, Field.Kind, Field.Id);
        return days.Finish(readAs, Columns, [.. unused, .. calendar.Notes]);
    }

    private Booking BookingOf(Occurrence occurrence, EventSeries series, Dictionary<string, string?> owners)
    {
        var source = occurrence.Event.Details;
        var owner = owners.GetValueOrDefault(source[EventText.Calendar] ?? "");
        return new Booking(occurrence.Event.Line, occurrence.Start)
        {
            SourceId = usesUids ? source.Uid : null,
            Name = TextOf(name),
            Title = source[EventText.Summary],
            Server = server is null or EventText.Calendar ? owner : TextOf(server),
            Kind = TextOf(kind),
            Minutes = occurrence.Length?.TotalMinutes,
            Status = occurrence.IsAllDay ? Status.AllDay
                : occurrence.IsOff ? Status.Cancelled
                : source.IsAway ? Status.Blocked
                : default,
            IsDoubtful = series.IsRoutine && source.Guests is [],
            Contact = options.Contacts ? ContactOf(source, occurrence.Event.Line) : null,
        };

        string? TextOf(EventText? text) => text is { } wanted ? source[wanted] : null;
    }

    /// <summary>
    /// Each calendar's server: the desk's of that name, or else the name itself where it tells calendars apart.
    /// </summary>
    private Dictionary<string, string?> OwnersIn(CalendarFile calendar)
    {
        List<string> names =
            [.. calendar.Series.SelectMany(series => series.Events).Select(each => each.Details[EventText.Calendar])
                .OfType<string>().Distinct()];
        var isAsked = server == EventText.Calendar;
        var isWanted = isAsked || (!options.Columns.ContainsKey(Field.Server) && options.Server is null);
        return names.Where(_ => isWanted)
            .ToDictionary(each => each, each => ServerNamed(each) ?? (isAsked || names.Count > 1 ? each : null));
    }

    /// <summary>"Agenda Dra. Rao" and "priya.rao@example.org" are Dr Rao's, if no other server fits as well.</summary>
    private string? ServerNamed(string calendarName)
    {
        var words = WordsOf(calendarName.Split('@')[0]);
        var fitting = options.Servers.Where(each => WordsOf(each) is { Count: > 0 } own && own.IsSubsetOf(words)).ToList();
        return options.Servers.FirstOrDefault(each => Phrase.Key(each) == Phrase.Key(calendarName))
            ?? (fitting is [var only] ? only : null);

        static HashSet<string> WordsOf(string text) =>
            [.. new Phrase(text).Words.Append(string.Concat(text.Where(char.IsDigit)))
                .Where(word => word.Length > 0 && !Concept.Honorific.Include(word))];
    }

    /// <summary>A message must not reach the wrong guest, so among several only the one in the title counts.</summary>
    private BookedContact? ContactOf(EventDetails source, int line)
    {
        var title = Phrase.Key(source[EventText.Summary] ?? "");
        var guests = Array.FindAll(source.Guests, guest => !guest.HasDeclined);
        var named = guests.Length < 2
            ? guests
            : Array.FindAll(guests, guest => Phrase.Key(guest.Name ?? "") is [_, ..] key && title.Contains(key));
        days.NoteBook.AddIf(guests.Length > 0 && named.Length != 1, Notes.SeveralGuests, line);
        return named is [var client] ? new() { Email = client.Email, Phone = client.Phone } : null;
    }

    private Instant StartOf(LocalDate date) => options.Zone.AtLeniently(date.AtMidnight()).ToInstant();

    private EventText? Choose(Field field, EventText? usual)
    {
        if (!options.Columns.TryGetValue(field, out var wanted))
        {
            return usual;
        }

        var index = Array.FindIndex(Columns, column => column.Equals(wanted, StringComparison.OrdinalIgnoreCase));
        var key = ColumnChooser.KeyOf(field);
        return index >= 0 ? (EventText)index : wanted == ColumnChooser.NoColumn ? null : throw new LogException(
            LogFault.UnknownColumn, $"A calendar has no {Wording.Quote(wanted)}. Set {key} to one of the columns found.", key)
        {
            Columns = Columns,
            ReadAs = ReadAs.Of(FileFormat.ICalendar),
        };
    }
}
