namespace AdaptiveScheduling.Tests.DayPlanning;

public class CallAheadTests
{
    /// <summary>The costs to reach are those of the best single level α, found by search and good to ±0.01.</summary>
    [Theory]
    [InlineData(0.5, 0.5, 1, 3.75)]
    [InlineData(0.5, 0.5, 2, 4.60)]
    [InlineData(0.5, 0.5, 4, 5.05)]
    [InlineData(0.25, 0.8, 2, 2.52)]
    public void It_reaches_the_cost_of_the_best_tuned_level(double scv, double idleWeight, double notice, double tuned)
    {
        var cost = Simulator
            .Run(Days.Of(scv, 15, idleWeight), new(SchedulingPolicy.CallAhead, 150_000, 1) { Notice = notice })
            .Cost;

        Assert.True(cost.Mean <= tuned + 2 * cost.StandardError, $"{cost}");
    }

    [Theory]
    [InlineData(0.1, 0.5, ServiceTimeFamily.PhaseType)]
    [InlineData(0.3, 0.9, ServiceTimeFamily.Weibull)]
    [InlineData(0.5, 0.2, ServiceTimeFamily.Gamma)]
    [InlineData(1, 0.7, ServiceTimeFamily.Lognormal)]
    [InlineData(1, 0.98, ServiceTimeFamily.PhaseType)]
    [InlineData(3, 0.1, ServiceTimeFamily.PhaseType)]
    [InlineData(10, 0.95, ServiceTimeFamily.PhaseType)]
    public void It_beats_the_best_fixed_schedule_and_becomes_it_at_a_long_notice(
        double scv, double idleWeight, ServiceTimeFamily family)
    {
        var day = Problem.Identical(ServiceTime.FromMoments(1, scv, family), 15, idleWeight);
        double Cost(SchedulingPolicy policy, double? notice) =>
            Simulator.Run(day, new(policy, 10_000, 1) { Notice = notice }).Cost.Mean;
        var fixedCost = Cost(SchedulingPolicy.Static, null);

        Assert.All([0.5, 2, 4], notice => Assert.True(Cost(SchedulingPolicy.CallAhead, notice) < fixedCost));
        Assert.True(Cost(SchedulingPolicy.CallAhead, 8) < 1.001 * fixedCost);
        Assert.Equal(fixedCost, Cost(SchedulingPolicy.CallAhead, 200), 1e-4 * fixedCost);
    }

    [Fact]
    public void A_day_that_is_taken_in_stretches_still_beats_the_best_fixed_schedule()
    {
        var day = Days.Of(1, 300, 0.9);

        Assert.True(
            Simulator.Run(day, new(SchedulingPolicy.CallAhead, 500, 1) { Notice = 4 }).Cost.Mean
            < 0.9 * Simulator.Run(day, new(SchedulingPolicy.Static, 500, 1)).Cost.Mean);
    }

    [Fact]
    public void With_no_notice_each_client_is_called_as_the_server_comes_free() =>
        Assert.Equal(
            0, Simulator.Run(Days.Of(0.5, 15, 0.5), new(SchedulingPolicy.CallAhead, 100, 1) { Notice = 0 }).Cost.Mean, 1e-9);
}
