using AdaptiveScheduling.Benchmarks.Studies;

namespace AdaptiveScheduling.Tests.Studies;

/// <summary>The benchmarks' exact optimum of calling ahead, which the manual holds the rule against.</summary>
public class OptimumTests
{
    /// <summary>One row of each kind. The optima come from an independent solver, which also extrapolated its step.</summary>
    [Theory]
    [InlineData(1, 15, 0.8, 2, 0, null, 0, 4.638)]
    [InlineData(2, 20, 0.5, 1, 0, null, 0, 4.454)]
    [InlineData(1, 15, 0.5, 1, 0, null, 0.1, 11.23)]
    [InlineData(1, 15, 0.5, 1, 1, 17.0, 0, 7.22)]
    public void The_cost_is_the_known_optimum(
        int servers, int clients, double idleWeight, double notice, double overtime, double? closesAt, double delay, double known)
    {
        var conditions =
            new Conditions { ServerCount = servers, OvertimeWeight = overtime, ClosesAt = closesAt, DelayWeight = delay };

        Assert.Equal(known, Optimum.Cost(clients, idleWeight, notice, conditions), 0.002 * known);
    }

    /// <summary>
    /// The second of two clients is best due at the median, ln 2, which costs ln 2 / 2. A notice of 1 is longer than that,
    /// so nothing can be learnt first.
    /// </summary>
    [Fact]
    public void Two_clients_with_a_long_notice_cost_what_a_fixed_schedule_does() =>
        Assert.Equal(Math.Log(2) / 2, Optimum.Cost(clients: 2, idleWeight: 0.5, notice: 1, new()), 0.002);
}
