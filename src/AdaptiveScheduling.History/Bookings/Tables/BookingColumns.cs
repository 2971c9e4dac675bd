using AdaptiveScheduling.History.Cells;
using AdaptiveScheduling.History.Columns;
using AdaptiveScheduling.History.Files;

namespace AdaptiveScheduling.History.Bookings.Tables;

/// <summary>
/// Takes the columns that the options name, then those that headings make plain, then those that their values do.
/// </summary>
internal sealed class BookingColumns
{
    // An unnamed column of dates that reaches further from the day than this holds dates of birth.
    private const double FurthestBooking = 2 * 365 * Timeline.Day;

    // Each field's headings, from the surest.
    private static readonly (BookingField Field, Heading[] Headings)[] ByHeading =
    [
        (BookingField.Name, [Heading.Name, Heading.FamilyName, Heading.GivenName, Heading.Subject]),
        (BookingField.Server, [Heading.Server, Heading.Room]),
        (BookingField.Kind, [Heading.Kind, Heading.Reason]),
        (BookingField.Length, [Heading.Length]),
        (BookingField.Id, [Heading.BookingId, Heading.ClientId]),
    ];

    private readonly ListHead head;
    private readonly BookingOptions options;
    private readonly List<ColumnSample> samples;

    /// <summary>Null for a field that the user has switched off.</summary>
    private readonly Dictionary<BookingField, ColumnSample?> chosen = [];
    private readonly List<BookingField> guessed = [];

    public BookingColumns(ListHead head, BookingOptions options)
    {
        (this.head, this.options) = (head, options);
        samples = SamplesOf(head);
        TakeNamed();
        TakeTimes();
        TakeDate();
        Diaries = chosen.ContainsKey(BookingField.Name) ? [] : DiaryGrid.Find(Free(Enum.GetValues<Heading>()));
        if (Diaries.Count == 0)
        {
            TakeByHeading();
            TakeGivenNames();
            TakeStatuses();
            TakeByValues();
        }

        NoteGuesses();
    }

    public ColumnSample Time => this[BookingField.Time]!;

    /// <summary>Given names that go before the family names.</summary>
    public ColumnSample? GivenName { get; private set; }

    public ColumnSample? ServerGivenName { get; private set; }

    public List<ColumnSample> Statuses { get; } = [];

    /// <summary>The servers' columns, if the list is a grid of times by servers.</summary>
    public List<ColumnSample> Diaries { get; }

    public List<string> Notes { get; } = [];

    public ColumnSample? this[BookingField field] => chosen.GetValueOrDefault(field);

    /// <summary>False for a field that the user has switched off.</summary>
    public bool Wants(BookingField field) => !chosen.TryGetValue(field, out var column) || column is not null;

    /// <summary>How well a workbook's sheet would do as the list.</summary>
    public static SheetFit FitOf(ListHead head)
    {
        var samples = SamplesOf(head);
        var times = samples.FindAll(sample => sample.HoldsTimes);
        return times.Count == 0 ? SheetFit.Text
            : samples.Exists(sample => sample.Heading is Heading.Name or Heading.FamilyName) ? SheetFit.Likely
            : SheetFit.Table;
    }

    /// <summary>Titles and dates between the bookings say nothing of the columns, so rows with a time are preferred.</summary>
    private static List<ColumnSample> SamplesOf(ListHead head)
    {
        List<StoredRow> timed = [.. head.Rows.Where(ListHead.HasTime)];
        var rows = timed.Count * 2 >= head.Rows.Count ? timed : head.Rows;
        var header = head.Table.Header;
        return [.. head.Table.Columns.Select(column => new ColumnSample(column, header?[column.Index].Text ?? "", rows))];
    }

    private void TakeNamed()
    {
        foreach (var (field, name) in options.Columns)
        {
            var key = BookingOptions.KeyOf(field);
            chosen[field] = head.Table.Find(name) is { } column ? samples.Single(sample => sample.Column == column)
                : name == BookingOptions.NoColumn && field != BookingField.Time ? null
                : throw new LogException(
                    LogFault.UnknownColumn,
                    $"No single column is called {Wording.Quote(name)}. Set {key} to one of the columns found.",
                    key,
                    head.Table.Names);
        }
    }

