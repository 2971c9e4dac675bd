using MathNet.Numerics.Statistics;

namespace AdaptiveScheduling.Tests.Static;

/// <summary>Fixed schedules with several servers, turnover, no-shows and overtime.</summary>
public class RealDayScheduleTests
{
    private const double Promise = 0.005;

    public static TheoryData<int> Seeds => Draw.Seeds(12);

    /// <summary>The optima come from an independent exact solver.</summary>
    [Theory]
    [InlineData(1, 15, 0.5, 0, null, 0, 7.549)]
    [InlineData(2, 20, 0.5, 0, null, 0, 6.145)]
    [InlineData(2, 20, 0.8, 0, null, 0, 4.717)]
    [InlineData(3, 24, 0.5, 0, null, 0, 5.489)]
    [InlineData(1, 15, 0.5, 1, 17.0, 0, 11.003)]
    [InlineData(2, 20, 0.5, 2, 12.0, 0, 8.476)]
    [InlineData(1, 15, 0.5, 0, null, 0.2, 6.693)]
    public void The_reported_and_the_true_cost_are_the_known_optimum(
        int servers, int clients, double idleWeight, double overtimeWeight, double? closesAt, double noShows, double optimum)
    {
        var conditions = new Conditions
        {
            ServerCount = servers,
            OvertimeWeight = overtimeWeight,
            ClosesAt = closesAt,
            NoShowProbability = noShows,
        };

        var best = StaticScheduler.OptimizeUnder(Days.Of(1, clients, idleWeight), conditions);

        Assert.Equal(optimum, best.ExpectedCost, Promise * optimum);
        Assert.Equal(optimum, new ExponentialChain(best.AppointmentTimes, conditions).Cost(idleWeight), 0.001 * optimum);
    }

