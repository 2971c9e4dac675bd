using AdaptiveScheduling.DayPlanning;
using static AdaptiveScheduling.Tests.DayPlanning.Clinic;

namespace AdaptiveScheduling.Tests.DayPlanning;

/// <summary>How many more clients fit before closing.</summary>
public class RoomTests
{
    private static readonly Day Empty = DayAt(0, [], Steady) with { ClosesAt = At(187), NoticeMinutes = 0 };

    [Fact]
    public void Steady_visits_fill_the_time_on_duty()
    {
        Assert.Equal(12, Empty.Plan().RoomFor);
        Assert.Equal(9, (Empty with { TurnoverMinutes = 5 }).Plan().RoomFor);
        Assert.Equal(8, (Empty with { Servers = [Away("x", 55, 120)] }).Plan().RoomFor);
        Assert.Equal(16, (Empty with { Servers = [new("x"), new("y") { ClosesAt = At(55) }] }).Plan().RoomFor);
    }

    /// <summary>The visits that end within 7.3 means are Poisson: 5 or more with chance 0.85, and 6 or more with 0.74.</summary>
    [Fact]
    public void Exponential_visits_give_the_poisson_count() =>
        Assert.Equal(5, (Empty with { UsualServiceTime = ServiceTime.FromMoments(187 / 7.3, 1) }).Plan().RoomFor);

    [Theory]
    [InlineData(null, 1)]
    [InlineData(20.0, 1)]
    [InlineData(20.0, 2)]
    public void Taking_that_many_leaves_the_day_likely_to_end_on_time_and_two_more_do_not(double? notice, int servers)
    {
        Day With(int more) => DayAt(5, [Client("a", began: 0).With("x"), Client("b", told: 20), .. Untold(2 + more)]) with
        {
            ClosesAt = At(180),
            NoticeMinutes = notice,
            Servers = Servers("x", "y")[..servers],
        };

        var room = With(0).Plan().RoomFor!.Value;

        Assert.InRange(With(room).Plan().OvertimeProbability!.Value, 0, 0.25);
        Assert.InRange(With(room + 2).Plan().OvertimeProbability!.Value, 0.25, 1);
    }

    [Fact]
    public void A_gap_in_the_book_is_room()
    {
        var day = DayAt(0, [Client("b", told: 20), Client("c", told: 100)], Steady) with { ClosesAt = At(120) };

        Assert.Equal(4, day.Plan().RoomFor);
    }

    [Fact]
    public void There_is_none_on_a_full_or_closed_day_and_no_answer_without_a_closing_time()
    {
        Assert.Equal(0, (DayAt(0, Untold(14)) with { ClosesAt = At(180) }).Plan().RoomFor);
        Assert.Equal(0, (Empty with { Now = At(200) }).Plan().RoomFor);
        Assert.Null((Empty with { ClosesAt = null }).Plan().RoomFor);
    }
}
