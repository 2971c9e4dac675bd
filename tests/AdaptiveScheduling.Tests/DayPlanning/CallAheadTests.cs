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

    /// <summary>The optima are exact, for exponential visits of mean 1.</summary>
    [Theory]
    [InlineData(2, 20, 0.5, 1, 0, null, 0, 4.454, 0.01)]
    [InlineData(2, 20, 0.5, 2, 0, null, 0, 5.401, 0.01)]
    [InlineData(2, 20, 0.8, 1, 0, null, 0, 3.246, 0.01)]
    [InlineData(3, 24, 0.5, 1, 0, null, 0, 4.153, 0.01)]
    [InlineData(1, 15, 0.5, 1, 1, 17.0, 0, 7.22, 0.02)]
    [InlineData(1, 15, 0.2, 1, 1.5, 18.0, 0, 8.19, 0.02)]
    [InlineData(2, 20, 0.5, 1, 2, 12.0, 0, 6.24, 0.02)]
    [InlineData(1, 15, 0.5, 1, 0, null, 0.1, 11.23, 0.02)]
    public void It_comes_close_to_the_best_possible(
        int servers, int clients, double ω, double notice, double γ, double? closesAt, double θ, double best, double margin)
    {
        var conditions = new Conditions { ServerCount = servers, OvertimeWeight = γ, ClosesAt = closesAt, DelayWeight = θ };
        var options = new SimulationOptions(SchedulingPolicy.CallAhead, 50_000, 1) { Notice = notice, Conditions = conditions };

        var cost = Simulator.Run(Days.Of(1, clients, ω), options).Cost;

        Assert.InRange(cost.Mean, best - 3 * cost.StandardError, (1 + margin) * best);
    }

    [Theory]
    [InlineData(2, 0.1, 0.5, ServiceTimeFamily.Gamma)]
    [InlineData(2, 3, 0.2, ServiceTimeFamily.PhaseType)]
    [InlineData(3, 0.3, 0.8, ServiceTimeFamily.Weibull)]
    [InlineData(4, 0.5, 0.2, ServiceTimeFamily.Lognormal)]
    public void With_several_servers_it_beats_the_best_fixed_schedule_and_ties_with_it_at_a_long_notice(
        int servers, double scv, double idleWeight, ServiceTimeFamily family)
    {
        var day = Problem.Identical(ServiceTime.FromMoments(1, scv, family), 8 * servers, idleWeight);
        Estimate Cost(SchedulingPolicy policy, double? notice) =>
            Simulator.Run(day, new(policy, 2000, 1) { Notice = notice, Conditions = new() { ServerCount = servers } }).Cost;
        var best = Cost(SchedulingPolicy.Static, null);

        Assert.All([0.5, 2], notice => Assert.True(Cost(SchedulingPolicy.CallAhead, notice).Mean < best.Mean));
        var tie = best.Mean + best.StandardError / 2;
        Assert.All([4, 30], notice => Assert.True(Cost(SchedulingPolicy.CallAhead, notice).Mean < tie));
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
