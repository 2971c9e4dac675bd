using AdaptiveScheduling.Import.Cells;
using AdaptiveScheduling.Import.Columns;
using AdaptiveScheduling.Import.Words;
using NodaTime;

namespace AdaptiveScheduling.Import.Bookings.Tables;

/// <summary>Finds the columns that say when a booking is, and those that say when it really took place.</summary>
internal sealed class TimeColumns(TableHead head, bool isRound)
{
    // An unnamed column of dates that reaches further from the day than this holds dates of birth.
    private const double FurthestBooking = 2 * 365 * SerialTime.Day;

    private readonly ColumnChooser chooser = head.Chooser;

    public void Find(LocalDate date)
    {
        TakeBookedTime();
        TakeRealTimes();
        var ends = Timed(Heading.End);
        ends = ends.Preferring(column => column.Words.SaysPlanned);
        chooser.Take(Field.End, ends.Preferring(column => !column.Words.Subject.Any()));
        TakeDate(date);
    }

    /// <summary>Times that are all there and all round, or all as far from the booking, were planned and not recorded.</summary>
    public static bool LooksRecorded(Column column, Column booked) =>
        column.Words.Says(Concept.Actual) || column.HasGaps || column.IsEmpty
        || (!column.Times.IsOnFives() && booked.Times.MinutesUntil(column.Times) is var gaps
            && (gaps.Count < 2 || gaps.Distinct().Count() > 1));

    private void TakeBookedTime()
    {
        var starts = Timed(Heading.Start);
        var booked = Timed(Heading.Appointment).FindAll(column => !MayBeWhenMade(column, [.. starts, .. Timed(Heading.Time)]));
        booked = booked.Preferring(column => column.Words.Says(Concept.Clock, Concept.Start));
        booked = booked.Preferring(column => !column.Words.Says(Concept.Original));
        chooser.Take(Field.Time, booked.Preferring(column => column.Words.Says(Concept.Booked)));

        // A plain "Time" or "Appointment date" is the booked one too, beside a start that was plainly recorded.
        chooser.Take(
            Field.Time, Timed(Heading.Time, Heading.Date).FindAll(column => starts is [var start] && Outranks(column, start)));
        foreach (var heading in new[] { Heading.Start, Heading.Time, Heading.Date, Heading.SomeDate })
        {
            chooser.Take(Field.Time, Timed(heading));
        }

        chooser.Offer(Field.Time, chooser.Find(Field.Window) ?? Timed(Heading.Window, Heading.WindowStart).FirstOrDefault());
        TakeByValues();
        chooser.Offer(Field.Time, isRound && HasPlacesWithoutWindows() ? Column.Missing : null);
        if (!chooser.IsSettled(Field.Time))
        {
            throw ColumnChooser.Question(Field.Time, "the booked times, such as 9:30", [], head.Names);
        }
    }

    /// <summary>Windows that cannot be read are asked about, and not dropped.</summary>
    private bool HasPlacesWithoutWindows()
    {
        var filled = head.Where(column => !column.IsEmpty).ConvertAll(column => Headings.Of(column.Header));
        return filled.Exists(heading => heading is Heading.Address or Heading.Latitude or Heading.Coordinates or Heading.Place)
            && !filled.Exists(heading => heading is Heading.Window or Heading.WindowStart or Heading.WindowEnd);
    }

    /// <summary>"Booked" may be the moment at which someone booked, unless it goes with the file's other time.</summary>
    private static bool MayBeWhenMade(Column column, List<Column> rivals) =>
        column.Words.Says(Concept.Booked) && !column.Words.Says(Concept.Start) && column.HoldsDatedTimes
        && rivals is [var rival, ..]
        && (column.Times.LiesNear(rival.Times) is false || !(rival.HoldsDatedTimes || LooksRecorded(rival, column)));

    private static bool Outranks(Column time, Column start) => !time.HasGaps && time.Times.LiesNear(start.Times) is true
        && time.Times.IsOnFives() && (start.HasGaps || !start.Times.IsOnFives());

