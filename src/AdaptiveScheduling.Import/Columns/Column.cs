using System.Text.RegularExpressions;
using AdaptiveScheduling.History;
using AdaptiveScheduling.Import.Cells;
using AdaptiveScheduling.Import.Files;
using AdaptiveScheduling.Import.Words;

namespace AdaptiveScheduling.Import.Columns;

/// <summary>A column, as its header and its first rows show it.</summary>
/// <param name="index">Its place, from 0.</param>
/// <param name="name">A name that no other column of the table has.</param>
/// <param name="header">As the file has it, with the unit below it if there is one.</param>
/// <param name="rows">The rows to judge it by.</param>
internal sealed partial class Column(int index, string name, string header, IReadOnlyList<StoredRow> rows)
{
    private const int LongestSearched = 200;

    private Heading? heading;
    private ValueKind? kind;
    private bool? holdsDatedTimes;

    /// <summary>Stands in for one that the file lacks. It is blank in every row.</summary>
    public static Column Missing => new(int.MaxValue, name: "", header: "", rows: []);

    public bool IsInFile => index != int.MaxValue;

    public int Index => index;

    public string Name => name;

    public string Header => header;

    public string Quoted => Wording.Quote(name);

    public HeaderWords Words { get; } = new(header);

    public Heading Heading =>
        heading ??= Headings.Of(header, HoldsWords && !Mostly(cell => BookedTime.Of(cell, false) is not null));

    /// <summary>Those that are not blank.</summary>
    public List<Cell> Cells { get; } = [.. rows.Select(row => row[index]).Where(cell => !cell.IsBlank)];

    /// <summary>A value for each row.</summary>
    public Sample Sample => field ??= new([.. rows.Select(row => ValueOf(row[index], yearFirst: false))]);

    /// <summary>The same, with every spelling of a booked time read as a time.</summary>
    public Sample Times =>
        field ??= new([.. rows.Select(row => BookedTime.Of(row[index], takesNumbers: true)?.Start ?? default)]);

    /// <summary>The kind of most of its cells.</summary>
    public ValueKind Kind => kind ??= KindOf(Sample.Values);

    /// <summary>The form of times that its numbers have, if they could be times written without colons.</summary>
    public CompactForm? PossibleForm { get; init; }

    /// <summary>Whether they are read so.</summary>
    public bool IsCompact { get; init; }

    public bool IsEmpty => Cells.Count == 0;

    public bool IsUsuallyFilled => Cells.Count * 2 > rows.Count;

    public bool HasGaps => Cells.Count < rows.Count;

    /// <summary>Whether a value is written on the first row of its group only, and the rest left blank.</summary>
    public bool HeadsGroups => rows.Count >= 2 * Cells.Count && rows is [var first, ..] && !In(first).IsBlank
        && rows.Zip(rows.Skip(1)).All(pair => In(pair.First).IsBlank || In(pair.First).Text != In(pair.Second).Text);

    public int DistinctCount => Cells.DistinctBy(cell => cell.Text, StringComparer.OrdinalIgnoreCase).Count();

    /// <summary>Whether some label comes back, as no row's own id does.</summary>
    public bool HasRepeats => DistinctCount < Cells.Count;

    public bool CountsRows => Cells.Count > 1 && Cells.Index().All(cell => cell.Item.Read().Amount == cell.Index + 1);

    /// <summary>A column that is empty in the first rows may yet hold anything.</summary>
    public bool CanHoldLengths => Kind is not (ValueKind.Text or ValueKind.Date or ValueKind.DateTime);

    public bool CanHoldMoments => Kind is not (ValueKind.Text or ValueKind.Date or ValueKind.Missing);

    public bool HoldsTimes => Kind is ValueKind.DateTime or ValueKind.Clock or ValueKind.ShortClock;

    public bool HoldsTimesOfDay => Kind is ValueKind.Clock or ValueKind.ShortClock;

    public bool HoldsLabels => Kind is ValueKind.Text or ValueKind.Number;

    /// <summary>Dates that an export pads with 00:00 are no times. Numbers are times only under a heading that says so.</summary>
    public bool HoldsBookedTimes => Mostly(cell =>
        BookedTime.Of(cell, takesNumbers: Heading is not (Heading.Unknown or Heading.Other or Heading.Date or Heading.SomeDate))
            is { Start: var time }
        && time.Amount % SerialTime.Day != 0);

    public bool HoldsDatedTimes => holdsDatedTimes ??=
        Mostly(cell => BookedTime.Of(cell, takesNumbers: true) is { Start.IsDated: true });

    public bool HoldsDates => Mostly(cell => cell.Read().IsDated);

    /// <summary>Without a heading, times such as 9.30 or 0930 are told from other numbers by how they are written.</summary>
    public bool HoldsNumbersLikeTimes => Mostly(cell => BookedTime.IsDotted(cell) || DigitsLikeTime().IsMatch(cell.Text));

    /// <summary>Lengths that name their unit, or that are whole fives of minutes, which ages and ids are not.</summary>
    public bool HoldsBookedLengths => !IsEmpty && Cells.TrueForAll(cell => cell.Read() switch
    {
        { Kind: ValueKind.Number, Amount: >= 5 and <= 240 } number => number.Amount % 5 == 0,
        var other => other.Kind == ValueKind.Span,
    });

    public bool HoldsStatuses => Mostly(cell => StatusWords.Of(cell.Text) != Status.Unknown);

    public bool HoldsWords => Mostly(cell => cell.Read().Kind == ValueKind.Text && cell.Text.Length <= LongestSearched
        && ContactDetails.Remove(cell.Text).Count(char.IsLetter) > 1);

    public bool IsRound => Sample.IsRound(Words.Unit);

    /// <summary>"Appointment start" is what was booked only if its times are as round as bookings are.</summary>
    public bool IsPlanned => Words.SaysPlanned && (Words.Says(Concept.Planned) || !Words.SaysAnything || IsRound);

    private bool HeadsDates { get; } = new Phrase(header).Says(Concept.Date, Concept.Day);

    public Column With(CompactForm form, bool isProven) =>
        new(index, name, header, rows) { PossibleForm = form, IsCompact = isProven };

    public Cell In(IRow row) => row[index];

    /// <summary>Null for a blank, or a mark such as N/A.</summary>
    public string? TextIn(IRow row) => In(row) is var cell && cell.Read().Kind != ValueKind.Missing ? cell.Text : null;

    /// <summary>"3/13" is a date only under a header that says so.</summary>
    public Value ValueOf(Cell cell, bool yearFirst) => (IsCompact ? PossibleForm!.Read(cell.Read()) : cell.Read(yearFirst)) switch
    {
        { Kind: ValueKind.Text } text when HeadsDates => RareMoments.WithoutYear(cell.Text, yearFirst) ?? text,
        var value => value,
    };

    public bool Mostly(Func<Cell, bool> test) => !IsEmpty && Cells.Count(test) * 2 >= Cells.Count;

    private static ValueKind KindOf(IEnumerable<Value> values)
    {
        var present = values.Where(value => value.Kind != ValueKind.Missing).ToList();
        var quantities = present.Where(value => value.IsQuantity).ToList();
        return present.Count == 0 ? ValueKind.Missing
            : quantities.Count * 4 < present.Count ? ValueKind.Text
            : quantities.CountBy(value => value.Kind).MaxBy(kind => (kind.Value, kind.Key)).Key;
    }

    [GeneratedRegex(@"^([01]\d|2[0-3]|[6-9])[0-5][05]$")]
    private static partial Regex DigitsLikeTime();
}
