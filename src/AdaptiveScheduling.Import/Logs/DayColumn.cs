using System.Globalization;
using AdaptiveScheduling.History;
using AdaptiveScheduling.Import.Cells;

namespace AdaptiveScheduling.Import.Logs;

/// <summary>What tells one day from another: a date, a number, or the index of a label.</summary>
internal readonly record struct DayMark(ValueKind Kind, double Amount);

/// <summary>Interprets the column of days, or without one takes each start's date.</summary>
internal sealed class DayColumn
{
    private readonly ColumnValues? values;
    private readonly MomentColumn? moments;
    private readonly Conventions conventions;
    private readonly string[] labels;
    private readonly bool holdsDates;

    public DayColumn(RawLog log, MomentColumn? starts, Conventions conventions, LogOptions options, ICollection<Note> notes)
    {
        (values, this.conventions, labels) = (log.Day, conventions, log.DayLabels.Names());
        if (values is not null)
        {
            moments = new MomentColumn(values, null, conventions, options, null);
            var dates = values.CountOf(ValueKind.Date) + values.CountOf(ValueKind.DateTime);
            holdsDates = dates * 2 > values.Values.Count - values.CountOf(ValueKind.Missing);
        }
        else if (starts is { HoldsNumbers: true, HoldsSerialDates: false, HoldsUnixTimes: false })
        {
            throw new LogException(
                LogFault.MissingColumn,
                $"Starts like {log.Start!.ExampleOf(ValueKind.Number)} have no date. Name the column of days with dayColumn.",
                "dayColumn");
        }
        else if (options.TimeZone is null
            && (starts!.HoldsUnixTimes || log.Start!.Values.FirstOrDefault(value => value.IsDated).OffsetMinutes == 0))
        {
            notes.Add(LogNotes.UtcDays);
        }
    }

    public DayMark? At(int index, LoggedTime start)
    {
        var moment = moments?.At(index) ?? start;
        if (moment.Kind == MomentKind.Dated)
        {
            return new DayMark(ValueKind.Date, SerialTime.Midnight(moment.Local));
        }

        // Among dates, anything else is a date gone wrong and not a day of its own.
        return values?[index] switch
        {
            { Kind: ValueKind.Date } date => new DayMark(ValueKind.Date, conventions.AmountOf(date)),
            { Kind: ValueKind.Number or ValueKind.Text } other when !holdsDates =>
                new DayMark(other.Kind, conventions.AmountOf(other)),
            _ => null,
        };
    }

    public string NameOf(DayMark day) => day.Kind switch
    {
        ValueKind.Text => labels[(int)day.Amount],
        ValueKind.Date => SerialTime.TimeOf(day.Amount).ToString("yyyy-MM-dd", CultureInfo.InvariantCulture),
        _ => day.Amount.ToString(CultureInfo.InvariantCulture),
    };
}
