using AdaptiveScheduling.Comparison;

namespace AdaptiveScheduling.Tests.Comparison;

public class PolicyComparisonTests
{
    public static TheoryData<int> Seeds => Draw.Seeds(20);

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Every_policy_costs_what_it_does_in_simulation(int seed)
    {
        var random = new Random(seed);
        var day = random.MixedDay();
        var actual = seed % 4 == 0 ? random.Service(25, maxScv: 1) : null;

        Assert.All(PolicyComparison.Compare(day, actual), result =>
        {
            var simulated = Simulator.Run(day, new(result.Policy, 30_000, seed) { Actual = actual });
            Figures.AssertAgrees(result.ExpectedCost, simulated.Cost);
            Figures.AssertAgrees(result.ExpectedIdle, simulated.Idle);
            Figures.AssertAgrees(result.ExpectedWaiting, simulated.Waiting);
        });
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Dynamic_is_never_costlier_than_fixed_or_myopic_nor_the_best_fixed_than_other_slots(int seed)
    {
        var day = new Random(100 + seed).MixedDay();

        var cost = PolicyComparison.Compare(day).ToDictionary(result => result.Policy, result => result.ExpectedCost);

        // With two clients all three are the same rule, and differ by rounding.
        const double Rounding = 1.0005;
        Assert.Equal(day.DynamicCost(), cost[SchedulingPolicy.Dynamic], 0.0005 * day.DynamicCost());
        Assert.True(
            cost[SchedulingPolicy.Dynamic] <= Rounding * Math.Min(cost[SchedulingPolicy.Static], cost[SchedulingPolicy.Myopic]));
        Assert.True(
            cost[SchedulingPolicy.Static]
                <= Rounding * Math.Min(cost[SchedulingPolicy.EqualSlots], cost[SchedulingPolicy.BaileyWelch]));
    }

    [Theory]
    [InlineData(0.25)]
    [InlineData(1.75)]
    public void Assuming_exponential_services_costs_more_and_more_still_when_fixed(double scv)
    {
        var assumed = PolicyComparison.Compare(Days.Of(1, 15, 0.5), actual: ServiceTime.FromMoments(1, scv));

        Assert.True(Days.Of(scv, 15, 0.5).DynamicCost() < assumed[0].ExpectedCost);
        Assert.True(assumed[0].ExpectedCost < assumed[1].ExpectedCost);
    }

    [Fact]
    public void One_client_costs_nothing_under_any_policy() =>
        Assert.All(PolicyComparison.Compare(Days.Of(0.5, 1, 0.5)), result => Assert.Equal(0, result.ExpectedCost));
}
