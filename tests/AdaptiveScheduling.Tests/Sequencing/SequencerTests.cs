using AdaptiveScheduling.Sequencing;

namespace AdaptiveScheduling.Tests.Sequencing;

public class SequencerTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void A_proven_order_is_the_best_of_all(int seed)
    {
        var random = new Random(seed);
        var day = Problem.Mixed(Enumerable.Range(0, 5).Select(_ => random.Service(random.Between(10, 40), 1.5)), 0.6);

        var best = Sequencer.BestOrder(day);

        var least = Orders([0, 1, 2, 3, 4]).Min(order => CostOf(day, order));
        Assert.True(best.ProvenOptimal);
        Assert.Equal(least, CostOf(day, best.Order), 0.0005 * least);
        Assert.Equal(least, best.ExpectedCost, 0.0005 * least);
        Assert.Equal(day.DynamicCost(), best.GivenOrderCost, 0.0005 * least);
    }

    [Fact]
    public void A_long_list_is_no_worse_than_smallest_variance_first_and_stays_within_the_budget()
    {
        var random = new Random(4);
        var day = Problem.Mixed(Enumerable.Range(0, 14).Select(_ => random.Service(random.Between(10, 40), 1.5)), 0.7);
        var budget = new WorkBudget(limit: 8e8);

        var best = Sequencer.BestOrder(day, budget);

        Assert.False(best.ProvenOptimal);
        Assert.Equal(Enumerable.Range(0, 14), best.Order.Order());
        Assert.True(best.ExpectedCost < best.GivenOrderCost);
        Assert.True(
            CostOf(day, best.Order)
                < CostOf(day, Enumerable.Range(0, 14).OrderBy(client => day.Clients[client].StandardDeviation)));
    }

    [Fact]
    public void Exponential_clients_go_shortest_first() => Assert.Equal(
        [1, 3, 0, 2],
        Sequencer
            .BestOrder(Problem.Mixed(new double[] { 3, 1, 4, 2 }.Select(mean => ServiceTime.FromMoments(mean, 1)), 0.5))
            .Order);

    [Fact]
    public void Identical_clients_keep_their_order()
    {
        var best = Sequencer.BestOrder(Days.Of(0.5, 50, 0.5));

        Assert.True(best.ProvenOptimal);
        Assert.Equal(Enumerable.Range(0, 50), best.Order);
    }

    private static double CostOf(Problem day, IEnumerable<int> order) =>
        Problem.Mixed(order.Select(client => day.Clients[client]), day.IdleWeight).DynamicCost();

    private static IEnumerable<int[]> Orders(int[] clients) => clients.Length == 1
        ? [clients]
        : clients.SelectMany(first => Orders([.. clients.Except([first])]).Select(rest => (int[])[first, .. rest]));
}
