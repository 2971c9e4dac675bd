using AdaptiveScheduling.History;
using AdaptiveScheduling.Import.Cells;
using NodaTime;

namespace AdaptiveScheduling.Import.Files.Calendars;

/// <summary>A calendar as a log: a row for each time that an event takes place, numbered by the event's line.</summary>
internal sealed class CalendarRows : IRowReader
{
    private static readonly EventText[] Texts = Enum.GetValues<EventText>();
    private static readonly string[] Header = ["Start", "End", .. Enum.GetNames<EventText>()];

    private readonly List<Occurrence> visits;

    // The header comes before the first visit.
    private int index = -2;

    private CalendarRows(CalendarFile calendar)
    {
        var all = OccurrencesOf(calendar);
        visits = [.. all.Where(IsVisit).OrderBy(visit => visit.Start)];
        (string What, int Count)[] leftOut =
        [
            ("cancelled event", all.Count(occurrence => occurrence.IsOff)),
            ("all-day event", all.Count(occurrence => occurrence is { IsAllDay: true, IsOff: false })),
            ("unreadable event", calendar.UnreadableLines.Count),
            ("older version", calendar.SupersededLines.Count),
        ];
        var counts = leftOut.Where(kind => kind.Count > 0).Select(kind => Wording.Count(kind.Count, kind.What)).ToList();
        Notes =
        [
            LogNotes.CalendarLengths,
            .. counts.Count == 0 ? [] : new[] { LogNotes.EventsLeftOut.With(string.Join(", ", counts)) },
            .. calendar.Series.Exists(series => series.IsEndless) ? new[] { LogNotes.EndlessEvents } : [],
            .. calendar.Notes,
        ];
    }

    public IReadOnlyList<Note> Notes { get; }

    public int Number => index < 0 ? 1 : visits[index].Event.Line;

    public int Width => Header.Length;

    public Cell this[int column] => column >= Width ? default : index < 0 ? new Cell(Header[column]) : column switch
    {
        0 => CellOf(visits[index].Start),
        1 => visits[index].Length is { } length ? CellOf(visits[index].Start + length) : default,
        _ => new Cell(visits[index].Event.Details[Texts[column - 2]]),
    };

    public static async Task<CalendarRows> OpenAsync(UploadStream upload, LogOptions options, CancellationToken cancellation)
    {
        var zone = options.TimeZone ?? DateTimeZone.Utc;
        var rows = new CalendarRows(await CalendarFile.ReadAsync(upload, options.Encoding, zone, cancellation));
        return rows.visits.Count > 0 ? rows : throw new LogException(
            LogFault.NoRows, "The calendar has no events with a time of day that took place.");
    }

    public ValueTask<bool> ReadAsync() => new(++index < visits.Count);

    public void Dispose() => visits.Clear();

    private static bool IsVisit(Occurrence occurrence) => occurrence is { IsOff: false, IsAllDay: false };

    private static List<Occurrence> OccurrencesOf(CalendarFile calendar)
    {
        var first = Instant.FromUtc(CalendarFile.FirstYear, 1, 1, 0, 0);
        var last = Instant.FromUtc(CalendarFile.LastYear, 12, 31, 0, 0);
        var latestStart = calendar.Series.SelectMany(series => series.Events.Select(series.FirstStartOf)).Append(first).Max();
        return
        [
            .. calendar.Series.SelectMany(series =>
                series.Within(new NodaTime.Interval(first, series.IsEndless ? latestStart + Duration.Epsilon : last))),
        ];
    }

    /// <summary>On the event's own clock, which says what day it is where no zone was given.</summary>
    private Cell CellOf(Instant time)
    {
        var local = time.InZone(visits[index].Zone);
        var seconds = SerialTime.SecondsOf(local.ToDateTimeUnspecified());
        return new Cell(new Value(ValueKind.DateTime, seconds, offsetMinutes: (short)(local.Offset.Seconds / 60)));
    }
}
