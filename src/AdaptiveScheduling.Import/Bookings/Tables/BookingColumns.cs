using AdaptiveScheduling.History;
using AdaptiveScheduling.Import.Cells;
using AdaptiveScheduling.Import.Columns;
using AdaptiveScheduling.Import.Words;

namespace AdaptiveScheduling.Import.Bookings.Tables;

/// <summary>
/// Takes the columns that the options name, then those that headings make plain, then those that their values do.
/// </summary>
internal sealed class BookingColumns
{
    // Each field's headings, from the surest.
    private static readonly (Field Field, Heading[] Headings)[] ByHeading =
    [
        (Field.Name, [Heading.Name, Heading.FamilyName, Heading.GivenName, Heading.Subject]),
        (Field.Server, [Heading.Server, Heading.Vehicle, Heading.Room]),
        (Field.Kind, [Heading.Kind, Heading.Reason]),
        (Field.Length, [Heading.Length]),
        (Field.Id, [Heading.BookingId, Heading.ClientId]),
    ];

    private readonly ListHead head;
    private readonly BookingOptions options;
    private readonly ColumnChooser chooser;

    public BookingColumns(ListHead head, BookingOptions options)
    {
        (this.head, this.options, chooser) = (head, options, head.Table.Chooser);
        chooser.TakeNamed(needed: Field.Time);
        var isRound = RoundColumns.IsRound(head.Table, options);
        new TimeColumns(head.Table, isRound).Find(options.Date);
        Round = isRound ? new(head.Table, options) : null;
        Diaries = chooser.IsSettled(Field.Name) || Round is not null
            ? []
            : DiaryGrid.Find(chooser.Free(Enum.GetValues<Heading>()));
        if (Diaries.Count == 0)
        {
            TakeByHeading();
            TakeGivenNames();
            TakeStatuses();
            TakeContacts();
            TakeByValues();
        }

        NoteGuesses();
        NoteOtherZones();
    }

    public Column Time => this[Field.Time]!;

    /// <summary>Given names that go before the family names.</summary>
    public Column? GivenName { get; private set; }

    public Column? ServerGivenName { get; private set; }

    public List<StatusColumn> Statuses { get; } = [];

    /// <summary>Those of phone numbers and e-mail addresses, the best first. Empty unless contacts are wanted.</summary>
    public List<Column> ContactColumns { get; } = [];

    /// <summary>Null unless the list is a round.</summary>
    public RoundColumns? Round { get; }

    /// <summary>The servers' columns, if the list is a grid of times by servers.</summary>
    public List<Column> Diaries { get; }

    public List<Note> Remarks { get; } = [];

    public Column? this[Field field] => chooser[field];

    /// <summary>False for a field that the user has switched off.</summary>
    public bool Wants(Field field) => !chooser.IsSettled(field) || chooser[field] is not null;

    /// <summary>How well a workbook's sheet would do as the list.</summary>
    public static SheetFit FitOf(TableHead table) => !table.Columns.Any(column => column.HoldsBookedTimes) ? SheetFit.Text
        : table.Columns.Any(column => column.Heading is Heading.Name or Heading.FamilyName) ? SheetFit.Likely
        : SheetFit.Table;

    private void TakeByHeading()
    {
        if (head.HasPastedLines)
        {
            var names = chooser.Free(Heading.Unknown).Find(column => column.Index == PastedLines.NameColumn);
            chooser.Guess(Field.Name, names);
        }

        foreach (var (field, headings) in ByHeading)
        {
            foreach (var heading in headings)
            {
                var candidates = chooser.Free(heading)
                    .FindAll(column => !column.IsEmpty && (heading != Heading.Vehicle || Round is not null));
                chooser.Take(field, heading == Heading.Vehicle ? [.. candidates.Take(1)] : Narrowed(field, candidates));
            }
        }

        if (this[Field.Id] is { CountsRows: true } numbers)
        {
            Remarks.Add(Notes.CountedIds.With(numbers.Quoted));
        }
    }

    /// <summary>Some systems give the zone of the times there, and others that of the client's home.</summary>
    private void NoteOtherZones()
    {
        var zones = chooser.Free(Heading.Other).Find(column => Phrase.Key(column.Header) == "timezone");
        if (zones is not null && zones.Cells.Any(cell => TimeZones.Find(cell.Text) is { } zone && zone.Id != options.Zone.Id))
        {
            Remarks.Add(Notes.OtherZone.With(zones.Quoted, options.Zone.Id));
        }
    }

    /// <summary>"Doctor" outranks "Doctor ID" by holding words, and "Staff name" outranks "Staff".</summary>
    private static List<Column> Narrowed(Field field, List<Column> candidates)
    {
        var words = candidates.FindAll(column => column.HoldsWords);
        var headers = words.Select(column => Phrase.Key(column.Header)).ToHashSet();
        return field == Field.Id || words.Count == 0
            ? candidates.Preferring(column => field == Field.Length && column.Words.SaysPlanned)
            : words.FindAll(column => !headers.Contains($"{Phrase.Key(column.Header)}name"));
    }

