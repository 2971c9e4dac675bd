using AdaptiveScheduling.History.Cells;
using NodaTime;

namespace AdaptiveScheduling.History.Bookings.Tables;

/// <summary>Turns a list's dates and times into moments, under one order of day and month.</summary>
internal sealed class ListClock(BookingOptions options, DateOrder order, ColumnSample times)
{
    private const double Hour = 3600, Noon = 12 * Hour;

    // On a list without am or pm, the times from 1:00 until this one are those of the afternoon.
    private const double EarliestMorning = 7 * Hour;

    private readonly bool isTwelveHour = WrapsAtNoon(times);

    /// <summary>The note that a start needs, if it is one of those that a 12-hour clock makes doubtful.</summary>
    public string? DoubtOn(Value time) => !IsSmallHour(time) ? null
        : isTwelveHour ? "Times from 1:00 to 6:59 follow those of the morning, and were read as the afternoon's"
        : "Times before 7:00 were read on a 24-hour clock. If they are the afternoon's, add pm to them";

    public LocalDate DateOf(Value date) => LocalOf(date).Date;

    /// <summary>Null for a time that the clocks skip. One that they repeat is taken the first time.</summary>
    public Instant? InstantOf(Value time, LocalDate date)
    {
        var local = LocalOf(time, date);
        return time.OffsetMinutes is { } offset ? local.WithOffset(Offset.FromSeconds(offset * 60)).ToInstant()
            : options.Zone.MapLocal(local) is { Count: > 0 } mapping ? mapping.First().ToInstant()
            : null;
    }

    public bool IsRepeated(Value time, LocalDate date) =>
        time.OffsetMinutes is null && options.Zone.MapLocal(LocalOf(time, date)).Count > 1;

    private LocalDateTime LocalOf(Value time, LocalDate date) => time.IsDated
        ? LocalOf(time)
        : date.AtMidnight().PlusSeconds((long)Math.Round(time.Amount + (isTwelveHour && IsSmallHour(time) ? Noon : 0)));

    private LocalDateTime LocalOf(Value dated)
    {
        var swaps = order == DateOrder.MonthFirst && dated.Spelling is Spelling.DayOrMonthFirst or Spelling.DottedDate;
        var seconds = Math.Round(dated.Amount);
        return LocalDateTime.FromDateTime(Timeline.TimeOf(swaps ? Timeline.SwapDayAndMonth(seconds) : seconds));
    }

    private static bool IsSmallHour(Value time) => time is { Kind: ValueKind.ShortClock, Amount: >= Hour and < EarliestMorning };

    /// <summary>Whether the list goes on from the morning to times such as 1:30, and has none that needs 24 hours.</summary>
    private static bool WrapsAtNoon(ColumnSample times)
    {
        var starts = times.Cells.Select(cell => BookedTime.Of(cell, takesNumbers: true)?.Start).OfType<Value>().ToList();
        return starts.TrueForAll(time => time is { Kind: ValueKind.ShortClock, Amount: >= Hour and < Noon + Hour })
            && starts.Zip(starts.Skip(1)).Any(pair => !IsSmallHour(pair.First) && IsSmallHour(pair.Second));
    }
}