    private void TakeTimes()
    {
        foreach (var heading in new[] { Heading.Appointment, Heading.Start, Heading.Time, Heading.Date, Heading.SomeDate })
        {
            Take(BookingField.Time, Free(heading).FindAll(sample => sample.HoldsTimes));
        }

        // Beside an appointment, a start and an end are those of the visit itself.
        var hasRealTimes = Free(Heading.Start).Exists(sample => sample.HoldsTimes);
        Take(BookingField.End, Free(Heading.End)
            .FindAll(sample => sample.HoldsTimes && (!hasRealTimes || sample.Column.Words.SaysPlanned)));

        var unnamed = Free(Heading.Unknown).FindAll(sample => sample.HoldsTimes && !sample.HoldsLengths);
        if (!chosen.ContainsKey(BookingField.Time) && head.Table.Header is null && unnamed is [var first, var second])
        {
            TakeStartWith(first, second);
        }

        Take(BookingField.Time, unnamed);
        Take(BookingField.Time, Free(Heading.Unknown).FindAll(sample => sample.HoldsTimes));
        Take(BookingField.Time, Free(Heading.Unknown).FindAll(sample => sample.HoldsNumbersLikeTimes));

        // Under such a heading even a list of unreadable times is the list, and says so row by row.
        Take(BookingField.Time, Free(Heading.Appointment, Heading.Start, Heading.Time).FindAll(sample => !sample.HoldsDates));
        if (!chosen.ContainsKey(BookingField.Time))
        {
            throw new LogException(
                LogFault.MissingColumn,
                "No column plainly holds the booked times, such as 9:30. Name one with timeColumn.",
                "timeColumn",
                head.Table.Names);
        }
    }

    /// <summary>Of two unnamed times the second is the end if it is always later, and the length if it is always short.</summary>
    private void TakeStartWith(ColumnSample first, ColumnSample second)
    {
        var pairs = head.Rows
            .Select(row => (Start: TimeIn(first, row), Other: TimeIn(second, row)))
            .Where(pair => pair is { Start: not null, Other: not null })
            .ToList();
        BookingField? field = pairs.TrueForAll(pair => pair.Other > pair.Start) ? BookingField.End
            : pairs.TrueForAll(pair => pair.Other <= 4 * TimeSpan.SecondsPerHour) ? BookingField.Length
            : null;
        if (field is { } found)
        {
            chosen[BookingField.Time] = first;
            Guess(found, second);
        }

        static double? TimeIn(ColumnSample sample, StoredRow row) =>
            BookedTime.Of(row[sample.Column.Index], takesNumbers: false)?.Start.Amount;
    }

    private void TakeDate()
    {
        if (Time.HoldsDatedTimes)
        {
            return;
        }

        // A "Day" of weekdays is no date, but a "Date" that cannot be read must not be taken for today.
        Take(BookingField.Date, Free(Heading.Date).FindAll(sample => sample.HoldsDates));
        Take(BookingField.Date, Free(Heading.Appointment, Heading.Start, Heading.Time).FindAll(sample => sample.HoldsDates));
        Take(BookingField.Date, Free(Heading.Date).FindAll(sample => sample.HoldsDigits));
        var wanted = Timeline.SecondsOf(options.Date.ToDateTimeUnspecified());
        var near = Free(Heading.SomeDate, Heading.Unknown).FindAll(sample => sample.HoldsDates && sample.Cells
            .Select(cell => cell.Read())
            .All(value => !value.IsDated || Math.Abs(value.Amount - wanted) < FurthestBooking));
        Guess(BookingField.Date, near is [var only] ? only : null);
        Take(BookingField.Date, near);
    }

    private void TakeByHeading()
    {
        foreach (var (field, headings) in ByHeading)
        {
            foreach (var heading in headings)
            {
                Take(field, Narrowed(field, Free(heading).FindAll(sample => !sample.IsEmpty)));
            }
        }

        if (this[BookingField.Id] is { CountsRows: true } numbers)
        {
            Notes.Add($"{numbers.Column.Quoted} was taken for the bookings' ids. "
                + "If a newer export numbers its rows afresh, set idColumn to none.");
        }
    }

    /// <summary>"Doctor" outranks "Doctor ID" by holding words.</summary>
    private static List<ColumnSample> Narrowed(BookingField field, List<ColumnSample> candidates) =>
        field != BookingField.Id && candidates.FindAll(sample => sample.HoldsWords) is [_, ..] words ? words : candidates;

