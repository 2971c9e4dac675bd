using AdaptiveScheduling.DayPlanning;
using static AdaptiveScheduling.Tests.DayPlanning.Clinic;

namespace AdaptiveScheduling.Tests.DayPlanning;

public class AdviceTests
{
    private const double Second = 1.0 / 60;

    [Fact]
    public void Without_a_notice_it_is_the_papers_optimum_for_the_state()
    {
        var longer = ServiceTime.FromMoments(30, 0.2, ServiceTimeFamily.Lognormal);
        DayClient[] clients =
            [
                Client("a", began: 0, ended: 20),
                Client("b", began: 20),
                Client("c", came: 27) with
                {
                    ServiceTime = longer,
                },
                .. Untold(5),
            ];

        var plan = Plan(27, null, clients);

        var gap = Problem.Mixed(clients.Select(client => client.ServiceTime!), 0.5).Gap(3, 2, elapsed: 7);
        Assert.Equal(["u1"], plan.Told());
        Assert.Equal(27 + gap, plan.Of("u1").Appointment.Minutes(), Second);
    }

    [Fact]
    public void Without_a_notice_nobody_is_told_while_a_promise_is_outstanding()
    {
        var plan = Plan(5, null, [Client("a", began: 0), Client("b", told: 14), .. Untold(2)]);

        Assert.Empty(plan.Told());
        Assert.Equal(24 + Second, plan.AskAgainAt.Minutes(), 1e-9);
    }

    [Theory]
    [InlineData(null, null, null, 2)]
    [InlineData(null, 60.0, null, 60)]
    [InlineData(null, null, 5.0, 5)]
    [InlineData(20.0, null, null, 22)]
    [InlineData(20.0, 0.0, 15.0, 30)]
    [InlineData(20.0, 600.0, 45.0, 600)]
    public void An_idle_server_with_nobody_promised_gets_the_next_client_at_the_earliest_time(
        double? notice, double? opens, double? rounding, double expected)
    {
        var day = new Day(At(2), 0.5, Untold(4))
        {
            NoticeMinutes = notice,
            OpensAt = opens is { } at ? At(at) : null,
            RoundToMinutes = rounding,
        };

        var first = DayPlanner.Plan(day).Clients[0];

        Assert.True(first.TellNow);
        Assert.Equal(expected, first.Appointment.Minutes());
    }

    [Fact]
    public void Several_clients_are_told_at_once_when_one_slot_suits_them()
    {
        var plan = DayPlanner.Plan(new(Nine, 0.5, Untold(8)) { NoticeMinutes = 60, RoundToMinutes = 60 });

        Assert.InRange(plan.Told().Length, 2, 4);
        Assert.All(plan.Told(), id => Assert.Equal(At(60), plan.Of(id).Appointment));
    }

    [Fact]
    public void Nobody_is_told_before_it_is_needed()
    {
        var plan = DayPlanner.Plan(
            new(At(-60), 0.5, [Client("a", told: 0), .. Untold(9)]) { NoticeMinutes = 60, OpensAt = Nine });

        Assert.Empty(plan.Told());
        Assert.InRange(plan.AskAgainAt.Minutes() + 60, 10, 20);
    }

    [Theory]
    [InlineData(null)]
    [InlineData(5.0)]
    public void The_next_call_falls_due_at_ask_again_at_and_not_a_minute_before(double? rounding)
    {
        DayPlan PlanAt(double now) => DayPlanner.Plan(
            new(At(now), 0.5, [Client("a", began: 0), Client("b", came: 0), .. Untold(5)])
            {
                NoticeMinutes = 20,
                RoundToMinutes = rounding,
            });

        var due = PlanAt(0).AskAgainAt.Minutes();

        Assert.Empty(PlanAt(0).Told());
        Assert.Empty(PlanAt(due - 1).Told());
        Assert.Equal(["u1"], PlanAt(due).Told());
    }

    [Fact]
    public void A_gap_before_a_late_promise_is_filled()
    {
        var plan = Plan(0, 10, [Client("afternoon", told: 240), Client("a", began: -12), .. Untold(3)]);

        Assert.InRange(plan.Of("u1").Appointment.Minutes(), 10, 15);
        Assert.True(plan.Of("u3").ExpectedStart() < 120);
        Assert.Equal(240, plan.Of("afternoon").ExpectedStart(), 0.1);
    }

    [Fact]
    public void One_exponential_service_ahead_gives_closed_form_forecasts()
    {
        var exponential = ServiceTime.FromMoments(10, 1);
        DayClient[] clients = [Client("a", began: -3) with { ServiceTime = exponential }];

        var alone = DayPlanner.Plan(new(Nine, 0.5, clients) { ClosesAt = At(10) });
        var behind = Plan(0, null, [.. clients, Client("b", came: -2)]).Of("b").Start!;

        Assert.Equal(10, alone.ExpectedEnd.Minutes(), Second);
        Assert.Equal(Math.Exp(-1), alone.OvertimeProbability!.Value, 1.0 / 400);
        Assert.Equal(10 * Math.Exp(-1), alone.ExpectedOvertimeMinutes!.Value, 0.02);
        Assert.Equal(-10 * Math.Log(0.9), Clinic.Minutes(behind.From), 0.05);
        Assert.Equal(10 * Math.Log(10), Clinic.Minutes(behind.To), 0.1);
        Assert.Equal(12, behind.ExpectedWaitMinutes, 1e-3);
    }
}
