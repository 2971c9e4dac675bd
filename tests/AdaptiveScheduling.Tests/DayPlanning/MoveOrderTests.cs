using AdaptiveScheduling.DayPlanning;
using static AdaptiveScheduling.Tests.DayPlanning.Clinic;

namespace AdaptiveScheduling.Tests.DayPlanning;

/// <summary>Behind whom a client is judged for a move. Visits take 15 minutes, and e is being decided.</summary>
public class MoveOrderTests
{
    /// <summary>The server is busy until 99.</summary>
    private static readonly DayClient[] Backlog =
    [
        Client("a", began: 39), Client("b", told: 15, came: 10), Client("c", told: 30, came: 20), Client("d", told: 35, came: 35),
    ];

    private static readonly DayClient Decided = Client("e", told: 60);

    [Theory]
    [InlineData(70, 1)]
    [InlineData(105, 1)]
    [InlineData(105, 2)]
    public void Nobody_is_moved_behind_a_client_who_has_said_that_they_will_be_late(double comesAt, int servers)
    {
        var day = DayOf([Client("late", told: 45) with { NotBefore = At(comesAt) }, Decided]);

        Assert.Empty((day with { Servers = [.. Servers("x", "y").Take(servers)] }).Plan().Told());
    }

    [Theory]
    [InlineData(105, 60)]
    [InlineData(80, 60)]
    [InlineData(70, 85)]
    public void A_client_stays_if_their_whole_visit_fits_before_one_who_was_moved_past_them(double movedTo, double time) =>
        Assert.Equal(time, DayOf([MovedTo(movedTo), Decided]).Plan().Of("e").Appointment.Minutes());

    [Fact]
    public void A_break_is_no_gap_to_fit_into()
    {
        var day = DayOf([MovedTo(120), Decided]) with { Servers = [Away("x", 55, 120)] };

        Assert.Equal(135, day.Plan().Of("e").Appointment.Minutes());
    }

    [Theory]
    [InlineData(QueueOrder.Appointment, null, 60)]
    [InlineData(QueueOrder.Appointment, 10.0, 60)]
    [InlineData(QueueOrder.Arrival, null, 100)]
    public void Walk_ins_and_latecomers_move_a_booked_client_only_in_order_of_arrival(QueueOrder order, double? told, double time)
    {
        var others = Enumerable.Range(0, 3).Select(number => Client($"w{number}", told, came: 30 + number));

        var plan = (DayOf([Backlog[0], .. others, Decided]) with { QueueOrder = order }).Plan();

        Assert.Equal(time, plan.Of("e").Appointment.Minutes());
    }

    [Theory]
    [InlineData(0, 115)]
    [InlineData(1, 60)]
    public void An_urgent_client_is_not_moved_behind_ordinary_ones(int priority, double time) => Assert.Equal(
        time,
        DayOf([.. Backlog, MovedTo(100), Decided with { Priority = priority }]).Plan().Of("e").Appointment.Minutes());

    [Fact]
    public void A_move_allows_for_an_urgent_client_who_is_booked_later() => Assert.Equal(
        115, DayOf([.. Backlog, Decided, Client("f", told: 75) with { Priority = 1 }]).Plan().Of("e").Appointment.Minutes());

    [Fact]
    public void A_move_does_not_cost_a_client_their_latest_time()
    {
        DayClient[] stay = [Client("f", told: 75) with { Movable = false }, Client("g", told: 90) with { Movable = false }];

        var plan = DayOf([.. Backlog, Decided with { NotAfter = At(102) }, .. stay]).Plan();

        Assert.Equal(70, plan.Of("e").Appointment.Minutes());
        Assert.Equal(99, plan.Of("e").ExpectedStart(), 0.5);
        Assert.Empty(plan.Flagged(AssumptionCode.NotAfterMissed));
    }

    [Fact]
    public void Coming_early_does_not_get_a_client_in_before_their_time_at_the_cost_of_another()
    {
        var plan = DayOf([.. Backlog, Decided, Client("early", told: 105, came: 30)]).Plan();

        Assert.Equal(100, plan.Of("e").Appointment.Minutes());
        Assert.Equal(["e", "early"], plan.Order()[^2..]);
    }

    private static DayClient MovedTo(double time) => Client("moved", told: time) with { BookedFor = At(45), TimesMoved = 2 };

    private static Day DayOf(DayClient[] clients) =>
        DayAt(39, clients, Steady) with { Moves = new(), RoundToMinutes = 5, QueueOrder = QueueOrder.Appointment };
}