    /// <summary>
    /// A plain "Status" outranks an "Intake form status". A wrong column would drop clients, so labels alone count last.
    /// </summary>
    private void TakeStatuses()
    {
        Statuses.AddRange(StatusColumn.Find(head.Table).Where(status => !status.IsUnheaded)
            .OrderBy(status => !status.HoldsOnlyStatuses));
        if (chooser.IsSettled(Field.Status))
        {
            return;
        }

        var headed = head.Table.Where(
            column => column.Heading == Heading.Status || (column.Words.Is(Concept.Outcome) && column.HoldsStatuses));
        if (!Statuses.Exists(status => status.HoldsOnlyStatuses))
        {
            var known = headed.Count > 1 ? headed.FindAll(column => column.HoldsStatuses) : headed;
            Statuses.RemoveAll(status => known.Contains(status.Column));
            Statuses.InsertRange(0, known.Select(StatusColumn.InWords));
        }

        // The only column of words holds names, even if they are Late or Broken.
        var words = chooser.Free(Heading.Unknown).FindAll(column => column.HoldsWords);
        var hasNames = chooser.IsSettled(Field.Name) || words.Count > 1;
        if (headed.Count == 0 && hasNames
            && words.FindLast(column => column.HoldsStatuses && !column.Mostly(IsButton)) is { } unnamed)
        {
            chooser.Guess(Field.Status, unnamed);
            Statuses.Insert(0, StatusColumn.InWords(unnamed));
        }

        Statuses.AddRange(head.Table.Columns.Select(StatusColumn.AsProgress).OfType<StatusColumn>());
    }

    /// <summary>
    /// A mobile number comes first, as only that takes a text. Without a header, the values must show what they are.
    /// </summary>
    private void TakeContacts()
    {
        if (!options.Contacts)
        {
            return;
        }

        var unnamed = head.Table.Header is null ? chooser.Free(Heading.Unknown) : [];
        var emails = unnamed.FindAll(column => column.Mostly(cell => ContactDetails.In(cell.Text).Email == cell.Text));
        var phones = unnamed.FindAll(column =>
            column.Mostly(cell => cell.Text[0] is '+' or '0' or '(' && ContactDetails.In(cell.Text).Phone == cell.Text));
        var headed = chooser.Free(Heading.Phone).FindAll(column => !column.HoldsWords);
        Take(Field.Phone, [.. headed.OrderBy(column => !column.Words.Says(Concept.Mobile)), .. phones]);
        Take(Field.Email, [.. chooser.Free(Heading.Email), .. emails]);
        chooser.Offer(Field.Language, chooser.Free(Heading.Language).FirstOrDefault());

        void Take(Field field, List<Column> found) =>
            ContactColumns.AddRange(
                chooser.Offer(field, found.FirstOrDefault()) ? found : chooser[field] is { } named ? [named] : []);
    }

    /// <summary>Beside a column of given names, "Name" and "Nom" hold family names; beside family names, given ones.</summary>
    private void TakeGivenNames()
    {
        if (this[Field.Server] is { Heading: Heading.Server })
        {
            ServerGivenName = chooser.Free(Heading.ServerGivenName).FirstOrDefault();
        }

        if (this[Field.Name] is { Heading: Heading.Name } name && chooser.Free(Heading.FamilyName) is [var family]
            && chooser.Free(Heading.GivenName) is [] && !options.Columns.ContainsKey(Field.Name))
        {
            (chooser[Field.Name], GivenName) = (family, name);
        }
        else if (this[Field.Name] is { Heading: Heading.Name or Heading.FamilyName })
        {
            GivenName = chooser.Free(Heading.GivenName).FirstOrDefault();
        }
    }

    private void TakeByValues()
    {
        chooser.Guess(
            Field.Server, chooser.Free(Heading.Unknown).Find(column => column.Mostly(cell => Phrase.NamesServer(cell.Text))));
        if (head.Table.Header is null)
        {
            chooser.Guess(Field.Kind, chooser.Free(Heading.Unknown).FindLast(column => column.Mostly(NamesKind)));
            chooser.Guess(Field.Length, chooser.Free(Heading.Unknown).Find(column => column.HoldsBookedLengths));
        }

        // "Contact" or "Site" may head names too, where the list has no better.
        Heading[] unsure = Round is null ? [Heading.Phone, Heading.Coordinates, Heading.Place, Heading.Vehicle] : [];
        var words = chooser.Free([Heading.Unknown, .. unsure]).FindAll(column => column.HoldsWords)
            .Preferring(column => column.Heading == Heading.Unknown);
        chooser.Guess(Field.Name, words.MaxBy(column => column.DistinctCount));
        if (chooser.Guessed.Contains(Field.Name)
            && chooser.Free(Heading.Unknown).FindAll(column => column.HoldsWords) is [_, ..] unused)
        {
            Remarks.Add(Notes.UnreadColumns.With(Wording.List(unused.Select(column => column.Name))));
        }
    }

    private static bool IsButton(Cell cell) => cell.Text.Equals("Cancel", StringComparison.OrdinalIgnoreCase);

    private static bool NamesKind(Cell cell) =>
        new Phrase(cell.Text).Words is [var first, ..] && Concept.UsualKind.Include(first);

    /// <summary>The columns of typed lines are this reader's own making, and would mean nothing to the user.</summary>
    private void NoteGuesses()
    {
        var guessed = chooser.Guessed;
        if (guessed.Count > 0 && !head.HasPastedLines)
        {
            var taken = guessed.Select(field => $"{this[field]!.Quoted} for the {field.ToString().ToLowerInvariant()}");
            var keys = guessed.Select(ColumnChooser.KeyOf);
            Remarks.Insert(0, Notes.GuessedColumns.With(string.Join(", ", taken), string.Join(", ", keys)));
        }

        if (Diaries.Count > 0)
        {
            Remarks.Add(Notes.DiaryColumns.With(Wording.List(Diaries.Select(diary => diary.Header))));
        }
    }
}
