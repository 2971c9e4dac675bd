using AdaptiveScheduling.History;
using AdaptiveScheduling.Import.Words;
using NodaTime;

namespace AdaptiveScheduling.Import.Bookings;

/// <summary>Turns one date's entries into its clients, cancellations and breaks, each with an id that lasts.</summary>
internal sealed class BookingDay(LocalDate date, BookingOptions options, TitleReader titles, NoteBook notes)
{
    // Room for the cancellations and duplicates of a full day.
    private const int MostKept = 20 * Limits.MaxDayClients;

    private readonly List<Booking> kept = [];
    private readonly SkipTally<BookingSkip> skipped = new();

    public List<(Instant Start, string? Server)> EmptySlots { get; } = [];

    public void Add(Booking booking) => kept.Add(kept.Count < MostKept ? booking : throw TooMany());

    /// <summary>The list, without what is said of the file as a whole.</summary>
    public BookingList Finish(Captions captions, SkipTally<BookingSkip>? skippedBefore, BookingsReadAs readAs)
    {
        var entries = WithIds(kept.Select(Settled).Select(WithContact).Select(captions.Tidy))
            .OrderBy(entry => (entry.Booking.Start, entry.Booking.Row))
            .ToList();
        entries.FindAll(entry => entry.Booking.Skip is not null).ForEach(entry => Skip(entry.Booking));
        var expected = entries.FindAll(entry => entry.Booking.Skip is null);
        var clients = expected.Count <= Limits.MaxDayClients ? expected.ConvertAll(ClientOf) : throw TooMany();
        var all = entries.ConvertAll(entry => entry.Booking);
        var coming = all.FindAll(each => each.Skip is null);
        List<int> unplaced =
            [.. coming.Where(each => each.Stop is { Place: null, Location: null }).Select(each => each.Row).Order()];
        return new BookingList(
            clients,
            [.. entries.Where(entry => IsOff(entry.Booking)).Select(entry => entry.Id)],
            [.. clients.Select(client => client.Server).OfType<string>().Distinct()],
            [.. clients.Select(client => client.Kind).OfType<string>().Distinct()],
            OtherDates: [],
            HasMorePages: false,
            [.. skipped.With(skippedBefore).Select(each => new SkippedBookings(each.Reason, each.Count, each.Rows))],
            Columns: [],
            readAs,
            Notes: [])
        {
            Date = date.ToDateOnly(),
            Past = [.. entries.Where(entry => entry.Booking.Status is Status.Finished or Status.NoShow).Select(ClientOf)],
            Breaks =
                [.. all.Where(each => each.Status == Status.Blocked).Select(block => BreakOf(block, all)).OfType<BookedBreak>()],
            DoubtfulTitles = [.. coming.Where(each => each.IsDoubtful).Select(each => each.Name).OfType<string>().Distinct()],
            UnplacedRows = unplaced,
            NoteDetails = unplaced is [] ? [] : [Notes.Unplaced.With(string.Join(", ", unplaced)).Detail],
        };
    }

    private bool IsOff(Booking booking) => booking.Skip is BookingSkip.Cancelled or BookingSkip.NoShow
        || (booking.Status == Status.Blocked && titles.IsNamedBlock(booking));

    private void Skip(Booking booking) => skipped.Add(booking.Skip ?? BookingSkip.Duplicate, booking.Row);

    private Booking WithContact(Booking booking) =>
        booking with { Contact = options.Contacts && booking.Skip is null ? Contacts.Of(booking, notes) : null };

    /// <summary>Cancelled bookings take their turn too, so that a client's other booking of the day keeps its id.</summary>
    private IEnumerable<(Booking Booking, string Id)> WithIds(IEnumerable<Booking> bookings) =>
        bookings.GroupBy(BookingIds.KeyOf).SelectMany(sameKey => NoteNamesakes(WithoutDuplicates(sameKey))
            .OrderBy(booking => booking.Start)
            .ThenBy(booking => booking.Server, StringComparer.OrdinalIgnoreCase)
            .ThenBy(NameOf, StringComparer.Ordinal)
            .Select((booking, index) => (booking, BookingIds.Of(date, sameKey.Key, index + 1))));

    private List<Booking> NoteNamesakes(List<Booking> sameKey)
    {
        if (sameKey is [{ SourceId: null, Name: not null, Status: not (Status.Blocked or Status.Free) }, var second, ..])
        {
            notes.Add(Notes.Namesakes, second.Row);
        }

        return sameKey;
    }

