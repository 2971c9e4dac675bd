using AdaptiveScheduling.Comparison;

namespace AdaptiveScheduling.Tests.Dynamic;

public class PaperTests
{
    // Two printed decimals, and the solver's promise.
    private const double Printed = 0.005 + 0.002;

    public static TheoryData<string> Costs => Figures.Rows("costs.csv");

    public static TheoryData<string> States => Figures.Rows("states.csv");

    public static TheoryData<string> Robustness => Figures.Rows("robustness.csv");

    [Fact]
    public void Fifteen_exponential_clients_give_the_papers_triangle()
    {
        double[] early = [0.88, 1.94, 2.99, 4.03, 5.06, 6.09, 7.11, 8.14, 9.16, 10.18, 11.19];
        double[][] printed =
        [
            .. Enumerable.Range(1, 11).Select(count => early[..count]),
            [0.88, 1.94, 2.99, 4.03, 5.06, 6.09, 7.11, 8.13, 9.15, 10.17, 11.19, 12.21],
            [0.86, 1.91, 2.96, 3.99, 5.02, 6.04, 7.07, 8.09, 9.11, 10.12, 11.14, 12.15, 13.17],
            [0.69, 1.68, 2.67, 3.67, 4.67, 5.67, 6.67, 7.67, 8.67, 9.67, 10.67, 11.67, 12.67, 13.67],
        ];

        var gaps = DynamicScheduler.Policy(Days.Of(1, 15, 0.5)).InterarrivalTimes;

        Assert.Equal(printed.Select(row => row.Length), gaps.Select(row => row.Length));
        Assert.Equal(printed.SelectMany(row => row), gaps.SelectMany(row => row), (a, b) => Math.Abs(a - b) <= Printed);
    }

    [Theory]
    [InlineData(0.1, 2.38, 3.98, 5.42, 6.79, 8.11, 9.40)]
    [InlineData(0.2, 1.73, 3.15, 4.45, 5.71, 6.93, 8.12)]
    [InlineData(0.3, 1.36, 2.64, 3.85, 5.02, 6.17, 7.30)]
    [InlineData(0.4, 1.09, 2.26, 3.39, 4.49, 5.58, 6.65)]
    [InlineData(0.5, 0.88, 1.94, 2.99, 4.03, 5.06, 6.09)]
    [InlineData(0.6, 0.70, 1.66, 2.63, 3.60, 4.58, 5.56)]
    [InlineData(0.7, 0.53, 1.39, 2.28, 3.18, 4.10, 5.02)]
    [InlineData(0.8, 0.38, 1.10, 1.90, 2.72, 3.57, 4.43)]
    [InlineData(0.9, 0.22, 0.77, 1.44, 2.15, 2.90, 3.66)]
    public void The_stationary_policy_is_the_papers(double idleWeight, params double[] printed)
    {
        var policy = DynamicScheduler.Stationary(ServiceTime.FromMoments(1, 1), idleWeight, maxInSystem: 6);

        Assert.Equal(printed, policy.InterarrivalTimes, (a, b) => Math.Abs(a - b) <= Printed);
    }

    [Theory]
    [InlineData(12, 0.01)]
    [InlineData(15, 0.5)]
    [InlineData(25, 0.9)]
    [InlineData(12, 0.99)]
    public void Exponential_clients_follow_the_closed_form_recursion(int clientCount, double idleWeight)
    {
        var exact = ExponentialRecursion.Solve(clientCount, idleWeight);

        var policy = DynamicScheduler.Policy(Days.Of(1, clientCount, idleWeight));

        for (var i = 1; i < clientCount; i++)
        {
            for (var k = 1; k <= i; k++)
            {
                // ξ leaves out what the k − 1 earlier clients have yet to wait.
                var (gap, cost) = exact[i - 1][k - 1];
                Figures.AssertPromise(
                    new(gap, cost - (1 - idleWeight) * (k - 1) * (k - 2) / 2),
                    new(policy.InterarrivalTimes[i - 1][k - 1], policy.ExpectedCosts[i - 1][k - 1]));
            }
        }
    }

    [Theory]
    [MemberData(nameof(Costs))]
    public void A_day_costs_the_recomputed_figure(string row)
    {
        var cells = row.Split(',');
        var (count, spread, idleWeight) = ((int)Figures.Number(cells[0]), Figures.Number(cells[2]), Figures.Number(cells[3]));
        var day = Problem.Mixed(
            Enumerable.Range(0, count).Select(client =>
                ServiceTime.FromMoments(1 / (1 - spread / 2 + spread * client / (count - 1)), Figures.Number(cells[1]))),
            idleWeight);

        var cost = cells[4] switch
        {
            "dynamic" => day.DynamicCost(),
            "static" => StaticScheduler.Optimize(day).ExpectedCost,
            _ => PolicyComparison.Compare(day).Single(result => result.Policy == SchedulingPolicy.Myopic).ExpectedCost,
        };

        Figures.AssertCost(Figures.Number(cells[6]), cost);
    }

    [Theory]
    [MemberData(nameof(States))]
    public void A_state_has_the_recomputed_decision(string row)
    {
        var cells = row.Split(',');
        var numbers = Array.ConvertAll(cells[2..], Figures.Number);
        var day = Problem.Identical(Figures.Service(cells[0], cells[1]), (int)numbers[1], numbers[0]);

        Figures.AssertPromise(new(numbers[5], numbers[6]), day.Decide((int)numbers[2], (int)numbers[3], numbers[4]));
    }

    [Theory]
    [MemberData(nameof(Robustness))]
    public void Planning_on_the_wrong_family_costs_the_recomputed_figure(string row)
    {
        var cells = row.Split(',');
        var day = Problem.Identical(Figures.Service(cells[1], cells[0]), 15, 0.5);

        var results = PolicyComparison.Compare(day, actual: Figures.Service(cells[2], cells[0]));

        Figures.AssertCost(Figures.Number(cells[4]), results[0].ExpectedCost);
    }
}
