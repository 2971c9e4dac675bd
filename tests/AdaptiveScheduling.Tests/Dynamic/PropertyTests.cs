namespace AdaptiveScheduling.Tests.Dynamic;

public class PropertyTests
{
    public static TheoryData<int> Seeds => Draw.Seeds(25);

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Answers_scale_with_the_mean(int seed)
    {
        var random = new Random(seed);
        var (shape, mean, idleWeight) = (random.Service(1), random.LogBetween(1e-5, 1e8), random.Between(0.05, 0.95));
        var state = random.State(12);
        var scaled = Problem.Identical(ServiceTime.FromMoments(mean, shape.Scv, shape.Family!.Value), 12, idleWeight);

        var atOne = DynamicScheduler.NextAppointment(Problem.Identical(shape, 12, idleWeight), state);
        var atMean = scaled.Decide(state.ClientIndex, state.InSystem, state.Elapsed * mean);

        Assert.Equal(atOne.InterarrivalTime!.Value, atMean.InterarrivalTime!.Value / mean, 1e-6);
        Assert.Equal(atOne.ExpectedCost, atMean.ExpectedCost / mean, 1e-6);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void The_gap_rises_with_the_queue_and_falls_with_the_idle_weight(int seed)
    {
        var random = new Random(seed);
        var (service, idleWeight, elapsed) = (random.Service(1), random.Between(0.02, 0.9), random.Between(0, 3));

        var gaps = DynamicScheduler.Policy(Problem.Identical(service, 10, idleWeight), elapsed).InterarrivalTimes;
        var tighter = DynamicScheduler.Policy(Problem.Identical(service, 10, idleWeight + 0.05), elapsed).InterarrivalTimes;

        Assert.All(gaps.SelectMany(row => row.Zip(row.Skip(1))), pair => Assert.True(pair.First < pair.Second));
        Assert.All(gaps.SelectMany(row => row).Zip(tighter.SelectMany(row => row)), pair =>
            Assert.True(pair.First > pair.Second));
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Exponential_services_forget_their_age(int seed)
    {
        var random = new Random(seed);
        var (day, state) = (Days.Of(1, 15, random.Between(0.02, 0.98)), random.State(15));

        Figures.AssertPromise(
            day.Decide(state.ClientIndex, state.InSystem),
            day.Decide(state.ClientIndex, state.InSystem, random.LogBetween(0.01, 1e5)));
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void The_triangle_holds_the_single_decisions(int seed)
    {
        var random = new Random(seed);
        var day = random.MixedDay();
        var state = random.State(day.ClientCount, mean: 10);
        var (i, k) = (state.ClientIndex - 1, state.InSystem - 1);

        var policy = DynamicScheduler.Policy(day, state.Elapsed);

        Figures.AssertPromise(
            DynamicScheduler.NextAppointment(day, state),
            new(policy.InterarrivalTimes[i][k], policy.ExpectedCosts[i][k]),
            day.Clients.Average(client => client.Mean));
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void The_stationary_policy_is_the_middle_of_a_long_day(int seed)
    {
        var random = new Random(seed);
        var (service, idleWeight, state) = (random.Service(1), random.Between(0.1, 0.9), random.State(10));
        var day = Problem.Identical(service, 300, idleWeight);

        var policy = DynamicScheduler.Stationary(service, idleWeight, state.Elapsed, maxInSystem: 6);

        Assert.Equal(
            day.Gap(state.ClientIndex, state.InSystem, state.Elapsed), policy.InterarrivalTimes[state.InSystem - 1], 0.002);
        Assert.Equal(
            (day.DynamicCost() - day.Decide(101, 1).ExpectedCost) / 100, policy.CostPerClient, 0.0005 * policy.CostPerClient);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_three_times_finer_grid_moves_no_answer_past_the_promise(int seed)
    {
        var random = new Random(seed);
        var day = Problem.Identical(random.Service(1, maxScv: 10), 8, random.Between(0.01, 0.99));
        var state = random.State(8);

        Figures.AssertPromise(
            DynamicScheduler.Solve(day, state, new(), refinement: 3), DynamicScheduler.NextAppointment(day, state));
    }
}