    /// <summary>A "rescheduled" booking is the one given up if its client has another that day.</summary>
    private Booking Settled(Booking booking)
    {
        if (booking.Status != Status.Moved)
        {
            return booking;
        }

        if (booking.Name is { Length: > 0 } name
            && kept.Exists(other => other is { Status: not Status.Moved, Skip: null } && other.Name == name))
        {
            return booking with { Status = Status.Cancelled };
        }

        notes.Add(Notes.Rescheduled, booking.Row);
        return booking;
    }

    /// <summary>A slot that was cancelled and booked again is booked. Namesakes with two servers are two people.</summary>
    private List<Booking> WithoutDuplicates(IEnumerable<Booking> sameKey)
    {
        if (sameKey.First() is { SourceId: null, Name: null })
        {
            return [.. sameKey];
        }

        var distinct = new List<Booking>();
        foreach (var sameSlot in sameKey.GroupBy(booking => (booking.Start, booking.SourceId is null ? booking.Server : null)))
        {
            // Two names under one id are two people, such as a family. A row without a name is nobody new.
            var anyName = sameSlot.Select(NameOf).Max();
            var people = sameSlot.GroupBy(each => (each.Person ?? each.Name) is null ? anyName : NameOf(each));
            foreach (var (turn, samePerson) in people.Index())
            {
                var liveFirst = samePerson.OrderBy(booking => booking.Skip is not null).ToList();
                notes.AddIf(turn > 0 && liveFirst[0].Person is null, Notes.SharedId, liveFirst[0].Row);
                distinct.Add(liveFirst[0]);
                liveFirst[1..].ForEach(Skip);
            }
        }

        return distinct;
    }

    /// <summary>"Lee, Ann" is Ann Lee.</summary>
    private static string NameOf(Booking booking) => booking.Person
        ?? string.Concat((booking.Name ?? "").Split(' ', ',').Select(Phrase.Key).Order(StringComparer.Ordinal));

    private BookedClient ClientOf((Booking Booking, string Id) entry)
    {
        var booking = entry.Booking;
        var hasLength = booking.Minutes is >= 1 and <= TimeSpan.MinutesPerDay;
        notes.AddIf(!hasLength && booking.Minutes is not (null or 0), Notes.BadLength, booking.Row);
        return new BookedClient(entry.Id, Local(booking.Start))
        {
            SourceId = booking.SourceId,
            Label = booking.Name,
            Server = booking.Server ?? options.Server,
            Kind = booking.Kind,
            Minutes = hasLength ? Math.Round(booking.Minutes.GetValueOrDefault(), 2) : null,
            Contact = booking.Contact,
            State = booking.Status switch
            {
                Status.Arrived => BookingState.Arrived,
                Status.Started => BookingState.Started,
                Status.Finished => BookingState.Finished,
                Status.NoShow => BookingState.NoShow,
                _ => null,
            },
            ArrivedAt = Local(booking.ArrivedAt),
            StartedAt = Local(booking.StartedAt),
            FinishedAt = Local(booking.FinishedAt),
            Place = booking.Stop?.Place,
            Address = booking.Stop?.Address,
            Location = booking.Stop?.Location,
            NotBefore = Local(booking.Stop?.NotBefore),
            NotAfter = Local(booking.Stop?.NotAfter),
            Unscheduled = booking.Stop is { HasTime: false } ? true : null,
        };
    }

    /// <summary>A block without a length lasts until its server's next slot.</summary>
    private BookedBreak? BreakOf(Booking block, List<Booking> all)
    {
        var end = block.Minutes is >= 1 and var minutes
            ? block.Start + Duration.FromMinutes(minutes)
            : all.Select(other => (other.Start, other.Server)).Concat(EmptySlots)
                .Where(slot => slot.Start > block.Start
                    && (block.Server is null || Phrase.Key(slot.Server ?? "") == Phrase.Key(block.Server)))
                .Min(slot => (Instant?)slot.Start);
        notes.AddIf(end is null, Notes.EndlessBlock, block.Row);
        return end is not { } known ? null : new BookedBreak(Local(block.Start), Local(known))
        {
            Server = block.Server ?? options.Server,
            Title = block.Name ?? block.Kind,
        };
    }

    private DateTimeOffset Local(Instant time) => time.InZone(options.Zone).ToDateTimeOffset();

    private DateTimeOffset? Local(Instant? time) => time is { } known ? Local(known) : null;

    private LogException TooMany() => new(
        LogFault.TooManyRows,
        $"The file has more than {Limits.MaxDayClients} bookings on {date:R}, which is the most that a day holds. "
        + "Export the bookings of one desk and one day.");
}
