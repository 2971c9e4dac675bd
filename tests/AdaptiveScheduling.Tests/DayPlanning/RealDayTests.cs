using AdaptiveScheduling.DayPlanning;
using static AdaptiveScheduling.Tests.DayPlanning.Clinic;

namespace AdaptiveScheduling.Tests.DayPlanning;

public class RealDayTests
{
    public static TheoryData<double?> Notices => [null, 30];

    [Theory]
    [MemberData(nameof(Notices))]
    public void An_overrun_of_twenty_minutes_moves_the_forecasts_and_no_promise(double? notice)
    {
        var onTime = Plan(10, notice, [Client("a", began: 0), Client("b", told: 15), Client("c", told: 40), .. Untold(3)]);
        var overrun = Plan(
            35, notice, [Client("a", began: 0), Client("b", told: 15, came: 15), Client("c", told: 40), .. Untold(3)]);

        Assert.Equal([15, 40], new[] { overrun.Of("b").Appointment.Minutes(), overrun.Of("c").Appointment.Minutes() });
        Assert.All(["b", "c", "u1", "u2", "u3"], id =>
            Assert.True(overrun.Of(id).ExpectedStart() > onTime.Of(id).ExpectedStart() + 10));
        Assert.True(overrun.ExpectedEnd > onTime.ExpectedEnd);
    }

    [Theory]
    [MemberData(nameof(Notices))]
    public void Timestamps_outrank_the_order_of_the_list(double? notice)
    {
        DayClient[] clients =
        [
            Client("late", told: 0, came: 19),
            Client("promised", told: 45),
            Client("walk-in", came: 12),
            Client("early", told: 60, came: 16),
            Client("out of turn", told: 30, came: 5, began: 15),
            Client("first", began: 0, ended: 15),
        ];

        var plan = Plan(20, notice, clients);

        Assert.Equal(clients.Select(client => client.Id), plan.Clients.Select(client => client.Id));
        Assert.Equal(
            ["walk-in", "early", "late", "promised"],
            plan.Clients.Where(client => client.Start is not null).OrderBy(Clinic.ExpectedStart).Select(client => client.Id));
        Assert.Equal(plan.Clients.Reverse(), Plan(20, notice, [.. clients.Reverse()]).Clients);
        Assert.Null(plan.Of("walk-in").Appointment);
    }

    [Theory]
    [MemberData(nameof(Notices))]
    public void A_server_that_pauses_while_people_wait_is_taken_to_resume_now(double? notice)
    {
        var plan = Plan(
            40, notice, [Client("a", began: 0, ended: 15), Client("b", came: 10), Client("c", came: 20), .. Untold(2)]);

        Assert.Equal(40, plan.Of("b").ExpectedStart());
        Assert.Equal(30, plan.Of("b").Start!.ExpectedWaitMinutes);
        Assert.Equal(55, plan.Of("c").ExpectedStart(), 0.02);
        Assert.Equal(("b", AssumptionCode.ServerResumes), plan.Assumptions.Select(each => (each.ClientId, each.Code)).Single());
    }

    [Theory]
    [MemberData(nameof(Notices))]
    public void A_client_who_is_half_an_hour_late_is_planned_without(double? notice)
    {
        var plan = Plan(30, notice, [Client("missing", told: 0), .. Untold(3)]);

        Assert.Equal(30 + (notice ?? 0), plan.Of("u1").Appointment.Minutes());
        Assert.Equal(["u1"], plan.Told());
        Assert.Equal(
            (ClientStatus.Promised, Nine, 30),
            (plan.Clients[0].Status, plan.Clients[0].Appointment, plan.Clients[0].ExpectedStart()));
        Assert.Equal(AssumptionCode.NotComing, plan.Assumptions.Single().Code);
        Assert.Contains("30 min late", plan.Assumptions[0].Message);
    }

    [Theory]
    [MemberData(nameof(Notices))]
    public void A_client_within_the_grace_is_still_expected(double? notice)
    {
        var plan = Plan(4, notice / 10, [Client("late", told: 0), .. Untold(3)]);

        Assert.Empty(plan.Told());
        Assert.Equal(4, plan.Of("late").ExpectedStart());
        Assert.Equal(AssumptionCode.ArrivingLate, plan.Assumptions.Single().Code);
        Assert.InRange(plan.AskAgainAt.Minutes(), 4.01, 10.02);
    }