    private void TakeByValues()
    {
        var unnamed = Timed(Heading.Unknown).FindAll(column => !column.HoldsBookedLengths);
        if (!chooser.IsSettled(Field.Time) && head.Header is null && unnamed is [var first, var second])
        {
            TakeStartWith(first, second);
        }

        chooser.Take(Field.Time, unnamed);
        chooser.Take(Field.Time, Timed(Heading.Unknown));
        chooser.Take(Field.Time, chooser.Free(Heading.Unknown).FindAll(column => column.HoldsNumbersLikeTimes));

        // "Time in" is the booked time of a list that has no other.
        var weak = Timed(Heading.Arrived, Heading.Started, Heading.Finished)
            .FindAll(column => !column.Words.Says(Concept.Arrival, Concept.Actual));
        chooser.Take(Field.Time, weak);

        // Under such a heading even a list of unreadable times, or of none, is the list, and says so row by row.
        foreach (var heading in new[] { Heading.Appointment, Heading.Start, Heading.Time, Heading.Window })
        {
            var headed = chooser.Free(heading).FindAll(column => !column.HoldsDates);
            chooser.Take(Field.Time, headed.Preferring(column => !column.Words.Says(Concept.Date)));
        }
    }

    /// <summary>Of two unnamed times the second is the end if it is always later, and the length if it is always short.</summary>
    private void TakeStartWith(Column first, Column second)
    {
        var pairs = first.Times.Values.Zip(second.Times.Values).Where(pair => pair.First.IsQuantity && pair.Second.IsQuantity)
            .ToList();
        Field? field = pairs.TrueForAll(pair => pair.Second.Amount > pair.First.Amount) ? Field.End
            : pairs.TrueForAll(pair => pair.Second.Amount <= 4 * TimeSpan.SecondsPerHour) ? Field.Length
            : null;
        if (field is { } found)
        {
            chooser[Field.Time] = first;
            chooser.Guess(found, second);
        }
    }

    /// <summary>Beside an appointment, a plain start and end are those of the visit itself, if they look recorded.</summary>
    private void TakeRealTimes()
    {
        var booked = chooser[Field.Time]!;
        chooser.Offer(Field.Arrival, Real(Heading.Arrived).FirstOrDefault());
        chooser.Offer(Field.Start, Real(Heading.Started).FirstOrDefault());
        var plain = booked.Heading == Heading.Start ? null : Real(Heading.Start).Find(column => LooksRecorded(column, booked));
        var hasPlainStart = chooser.Offer(Field.Start, plain);
        chooser.Offer(
            Field.Finish,
            Real(Heading.End).Find(end => !end.Words.SaysPlanned && booked.Heading != Heading.Start && IsReal(end)));
        chooser.Offer(Field.Finish, Real(Heading.Finished).MinBy(column => column.Words.Says(Concept.Departure)));

        // A booked end is there for every booking, and as round as they are.
        bool IsReal(Column end) => hasPlainStart
            ? end.Cells.Count <= plain!.Cells.Count
            : (chooser[Field.Start] ?? chooser[Field.Arrival]) is not null && end.HasGaps;

        List<Column> Real(Heading heading) => chooser.Free(heading)
            .FindAll(column => column.IsEmpty || (column.HoldsBookedTimes && LiesNear(column, booked)))
            .FindAll(column => StatusColumn.AsProgress(column) is null)
            .OrderBy(column => column.IsEmpty).ToList();
    }

    /// <summary>On a list without am or pm, 1:05 follows 12:45.</summary>
    private static bool LiesNear(Column column, Column booked) =>
        column.Times.LiesNear(booked.Times, halfDays: column.Kind == ValueKind.ShortClock) is not false;

    private void TakeDate(LocalDate date)
    {
        if (chooser[Field.Time]!.HoldsDatedTimes)
        {
            return;
        }

        // A "Day" of weekdays is no date, but a "Date" that cannot be read must not be taken for today.
        Take(column => column.HoldsDates, Heading.Date);
        Take(column => column.HoldsDates && !column.HoldsBookedTimes, Heading.Appointment, Heading.Start, Heading.Time);
        Take(column => column.Cells.Exists(cell => cell.Text.Any(char.IsAsciiDigit)), Heading.Date);
        var wanted = SerialTime.SecondsOf(date.ToDateTimeUnspecified());
        var near = chooser.Free(Heading.SomeDate, Heading.Unknown).FindAll(column => column.HoldsDates && column.Cells
            .Select(cell => cell.Read())
            .All(value => !value.IsDated || Math.Abs(value.Amount - wanted) < FurthestBooking));
        chooser.Guess(Field.Date, near is [var only] ? only : null);
        chooser.Take(Field.Date, near);

        void Take(Predicate<Column> suits, params Heading[] headings) =>
            chooser.Take(Field.Date, chooser.Free(headings).FindAll(suits));
    }

    private List<Column> Timed(params Heading[] headings) => chooser.Free(headings).FindAll(column => column.HoldsBookedTimes);
}