    [Theory]
    [InlineData(1, 0.3, 0)]
    [InlineData(1, 0.3, 5)]
    [InlineData(1, 0.3, 14)]
    [InlineData(2, 0.3, 3)]
    [InlineData(5, 0, 4)]
    [InlineData(20, 0.1, 3)]
    public void A_given_schedule_is_priced_as_the_Markov_chain_prices_it(int servers, double noShows, double closesAt)
    {
        var conditions = new Conditions { ServerCount = servers, NoShowProbability = noShows, ClosesAt = closesAt };
        double[] times = [.. Enumerable.Range(0, 10 + 2 * servers).Select(client => 0.5 + 0.7 * client / servers)];

        var priced = StaticScheduler.OptimizeUnder(Days.Of(1, times.Length, 0.5), conditions, new() { FixedTimes = times });

        var chain = new ExponentialChain(times, conditions);
        Assert.Equal(times, priced.AppointmentTimes);
        Assert.Equal(chain.Idle, priced.ExpectedIdle, Promise * chain.Idle);
        Assert.Equal(chain.Waiting, priced.ExpectedWaiting, Promise * chain.Cost(0.5));
        Assert.Equal(chain.Overtime, priced.ExpectedOvertime!.Value, Promise * chain.Overtime);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void From_a_state_under_way_the_figures_are_the_simulated_ones(int seed)
    {
        var random = new Random(seed);
        var conditions = RandomConditions(random, servers: 1 + seed % 3);
        var day = Problem.Mixed(
            [.. Enumerable.Range(0, 8).Select(_ => random.Service(random.Between(10, 40), 1.5)), .. random.MixedDay().Clients],
            random.Between(0.2, 0.8));
        var start = new StartingPoint { InSystem = 3, FixedTimes = [10, 25], NotBefore = 50 };
        start = seed % 2 == 0 ? start : start with { InSystem = 1, Elapsed = random.Between(0, day.Clients[0].Mean) };

        var best = StaticScheduler.OptimizeUnder(day, conditions, start);

        Assert.Equal([10, 25], best.AppointmentTimes[..2]);
        Assert.All(best.AppointmentTimes[2..], time => Assert.True(time >= 50));
        double[] computed = [.. best.ExpectedWaits, best.ExpectedIdle, best.ExpectedOvertime!.Value];
        double[][] played = [.. Enumerable.Range(0, 20_000).Select(_ => Play(day, conditions, start, best, random))];
        Assert.All(computed, (value, index) =>
        {
            var (mean, deviation) = played.Select(figures => figures[index]).MeanStandardDeviation();
            Assert.Equal(mean, value, 5 * deviation / Math.Sqrt(played.Length) + 5e-3);
        });
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void One_servers_gradient_matches_finite_differences(int seed)
    {
        var day = RandomDay(new(seed), servers: 1);

        AssertGradient(day, new LindleyRecursion(day, default).CostAndGradient, change: 1e-4, tolerance: 2e-4);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Several_servers_gradient_matches_finite_differences(int seed)
    {
        var day = RandomDay(new(seed), servers: 2 + seed % 3);
        var visits = new SampledVisits(day, default);
        var (recursion, round) = (new PooledRecursion(day, visits), visits.NextRound());

        // A sampled cost has a corner for each day, and is summed in single precision.
        AssertGradient(day, (gaps, slopes) => day.Cost(recursion.Play(gaps, round, slopes)), change: 0.02, tolerance: 5e-3);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Moving_the_rest_of_the_day_from_any_appointment_saves_nothing(int seed)
    {
        var random = new Random(seed);
        var (day, conditions) = (random.MixedDay(), RandomConditions(random, servers: 1 + seed % 3));
        var times = StaticScheduler.OptimizeUnder(day, conditions).AppointmentTimes;
        double CostOf(double[] given) =>
            StaticScheduler.OptimizeUnder(day, conditions, new() { FixedTimes = given }).ExpectedCost;

        var (client, least) = (random.Next(1, day.ClientCount), CostOf(times));
        Assert.All([-0.2 * (times[client] - times[client - 1]), 0.2 * day.Clients[client - 1].Mean], shift =>
            Assert.True(CostOf([.. times.Select((time, index) => index >= client ? time + shift : time)]) >= 0.998 * least));
    }

    [Fact]
    public void A_turnover_only_lengthens_each_of_one_servers_gaps()
    {
        var day = Days.Of(0.5, 8, 0.5, mean: 15);

        var (without, with) = (StaticScheduler.Optimize(day), StaticScheduler.OptimizeUnder(day, new() { Turnover = 5 }));

        Assert.Equal(without.ExpectedCost, with.ExpectedCost, 0.0005 * without.ExpectedCost);
        Assert.All(with.AppointmentTimes, (time, client) =>
            Assert.Equal(without.AppointmentTimes[client] + 5 * client, time, 0.1));
    }

    /// <summary>
    /// Visits of 10 ± 1 and a turnover of 5. The first two clients keep both servers until 15, so the third waits from 0 until
    /// the earlier is free: 15 − 1/√π. At 100 both are idle, after 3 × 15 of work. The last visit ends at 110.
    /// </summary>
    [Fact]
    public void A_day_of_two_servers_worked_out_on_paper()
    {
        var conditions = new Conditions { ServerCount = 2, Turnover = 5, ClosesAt = 90, OvertimeWeight = 2 };

        var priced = StaticScheduler.OptimizeUnder(Days.Of(0.01, 4, 0.5, 10), conditions, new() { FixedTimes = [0, 0, 0, 100] });

        var wait = 15 - 1 / Math.Sqrt(Math.PI);
        Assert.Equal([0, 0, wait, 0], priced.ExpectedWaits, (first, second) => Math.Abs(first - second) < 0.01);
        Assert.Equal(2 * 100 - 3 * 15, priced.ExpectedIdle, 0.01);
        Assert.Equal(20, priced.ExpectedOvertime!.Value, 0.01);
        Assert.Equal(0.5 * 155 + 0.5 * wait + 2 * 20, priced.ExpectedCost, 0.01);
    }

    [Fact]
    public void With_a_server_each_everyone_comes_at_once_and_the_longest_visit_ends_the_day()
    {
        var best = StaticScheduler.OptimizeUnder(Days.Of(1, 3, 0.5), new() { ServerCount = 20, ClosesAt = 0 });

        Assert.Equal([0, 0, 0], best.AppointmentTimes);
        Assert.Equal(0, best.ExpectedCost);
        Assert.Equal(1 + 1.0 / 2 + 1.0 / 3, best.ExpectedOvertime!.Value, 0.01);
    }

    [Fact]
    public void The_same_day_gets_the_same_schedule()
    {
        StaticSchedule Solve() => StaticScheduler.OptimizeUnder(Days.Of(0.3, 12, 0.5), new() { ServerCount = 3 });

        Assert.Equivalent(Solve(), Solve(), strict: true);
    }

    [Theory]
    [InlineData(SchedulingPolicy.EqualSlots, new double[] { 0, 0, 12, 12, 24, 24 })]
    [InlineData(SchedulingPolicy.BaileyWelch, new double[] { 0, 0, 0, 12, 12, 24 })]
    public void Slots_hold_a_visit_and_its_turnover_for_each_server(SchedulingPolicy policy, double[] times) =>
        Assert.Equal(times, FixedTimes.Of(Days.Of(1, 6, 0.5, 10), policy, new() { ServerCount = 2, Turnover = 2 }, new()));

    [Fact]
    public void What_has_no_meaning_is_refused()
    {
        var day = Days.Of(1, 5, 0.5);

        Assert.Throws<ArgumentException>(() => StaticScheduler.OptimizeUnder(day, new() { DelayWeight = 0.1 }));
        Assert.Throws<ArgumentException>(() => StaticScheduler.OptimizeUnder(day, new() { OvertimeWeight = 1 }));
        Assert.Throws<ArgumentOutOfRangeException>(
            () => StaticScheduler.OptimizeUnder(day, new() { ServerCount = 2 }, new() { InSystem = 2, Elapsed = 1 }));
    }

    [Fact]
    public void Too_much_work_is_refused_before_any_is_done()
    {
        var budget = new WorkBudget(1e9);

        Assert.Throws<WorkLimitException>(
            () => StaticScheduler.OptimizeUnder(Days.Of(1, 1000, 0.5), new() { ServerCount = 20 }, budget: budget));
        Assert.Equal(0, budget.Spent);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void A_turnover_that_dwarfs_the_visits_is_refused_by_name(int servers)
    {
        var refusal = Assert.Throws<WorkLimitException>(
            () => StaticScheduler.OptimizeUnder(Days.Of(1, 5, 0.5), new() { ServerCount = servers, Turnover = 1e9 }));

        Assert.Contains("turnover", refusal.Message);
    }

    private static Conditions RandomConditions(Random random, int servers) => new()
    {
        ServerCount = servers,
        Turnover = random.Between(0, 8),
        NoShowProbability = random.Between(0, 0.4),
        OvertimeWeight = random.Between(0, 3),
        ClosesAt = random.Between(0, 350.0 / servers),
    };

    private static FixedDay RandomDay(Random random, int servers)
    {
        var problem = random.MixedDay();
        return new([.. problem.Clients], problem.IdleWeight, RandomConditions(random, servers), Present: random.Next(2));
    }

    private static void AssertGradient(FixedDay day, Func<double[], double[], double> cost, double change, double tolerance)
    {
        var random = new Random(0);
        double[] gaps = [.. day.Visits[..^1].Select(visit => visit.Mean * random.Between(0.5, 1.8) / day.Conditions.ServerCount)];
        var gradient = new double[gaps.Length];
        double CostWith(int index, double shift) =>
            cost([.. gaps.Select((gap, other) => other == index ? gap + shift : gap)], new double[gaps.Length]);

        cost(gaps, gradient);

        Assert.All(gradient, (slope, index) =>
            Assert.Equal((CostWith(index, change) - CostWith(index, -change)) / (2 * change), slope, tolerance));
    }

    /// <summary>One day by the definitions alone: each client's wait, then idle time and overtime.</summary>
    private static double[] Play(Problem day, Conditions conditions, StartingPoint start, StaticSchedule schedule, Random random)
    {
        double[] times = [.. new double[start.InSystem], .. schedule.AppointmentTimes];
        double[] waits = new double[times.Length], freeAt = new double[conditions.ServerCount];
        double idle = 0, lastStart = 0, lastFinish = 0;
        for (var client = 0; client < times.Length; client++)
        {
            if (client >= start.InSystem && random.NextDouble() < conditions.NoShowProbability)
            {
                continue;
            }

            var server = Array.IndexOf(freeAt, freeAt.Min());
            lastStart = Math.Max(freeAt[server], times[client]);
            waits[client] = lastStart - times[client];
            idle += lastStart - freeAt[server];
            var finish = lastStart + DrawRest(day.Clients[client], client == 0 ? start.Elapsed : 0, random);
            (freeAt[server], lastFinish) = (finish + conditions.Turnover, Math.Max(lastFinish, finish));
        }

        idle += freeAt.Sum(free => Math.Max(0, Math.Max(times[^1], lastStart) - free));
        return [.. waits, idle, Math.Max(0, lastFinish - conditions.ClosesAt!.Value)];
    }

    private static double DrawRest(ServiceTime visit, double elapsed, Random random)
    {
        var rest = visit.Draw(random) - elapsed;
        return rest >= 0 ? rest : DrawRest(visit, elapsed, random);
    }
}
