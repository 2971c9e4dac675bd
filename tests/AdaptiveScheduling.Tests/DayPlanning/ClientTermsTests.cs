using AdaptiveScheduling.DayPlanning;
using static AdaptiveScheduling.Tests.DayPlanning.Clinic;

namespace AdaptiveScheduling.Tests.DayPlanning;

/// <summary>A client's own notice, and the times between which they can come.</summary>
public class ClientTermsTests
{
    [Fact]
    public void A_client_who_lives_far_away_is_told_before_those_ahead_of_them()
    {
        var far = Client("far") with { NoticeMinutes = 55 };

        var plan = DayAt(0, [Client("a", began: 0), Client("b", told: 15), Client("near"), far]).Plan();

        Assert.Equal(["far"], plan.Told());
        Assert.Equal(55, plan.Of("far").Appointment.Minutes());
        Assert.Equal(["b", "near", "far"], plan.Order());
    }

    [Theory]
    [InlineData(null)]
    [InlineData(20.0)]
    public void A_client_who_cannot_come_yet_holds_nobody_up(double? notice)
    {
        var day = DayAt(5, [Client("a", began: 0), Client("later") with { NotBefore = At(120) }, .. Untold(2)]);

        var plan = (day with { NoticeMinutes = notice }).Plan();

        Assert.Equal(["u1", "u2", "later"], plan.Order());
        Assert.Equal(120, plan.Of("later").Appointment.Minutes());
    }

    [Fact]
    public void Without_a_notice_for_the_day_the_wait_for_a_far_client_is_flagged()
    {
        var day = DayAt(5, [Client("a", began: 0), Client("far") with { NoticeMinutes = 45 }, Client("c")]);

        Assert.Equal(["far"], (day with { NoticeMinutes = null }).Plan().Flagged(AssumptionCode.AwaitingPromise));
    }

    [Fact]
    public void A_client_who_must_leave_is_called_out_of_turn()
    {
        var plan = DayAt(5, [Client("a", began: 0), .. Untold(6), Client("pressed") with { NotAfter = At(60) }]).Plan();

        Assert.InRange(plan.Of("pressed").ExpectedStart(), 25, 60);
        Assert.Empty(plan.Flagged(AssumptionCode.NotAfterMissed));
    }

    [Theory]
    [InlineData(15, 0)]
    [InlineData(45, 4)]
    public void A_latest_time_that_cannot_be_met_is_flagged(double notAfter, int waiting)
    {
        var queue = Enumerable.Range(0, waiting).Select(number => Client($"w{number}", came: 1));

        var plan = DayAt(5, [Client("a", began: 0), .. queue, Client("pressed") with { NotAfter = At(notAfter) }]).Plan();

        Assert.Equal(["pressed"], plan.Flagged(AssumptionCode.NotAfterMissed));
        Assert.True(plan.Of("pressed").Appointment >= At(25));
    }

    [Fact]
    public void A_promised_client_who_says_that_they_are_late_is_expected_then()
    {
        var plan = DayAt(30, [Client("b", told: 15) with { NotBefore = At(40) }]).Plan();

        Assert.Equal(40, plan.Of("b").ExpectedStart());
        Assert.Empty(plan.Assumptions);
    }
}