    /// <summary>Of several statuses only those with known words count. The others are of something else, such as a bill.</summary>
    private void TakeStatuses()
    {
        if (chosen.TryGetValue(BookingField.Status, out var named))
        {
            Statuses.AddRange(named is null ? [] : [named]);
            return;
        }

        var headed = Free(Heading.Status);
        Statuses.AddRange(headed.Count > 1 ? headed.FindAll(sample => sample.HoldsStatuses) : headed);
        if (headed.Count == 0 && Free(Heading.Unknown).Find(sample => sample.HoldsStatuses) is { } unnamed)
        {
            Guess(BookingField.Status, unnamed);
            Statuses.Add(unnamed);
        }

        Statuses.AddRange(samples.Where(sample => ListStatuses.MeaningOfTick(sample.Heading) is not null));
    }

    /// <summary>Beside a column of given names, "Name" and "Nom" hold family names; beside family names, given ones.</summary>
    private void TakeGivenNames()
    {
        if (this[BookingField.Server] is { Heading: Heading.Server })
        {
            ServerGivenName = Free(Heading.ServerGivenName).FirstOrDefault();
        }

        if (this[BookingField.Name] is { Heading: Heading.Name } name && Free(Heading.FamilyName) is [var family]
            && Free(Heading.GivenName) is [] && !options.Columns.ContainsKey(BookingField.Name))
        {
            (chosen[BookingField.Name], GivenName) = (family, name);
        }
        else if (this[BookingField.Name] is { Heading: Heading.Name or Heading.FamilyName })
        {
            GivenName = Free(Heading.GivenName).FirstOrDefault();
        }
    }

    private void TakeByValues()
    {
        Guess(BookingField.Server, Free(Heading.Unknown).Find(sample => sample.HoldsServers));
        if (head.Table.Header is null)
        {
            Guess(BookingField.Kind, Free(Heading.Unknown).FindLast(sample => sample.HoldsKinds));
            Guess(BookingField.Length, Free(Heading.Unknown).Find(sample => sample.HoldsLengths));
        }

        Guess(BookingField.Name, Free(Heading.Unknown).Where(sample => sample.HoldsWords).MaxBy(sample => sample.DistinctCount));
        if (guessed.Contains(BookingField.Name) && Free(Heading.Unknown).FindAll(sample => sample.HoldsWords) is [_, ..] unused)
        {
            Notes.Add($"Not read: {Wording.List(unused.Select(sample => sample.Column.Name))}. "
                + "If one holds servers, kinds of visit or statuses, name it with serverColumn, kindColumn or statusColumn.");
        }
    }

    /// <summary>The columns of typed lines are this reader's own making, and would mean nothing to the user.</summary>
    private void NoteGuesses()
    {
        if (guessed.Count > 0 && !head.HasPastedLines)
        {
            var taken = guessed.Select(field => $"{this[field]!.Column.Quoted} for the {field.ToString().ToLowerInvariant()}");
            Notes.Insert(0, $"Taken by their values: {string.Join(", ", taken)}. "
                + $"If that is wrong, set {string.Join(", ", guessed.Select(BookingOptions.KeyOf))}.");
        }

        if (Diaries.Count > 0)
        {
            Notes.Add($"{Wording.List(Diaries.Select(diary => diary.Header))} were taken for servers, with their clients below. "
                + "If that is wrong, set nameColumn.");
        }
    }

    /// <summary>The columns with one of these headings that no field has yet.</summary>
    private List<ColumnSample> Free(params Heading[] headings) =>
        samples.FindAll(sample => headings.Contains(sample.Heading) && !chosen.ContainsValue(sample));

    private void Guess(BookingField field, ColumnSample? sample)
    {
        if (sample is not null && chosen.TryAdd(field, sample))
        {
            guessed.Add(field);
        }
    }

    private void Take(BookingField field, List<ColumnSample> candidates)
    {
        if (chosen.ContainsKey(field) || candidates.Count == 0)
        {
            return;
        }

        var (key, names) = (BookingOptions.KeyOf(field), candidates.ConvertAll(sample => sample.Column.Name));
        chosen[field] = candidates is [var only] ? only : throw new LogException(
            LogFault.AmbiguousColumn,
            $"Several columns could hold the {field.ToString().ToLowerInvariant()}: {Wording.List(names)}. Choose with {key}.",
            key,
            names);
    }
}
