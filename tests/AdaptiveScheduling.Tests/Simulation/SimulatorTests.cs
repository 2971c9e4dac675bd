namespace AdaptiveScheduling.Tests.Simulation;

public class SimulatorTests
{
    [Theory]
    [InlineData(SchedulingPolicy.Dynamic)]
    [InlineData(SchedulingPolicy.CallAhead)]
    public void The_seed_decides_the_result_and_the_threads_do_not(SchedulingPolicy policy)
    {
        var (day, options) = (new Random(3).MixedDay(), new SimulationOptions(policy, 3000, 42) { Notice = 30 });

        var alone = Simulator.Run(day, options with { MaxThreads = 1 });

        Assert.Equal(alone, Simulator.Run(day, options with { MaxThreads = 7 }));
        Assert.NotEqual(alone, Simulator.Run(day, options with { Seed = 43 }));
    }

    [Fact]
    public void One_exponential_service_has_its_known_percentiles_and_error()
    {
        var makespan = Simulator.Run(Days.Of(1, 1, 0.5, mean: 10), new(SchedulingPolicy.Static, 250_000, 1)).Makespan;

        Assert.Equal(10, makespan.Mean, 0.08);
        Assert.Equal(0.02, makespan.StandardError, 0.0003);
        Assert.Equal(-10 * Math.Log(0.975), makespan.P025, 0.013);
        Assert.Equal(10 * Math.Log(2), makespan.P50, 0.08);
        Assert.Equal(10 * Math.Log(40), makespan.P975, 0.5);
    }

    [Theory]
    [InlineData(SchedulingPolicy.EqualSlots, 1, 5, 29)]
    [InlineData(SchedulingPolicy.BaileyWelch, 0, 15 + 9, 28)]
    public void A_day_of_fixed_slots_can_be_checked_by_hand(SchedulingPolicy policy, double idle, double waiting, double makespan)
    {
        var outcome = SchedulingRule.Create(Days.Of(0.5, 3, 0.8, mean: 10), policy).Play([15, 4, 9]);

        Assert.Equal((idle, waiting, makespan), (outcome.Idle, outcome.Waiting, outcome.Makespan));
        Assert.Equal(0.8 * idle + 0.2 * waiting, outcome.Cost, 1e-12);
    }

    [Fact]
    public void A_cancelled_simulation_stops() => Assert.ThrowsAny<OperationCanceledException>(() =>
        Simulator.Run(Days.Of(0.5, 15, 0.5), new(SchedulingPolicy.EqualSlots, 1000, 1), new(cancellation: new(canceled: true))));
}
