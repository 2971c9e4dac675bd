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
    public void A_break_entered_as_a_client_is_planned_around()
    {
        var lunch = Client("lunch", told: 60) with { ServiceTime = ServiceTime.FromMoments(30, 0.01) };

        var before = Plan(0, 20, [Client("a", began: 0), lunch, .. Untold(6)]);
        var during = Plan(70, 20, [lunch with { StartedAt = At(60) }, .. Untold(2)]);

        Assert.InRange(before.Of("lunch").ExpectedStart(), 60, 66);
        Assert.InRange(before.Of("u2").ExpectedStart(), 20, 60);
        Assert.True(before.Of("u4").ExpectedStart() > 90);
        Assert.Equal(["u1"], during.Told());
        Assert.InRange(during.Of("u1").Appointment.Minutes(), 90, 92);
    }

    [Fact]
    public void A_gap_before_a_late_promise_is_filled()
    {
        var plan = Plan(0, 10, [Client("afternoon", told: 240), Client("a", began: -12), .. Untold(3)]);

        Assert.InRange(plan.Of("u1").Appointment.Minutes(), 10, 15);
        Assert.True(plan.Of("u3").ExpectedStart() < 120);
        Assert.Equal(240, plan.Of("afternoon").ExpectedStart(), 0.1);
    }

    [Theory]
    [InlineData(0.5, 1, 150, false)]
    [InlineData(0.5, 8, 150, false)]
    [InlineData(0.9, 1, 150, true)]
    [InlineData(0.9, 8, 150, false)]
    [InlineData(0.5, 8, 330, true)]
    public void A_long_job_goes_before_promises_only_if_it_saves_more_than_it_delays(
        double idleWeight, int promises, double firstPromise, bool goesFirst)
    {
        DayClient[] promised =
        [
            .. Enumerable.Range(0, promises).Select(index => Client($"p{index}", told: firstPromise + 10 * index)),
        ];
        var job = new DayClient("job", ServiceTime.FromMoments(240, 0.05));

        var plan = DayPlanner.Plan(new(Nine, idleWeight, [.. promised, job]) { NoticeMinutes = 60 });

        Assert.Equal(goesFirst, plan.Of("job").Appointment < At(firstPromise));
    }

    [Fact]
    public void Without_a_notice_a_far_promise_holds_the_day_and_the_plan_says_so()
    {
        DayClient[] clients = [Client("afternoon", told: 360), .. Untold(2)];

        var plan = Plan(0, null, clients);

        Assert.Empty(plan.Told());
        Assert.Equal(
            ("afternoon", AssumptionCode.AwaitingPromise), (plan.Assumptions.Single().ClientId, plan.Assumptions[0].Code));
        Assert.Equal(["u1"], Plan(0, 0, clients).Told());
    }

    [Theory]
    [InlineData(5, 15, 5, 1)]
    [InlineData(15, 30, 15, 2)]
    [InlineData(30, 45, 30, 4)]
    public void A_caller_who_is_a_little_late_still_gets_the_slot(double mean, double notice, double rounding, double lateness)
    {
        DayClient[] clients = [Client("a", told: 0), .. Untold(3)];
        DayPlan PlanAt(double now) => DayPlanner.Plan(
            new(At(now), 0.5, [.. clients.Select(client => client with { ServiceTime = ServiceTime.FromMoments(mean, 0.3) })])
            {
                NoticeMinutes = notice,
                RoundToMinutes = rounding,
                OpensAt = Nine,
            });

        var due = PlanAt(-notice).AskAgainAt.Minutes();

        Assert.All([due, due + lateness], now =>
            Assert.Equal((true, At(rounding)), (PlanAt(now).Of("u1").TellNow, PlanAt(now).Of("u1").Appointment)));
    }

    [Fact]
    public void Sending_back_a_told_time_changes_nothing_else()
    {
        DayClient[] clients =
        [
            .. new[] { Client("a", began: -14), Client("b", came: 0), Client("far", told: 118), Client("d"), Client("e") }.Select(
                client =>
                    client with
                    {
                        ServiceTime = ServiceTime.FromMoments(client.Id == "far" ? 60 : 15, 2, ServiceTimeFamily.Lognormal),
                    }),
        ];
        var day = new Day(Nine, 0.8, clients) { NoticeMinutes = 20 };
        for (var now = 0; now < 30 && DayPlanner.Plan(day).Told() is []; now++)
        {
            day = day with { Now = At(now) };
        }

        var plan = DayPlanner.Plan(day);
        var echoed = DayPlanner.Plan(day with
        {
            Clients =
            [
                .. clients.Zip(plan.Clients, (client, told) =>
                    told.TellNow ? client with { Appointment = told.Appointment } : client),
            ],
        });

        Assert.NotEmpty(plan.Told());
        Assert.Empty(echoed.Told());
        Assert.Equal(plan.AskAgainAt, echoed.AskAgainAt);
        Assert.Equal(plan.Clients.Select(client => client.Start), echoed.Clients.Select(client => client.Start));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(198)]
    public void A_long_day_with_a_heavy_tail_is_planned_within_a_few_seconds_of_work(int done)
    {
        var service = ServiceTime.FromMoments(3, 2, ServiceTimeFamily.Lognormal);
        var clients = Untold(200)
            .Select((client, index) => client with { ServiceTime = service, FinishedAt = index < done ? Nine : null });

        var plan = DayPlanner.Plan(new(Nine, 0.9, [.. clients]) { NoticeMinutes = 20 }, new(limit: 3e9));

        Assert.Equal(20, plan.Clients[done].Appointment.Minutes());
    }

    [Fact]
    public void The_server_stays_until_a_possible_no_show_was_due() => Assert.Equal(
        30 + 15 / 2.0, Plan(0, null, Client("a", told: 30) with { NoShowProbability = 0.5 }).ExpectedEnd.Minutes(), 0.6);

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