    [Theory]
    [MemberData(nameof(Notices))]
    public void Absent_is_as_if_not_listed_and_can_be_taken_back(double? notice)
    {
        DayClient[] With(params DayClient[] second) => [Client("a", began: 0), .. second, .. Untold(3)];
        var promised = Client("b", told: 15);

        var absent = Plan(5, notice, With(promised with { Absent = true }));
        var back = Plan(5, notice, With(promised with { Absent = false }));

        Assert.Equal(new("b", ClientStatus.Absent, At(15), false, null), absent.Of("b"));
        Assert.Equal(Plan(5, notice, With()).Clients, absent.Clients.Where(client => client.Id != "b"));
        Assert.Equal(ClientStatus.Promised, back.Of("b").Status);
        Assert.True(back.ExpectedEnd > absent.ExpectedEnd);
    }

    [Fact]
    public void A_likely_no_show_brings_the_next_call_and_the_end_forward()
    {
        DayPlan With(double chance) =>
            Plan(0, 15, [Client("a", began: 0), Client("b", told: 15) with { NoShowProbability = chance }, .. Untold(3)]);

        Assert.True(With(0.4).AskAgainAt < With(0).AskAgainAt);
        Assert.True(With(0.4).ExpectedEnd < With(0).ExpectedEnd);
        Assert.True(With(1).ExpectedEnd < With(0.4).ExpectedEnd);
    }

    [Fact]
    public void Without_a_notice_a_likely_no_show_is_booked_earlier()
    {
        // The last client is a newsvendor problem in which waiting counts half as much.
        var plan = Plan(0, null, Client("a", began: 0), Client("b") with { NoShowProbability = 0.5 });

        Assert.Equal(Visit.Quantile(1.0 / 3), plan.Of("b").Appointment.Minutes(), 0.03);
    }

    [Theory]
    [MemberData(nameof(Notices))]
    public void A_missing_arrival_and_a_drifting_clock_are_ordinary(double? notice)
    {
        var exact = Plan(20, notice, [Client("a", came: 0, began: 0, ended: 20), Client("b", came: 15, began: 20), .. Untold(3)]);

        var drifting = Plan(20, notice, [Client("a", ended: 20.1), Client("b", began: 20.1), .. Untold(3)]);

        Assert.Equal(exact.Clients, drifting.Clients);
        Assert.Equal([AssumptionCode.ClockDrift, AssumptionCode.ClockDrift], drifting.Assumptions.Select(each => each.Code));
    }

    [Theory]
    [MemberData(nameof(Notices))]
    public void An_empty_or_finished_day_is_an_answer(double? notice)
    {
        DayPlan With(params DayClient[] clients) =>
            DayPlanner.Plan(new(At(90), 0.5, clients) { NoticeMinutes = notice, ClosesAt = At(60) });

        var (empty, finished) = (With(), With(Client("a", began: 50, ended: 72) with { ServiceTime = null }));

        Assert.Equal(
            (null, null, 0, 0), (empty.AskAgainAt, empty.ExpectedEnd, empty.ExpectedOvertimeMinutes, empty.OvertimeProbability));
        Assert.Equal(
            (null, At(72), 12, 1),
            (finished.AskAgainAt, finished.ExpectedEnd, finished.ExpectedOvertimeMinutes, finished.OvertimeProbability));
    }

    [Fact]
    public void Those_who_come_before_the_opening_wait_for_it()
    {
        var plan = DayPlanner.Plan(
            new(At(-20), 0.5, [Client("a", came: -25), .. Untold(2)]) { OpensAt = Nine, ClosesAt = At(10) });

        Assert.Equal(0, plan.Of("a").ExpectedStart());
        Assert.Equal(Problem.Identical(Visit, 3, 0.5).Gap(1, 1), plan.Of("u1").Appointment.Minutes(), 0.02);
        Assert.Equal(("u1", AssumptionCode.AfterClosing), plan.Assumptions.Select(each => (each.ClientId, each.Code)).Single());
    }
}
