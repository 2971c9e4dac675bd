using AdaptiveScheduling.DayPlanning;
using static AdaptiveScheduling.Tests.DayPlanning.Clinic;

namespace AdaptiveScheduling.Tests.DayPlanning;

/// <summary>Who goes next.</summary>
public class QueueOrderTests
{
    private static readonly Day VeryEarly =
        DayAt(5, [Client("a", began: 0), Client("b", told: 15), Client("c", told: 30), Client("early", told: 150, came: 3)]);

    private static readonly DayClient[] WalkIns = [Client("w1", came: 5), Client("w2", came: 6)];

    [Fact]
    public void In_order_of_appointment_a_very_early_client_passes_nobody()
    {
        var plan = (VeryEarly with { QueueOrder = QueueOrder.Appointment }).Plan();

        Assert.Equal(["b", "c", "early"], plan.Order());
        Assert.Equal("b", plan.Servers[0].NextClientId);
        Assert.Equal([0, 1, 2], plan.Clients.Skip(1).Select(client => client.Ahead!.Value));
        Assert.InRange(plan.Of("b").Start!.ExpectedWaitMinutes, 2, 4);
        Assert.Empty(plan.Assumptions);
    }

    [Fact]
    public void In_order_of_arrival_the_plan_says_whom_they_pass()
    {
        var plan = VeryEarly.Plan();

        Assert.Equal(["early", "b", "c"], plan.Order());
        var assumption = Assert.Single(plan.Assumptions);
        Assert.Equal(("early", AssumptionCode.GoesAhead), (assumption.ClientId, assumption.Code));
        Assert.Equal(["b", "c"], assumption.OtherClientIds);
    }

    [Theory]
    [InlineData(60, "early")]
    [InlineData(12, "b")]
    public void An_early_client_is_taken_only_when_the_gap_is_worth_it(double nextIsDueAt, string next)
    {
        var day = DayAt(10, [Client("b", told: nextIsDueAt), Client("early", told: 150, came: 3)]);

        Assert.Equal(next, (day with { QueueOrder = QueueOrder.Appointment }).Plan().Servers[0].NextClientId);
    }

    [Theory]
    [InlineData(null)]
    [InlineData(13.0)]
    public void A_booked_client_who_is_here_goes_before_walk_ins(double? visitEndedAt)
    {
        var day = DayAt(13, [Client("a", began: 0, ended: visitEndedAt), .. WalkIns, Client("b", told: 15, came: 13)]);

        Assert.Equal(["w1", "w2", "b"], day.Plan().Order());
        var plan = (day with { QueueOrder = QueueOrder.Appointment }).Plan();
        Assert.Equal(["b", "w1", "w2"], plan.Order());
        Assert.Equal("b", plan.Servers[0].NextClientId);
    }

    [Fact]
    public void A_walk_in_does_not_wait_for_a_booked_client_whose_time_is_a_visit_away()
    {
        var day = DayAt(13, [.. WalkIns, Client("b", told: 30, came: 4)], Steady) with { QueueOrder = QueueOrder.Appointment };

        Assert.Equal(["w1", "b", "w2"], day.Plan().Order());
    }

    [Theory]
    [InlineData(QueueOrder.Arrival)]
    [InlineData(QueueOrder.Appointment)]
    public void A_free_server_does_not_wait_for_a_latecomer_while_someone_is_due_and_here(QueueOrder order)
    {
        var plan = (DayAt(20, [Client("b", told: 15), Client("c", told: 20, came: 18)]) with { QueueOrder = order }).Plan();

        Assert.Equal(("c", 20), (plan.Servers[0].NextClientId, plan.Of("c").ExpectedStart()));
        Assert.Empty(plan.Flagged(AssumptionCode.GoesAhead));
    }

    [Theory]
    [InlineData(9, "b", "c")]
    [InlineData(11, "c", "b")]
    public void A_client_keeps_their_turn_only_within_the_grace(double late, string first, string second)
    {
        var day = DayAt(30, [Client("a", began: 25), Client("b", told: 15, came: 15 + late), Client("c", told: 30, came: 20)]);

        Assert.Equal([first, second], (day with { QueueOrder = QueueOrder.Appointment }).Plan().Order());
    }

    [Theory]
    [InlineData(QueueOrder.Arrival)]
    [InlineData(QueueOrder.Appointment)]
    public void An_urgent_client_goes_next_and_interrupts_nobody(QueueOrder order)
    {
        DayClient[] clients =
            [Client("a", began: 0), Client("b", told: 5, came: 2), Client("urgent", came: 5) with { Priority = 1 }];

        var plan = (DayAt(5, clients, Steady) with { QueueOrder = order }).Plan();

        Assert.Equal(15, plan.Of("urgent").ExpectedStart(), 0.1);
        Assert.Equal(30, plan.Of("b").ExpectedStart(), 0.1);
    }

    [Fact]
    public void An_urgent_client_without_a_time_is_called_ahead_of_the_promises()
    {
        DayClient[] clients = [Client("b", told: 25), Client("c", told: 40), Client("urgent") with { Priority = 1 }];

        var plan = DayAt(0, clients).Plan();

        Assert.Equal(["urgent"], plan.Told());
        Assert.Equal(20, plan.Of("urgent").Appointment.Minutes());
    }

    [Fact]
    public void A_second_visit_keeps_its_place_in_the_list()
    {
        var back = Client("a2") with { NotBefore = At(45), NoticeMinutes = 0 };

        var plan = DayAt(30, [Client("b", began: 15), back, .. Untold(2)]).Plan();

        Assert.Equal(["a2", "u1", "u2"], plan.Order());
        Assert.InRange(plan.Of("a2").ExpectedStart(), 45, 47);
    }
}
