using AdaptiveScheduling.History;
using AdaptiveScheduling.Import.Cells;

namespace AdaptiveScheduling.Import.Logs;

/// <summary>A visit's length in minutes, or why it has none.</summary>
internal readonly record struct Length(double Minutes, SkipReason? Fault)
{
    // About a millisecond and about two centuries. Beyond them it is no duration, and its powers would leave the range of a
    // double.
    private const double Shortest = 1e-5;
    private const double Longest = 1e8;

    public static Length Missing => new(0, SkipReason.MissingDuration);

    /// <summary>In a log without ends, where only the next start can close a visit.</summary>
    public static Length Open => new(double.NaN, null);

    public static Length Unreadable => new(0, SkipReason.UnreadableDuration);

    public static Length Of(double minutes) => new(minutes, minutes switch
    {
        0 => SkipReason.ZeroDuration,
        < 0 => SkipReason.NegativeDuration,
        >= Shortest and <= Longest => null,
        _ => SkipReason.UnreadableDuration,
    });
}

/// <summary>Interprets a column of durations.</summary>
internal sealed class DurationColumn
{
    private readonly ColumnValues values;
    private readonly Conventions conventions;

    public DurationColumn(ColumnValues values, Conventions conventions, LogOptions options, ICollection<Note> notes)
    {
        (this.values, this.conventions) = (values, conventions);
        var (chosen, inHeader) = (Unit.Of(options.Unit), values.Column.Words.Unit);
        Unit = chosen ?? inHeader;
        if (chosen is not null && inHeader is not null && chosen != inHeader)
        {
            notes.Add(LogNotes.UnitOverruled.With(values.Column.Quoted, inHeader.Name, chosen.Name));
        }

        if (values.ExampleOf(ValueKind.ShortClock) is { } clock)
        {
            notes.Add(Unit == Unit.Hour ? LogNotes.HoursAndMinutes.With(clock)
                : Unit == Unit.Minute ? LogNotes.MinutesAndSeconds.With(clock)
                : throw new LogException(
                    LogFault.AmbiguousClock,
                    $"The duration {clock} could be hours and minutes, or minutes and seconds. "
                    + "Set unit to hours for h:mm, or to minutes for m:ss.",
                    "unit",
                    LogException.ChoicesOf(TimeUnit.Hours, TimeUnit.Minutes)));
        }
        else if (values.CountOf(ValueKind.Number) == 0)
        {
            Unit = null;
        }

        // A zero is a zero in any unit.
        if (Unit is null && values.Values.Any(value => value is { Kind: ValueKind.Number, Amount: not 0 }))
        {
            throw NoUnit(values);
        }
    }

    /// <summary>Null where the cells name their own units.</summary>
    public Unit? Unit { get; }

    public static LogException NoUnit(ColumnValues values)
    {
        var mayBeTimes = values.Column.PossibleForm is not null;
        return new(
            LogFault.MissingUnit,
            $"Nothing says what unit numbers like {values.ExampleOf(ValueKind.Number)} are in. "
            + (mayBeTimes ? "If they are times of day without a colon, set compactTimes to true. Otherwise set" : "Set")
            + " unit to seconds, minutes or hours.",
            "unit",
            LogException.ChoicesOf(Enum.GetValues<TimeUnit>()))
        { Alternatives = mayBeTimes ? [new("compactTimes", ["true"])] : [] };
    }

    public Length LengthAt(int index)
    {
        var value = values[index];
        var amount = conventions.AmountOf(value);
        return value.Kind switch
        {
            ValueKind.Missing => Length.Missing,
            ValueKind.Number => Length.Of(Unit?.ToMinutes(amount) ?? 0),
            ValueKind.ShortClock when Unit == Unit.Minute => Length.Of(amount / 3600),
            _ when value.IsClock => Length.Of(amount / 60),
            _ => Length.Unreadable,
        };
    }
}
