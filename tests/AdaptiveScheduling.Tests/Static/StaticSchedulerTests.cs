using MathNet.Numerics.Statistics;

namespace AdaptiveScheduling.Tests.Static;

public class StaticSchedulerTests
{
    public static TheoryData<int> Seeds => Draw.Seeds(15);

    [Theory]
    [MemberData(nameof(Seeds))]
    public void The_gradient_matches_finite_differences(int seed)
    {
        var random = new Random(seed);
        var day = random.MixedDay();
        var recursion = new LindleyRecursion(new([.. day.Clients], day.IdleWeight, Conditions.Ideal), default);
        double[] gaps = [.. day.Clients[..^1].Select(client => client.Mean * random.Between(0.5, 1.8))];
        double[] gradient = new double[gaps.Length], unused = new double[gaps.Length];
        double CostWith(int index, double change) =>
            recursion.CostAndGradient([.. gaps.Select((gap, other) => other == index ? gap + change : gap)], unused);

        recursion.CostAndGradient(gaps, gradient);

        Assert.All(gradient, (slope, index) =>
            Assert.Equal((CostWith(index, 1e-4) - CostWith(index, -1e-4)) / 2e-4, slope, 1e-4));
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void From_a_state_under_way_the_waits_are_the_simulated_ones(int seed)
    {
        var random = new Random(seed);
        var day = Problem.Mixed(
            Enumerable.Range(0, 7).Select(_ => random.Service(random.Between(10, 40), 1.5)), random.Between(0.2, 0.8));
        var start = new StartingPoint
        {
            InSystem = 2,
            Elapsed = random.Between(0, day.Clients[0].Mean),
            FixedTimes = [20, 45],
            NotBefore = 90,
        };

        var schedule = StaticScheduler.Optimize(day, start);

        Assert.Equal([20, 45], schedule.AppointmentTimes[..2]);
        Assert.All(schedule.AppointmentTimes[2..], time => Assert.True(time >= 90));
        double[] arrivals = [0, 0, .. schedule.AppointmentTimes];
        RunningStatistics[] waits = [.. arrivals.Select(_ => new RunningStatistics())];
        var idle = new RunningStatistics();
        for (var run = 0; run < 30_000; run++)
        {
            double free, idleToday = 0;
            while ((free = day.Clients[0].Draw(random) - start.Elapsed) < 0)
            {
            }

            for (var client = 1; client < arrivals.Length; client++)
            {
                waits[client].Push(Math.Max(0, free - arrivals[client]));
                idleToday += Math.Max(0, arrivals[client] - free);
                free = Math.Max(free, arrivals[client]) + day.Clients[client].Draw(random);
            }

            idle.Push(idleToday);
        }

        foreach (var (computed, sampled) in schedule.ExpectedWaits.Zip(waits).Skip(1).Append((schedule.ExpectedIdle, idle)))
        {
            Assert.Equal(computed, sampled.Mean, 4.5 * sampled.StandardDeviation / Math.Sqrt(sampled.Count) + 1e-3);
        }
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Moving_any_appointment_costs_more(int seed)
    {
        var day = new Random(seed).MixedDay();
        var best = StaticScheduler.Optimize(day);

        Assert.Equal(0, best.AppointmentTimes[0]);
        for (var client = 1; client < day.ClientCount; client++)
        {
            var gap = best.AppointmentTimes[client] - best.AppointmentTimes[client - 1];
            Assert.All([-0.05 * gap, 0.05 * day.Clients[client - 1].Mean], shift =>
            {
                double[] moved = [.. best.AppointmentTimes.Select((time, index) => index >= client ? time + shift : time)];
                Assert.True(StaticScheduler.Evaluate(day, moved).ExpectedCost >= best.ExpectedCost * (1 - 1e-6));
            });
        }
    }

    [Fact]
    public void Two_exponential_clients_have_a_closed_form()
    {
        var schedule = StaticScheduler.Optimize(Days.Of(1, 2, 0.2, mean: 10));

        Assert.Equal(10 * Math.Log(5), schedule.AppointmentTimes[1], 0.02);
        Assert.Equal(2 * Math.Log(5), schedule.ExpectedCost, 0.0005 * schedule.ExpectedCost);
    }

    [Fact]
    public void The_last_service_does_not_matter_however_long()
    {
        var day = Days.Of(0.3, 5, 0.5, mean: 1e-6);

        var schedule = StaticScheduler.Optimize(Problem.Mixed([.. day.Clients[..4], ServiceTime.FromMoments(1e9, 1)], 0.5));

        Assert.Equal(StaticScheduler.Optimize(day).AppointmentTimes, schedule.AppointmentTimes);
    }

    [Fact]
    public void With_everyone_present_only_their_waits_are_left()
    {
        var schedule = StaticScheduler.Optimize(Days.Of(1, 3, 0.5, mean: 10), new() { InSystem = 3, Elapsed = 4 });

        Assert.Empty(schedule.AppointmentTimes);
        Assert.Equal([0, 10, 20], schedule.ExpectedWaits, (a, b) => Math.Abs(a - b) < 1e-3);
    }

    [Fact]
    public void Five_minute_and_four_hour_jobs_keep_their_accuracy()
    {
        var day = Problem.Mixed(new double[] { 5, 240, 5, 5, 240, 5, 5 }.Select(mean => ServiceTime.FromMoments(mean, 0.3)), 0.5);

        var cost = StaticScheduler.Optimize(day).ExpectedCost;

        Assert.Equal(StaticScheduler.Solve(day, new(), Conditions.Ideal, new(), refinement: 3).ExpectedCost, cost, 0.0005 * cost);
        Figures.AssertAgrees(cost, Simulator.Run(day, new(SchedulingPolicy.Static, 100_000, 1)).Cost);
    }
}
