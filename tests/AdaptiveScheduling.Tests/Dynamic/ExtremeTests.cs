using MathNet.Numerics.Distributions;

namespace AdaptiveScheduling.Tests.Dynamic;

public class ExtremeTests
{
    [Fact]
    public void One_client_costs_nothing()
    {
        Assert.Equal(new Decision(null, 0), Days.Of(0.5, 1, 0.5).Decide(1, 1));
        Assert.Empty(DynamicScheduler.Policy(Days.Of(0.5, 1, 0.5)).InterarrivalTimes);
    }

    [Fact]
    public void The_last_client_has_only_their_own_wait()
    {
        // An Erlang-2 of mean 1 has (1 + u) / (1 + 2u) left at age u.
        Figures.AssertPromise(new(null, 0.7 * (2 + 2.0 / 3)), Days.Of(0.5, 9, 0.3).Decide(9, 4, elapsed: 1));
    }

    [Theory]
    [InlineData(0.01, 1)]
    [InlineData(0.5, 60)]
    [InlineData(0.99, 60)]
    [InlineData(0.3, 999)]
    public void The_last_gap_is_the_newsvendors_quantile_of_the_queue(double idleWeight, int inSystem)
    {
        // At an SCV of exactly 1/3 a service is an Erlang-3, and so a queue is an Erlang too.
        var gap = Days.Of(1.0 / 3, inSystem + 1, idleWeight).Gap(inSystem, inSystem);

        Assert.Equal(Gamma.InvCDF(3 * inSystem, 3, 1 - idleWeight), gap, 0.002);
    }

    [Theory]
    [InlineData(ServiceTimeFamily.PhaseType, 10, 0.5, 3)]
    [InlineData(ServiceTimeFamily.PhaseType, 0.01, 0.99, 1.1)]
    [InlineData(ServiceTimeFamily.Lognormal, 10, 0.01, 0)]
    [InlineData(ServiceTimeFamily.Lognormal, 0.7, 0.99, 0)]
    [InlineData(ServiceTimeFamily.Lognormal, 1, 0.5, 50)]
    [InlineData(ServiceTimeFamily.Gamma, 10, 0.99, 0)]
    [InlineData(ServiceTimeFamily.Gamma, 10, 0.5, 0.001)]
    [InlineData(ServiceTimeFamily.Weibull, 10, 0.9, 0)]
    [InlineData(ServiceTimeFamily.Weibull, 0.01, 0.1, 1.3)]
    public void Two_clients_solve_the_newsvendor_problem(ServiceTimeFamily family, double scv, double idleWeight, double elapsed)
    {
        var service = ServiceTime.FromMoments(1, scv, family);
        var gap = service.After(elapsed).Quantile(1 - idleWeight);
        var waiting = idleWeight * service.MeanResidual(elapsed + gap);
        var cost = idleWeight * (gap - service.MeanResidual(elapsed)) + waiting;

        Figures.AssertPromise(new(gap, cost), Problem.Identical(service, 2, idleWeight).Decide(1, 1, elapsed));
    }

    [Theory]
    [InlineData(1.0 / 3, 1e-13)]
    [InlineData(1.0 / 3, -1e-13)]
    [InlineData(0.1, 1e-15)]
    [InlineData(1, 1e-12)]
    [InlineData(1, -1e-12)]
    public void Nothing_jumps_at_a_corner_of_the_fit(double scv, double nudge) =>
        Figures.AssertPromise(Days.Of(scv, 15, 0.5).Decide(5, 3, 1.5), Days.Of(scv + nudge, 15, 0.5).Decide(5, 3, 1.5));

    [Theory]
    [InlineData(0.5, 0.5)]
    [InlineData(0.25, 0.25)]
    [InlineData(2, 2.3660254037844384)]
    public void After_thousands_of_means_only_the_slowest_phase_is_left(double scv, double phaseMean)
    {
        var service = ServiceTime.FromMoments(1, scv);
        var exponentialFirst = Problem.Mixed([ServiceTime.FromMoments(phaseMean, 1), .. Enumerable.Repeat(service, 9)], 0.5);

        Figures.AssertPromise(exponentialFirst.Decide(3, 3), Days.Of(scv, 10, 0.5).Decide(3, 3, elapsed: 5000));
        Figures.AssertPromise(exponentialFirst.Decide(3, 3), Days.Of(scv, 10, 0.5).Decide(3, 3, elapsed: 1e300));
    }

    [Theory]
    [InlineData(0.3, 0.5)]
    [InlineData(3, 0.9)]
    public void A_thousand_clients_cost_what_they_do_in_simulation(double scv, double idleWeight)
    {
        var day = Days.Of(scv, 1000, idleWeight);

        Figures.AssertAgrees(day.DynamicCost(), Simulator.Run(day, new(SchedulingPolicy.Dynamic, 3000, 1)).Cost);
    }

    [Fact]
    public void A_long_day_after_a_service_under_way_agrees_with_the_same_day_listed()
    {
        // Means that differ in the twelfth digit keep the stages from being taken for repeats.
        var random = new Random(1);
        for (var trial = 0; trial < 40; trial++)
        {
            var (scv, idleWeight, state) = (random.LogBetween(0.1, 3), random.Between(0.05, 0.95), random.State(8));
            var listed = Problem.Mixed(
                Enumerable.Range(0, 30).Select(i => ServiceTime.FromMoments(1 + i * 1e-12, scv)), idleWeight);

            Figures.AssertPromise(
                DynamicScheduler.NextAppointment(listed, state),
                DynamicScheduler.NextAppointment(Days.Of(scv, 30, idleWeight), state));
        }
    }

    [Theory]
    [InlineData(1, 1, 0)]
    [InlineData(2, 2, 100)]
    [InlineData(3, 1, 2)]
    [InlineData(6, 4, 3)]
    public void Five_minute_and_four_hour_jobs_keep_the_accuracy_of_the_short_ones(int clientIndex, int inSystem, double elapsed)
    {
        double[] means = [240, 5, 5, 5, 240, 5, 240, 5];
        var day = Problem.Mixed(means.Select(mean => ServiceTime.FromMoments(mean, 0.3, ServiceTimeFamily.Lognormal)), 0.6);
        var state = new ArrivalState(clientIndex, inSystem, elapsed);
        var longestPresent = means[(clientIndex - inSystem)..clientIndex].Max();

        Figures.AssertPromise(
            DynamicScheduler.Solve(day, state, new(), refinement: 3),
            DynamicScheduler.NextAppointment(day, state),
            longestPresent);
        Figures.AssertAgrees(day.DynamicCost(), Simulator.Run(day, new(SchedulingPolicy.Dynamic, 50_000, clientIndex)).Cost);
    }

    [Fact]
    public void Work_past_the_limit_is_refused_before_it_starts()
    {
        var budget = new WorkBudget(limit: 1e6);

        var refusal = Assert.Throws<WorkLimitException>(() => DynamicScheduler.Policy(Days.Of(2, 500, 0.9), 0, budget));

        Assert.Contains("fewer clients", refusal.Message);
        Assert.Equal(0, budget.Spent);
    }

    [Fact]
    public void A_solve_stops_at_the_next_stage_once_cancelled()
    {
        using var stop = new CancellationTokenSource();
        var (day, budget) = (Days.Of(0.5, 20, 0.9), new WorkBudget(cancellation: stop.Token));
        var grids = new AgeGrids(GridStep.For(day.Clients[0], day.IdleWeight), budget);
        using var stages = DynamicScheduler.From(day.Clients, 1, 0, grids).Stages(budget).GetEnumerator();
        Assert.True(stages.MoveNext());

        stop.Cancel();

        Assert.Throws<OperationCanceledException>(() => stages.MoveNext());
    }

    [Fact]
    public void Bad_arguments_are_named()
    {
        static string? Refused(Func<object> call) => Assert.Throws<ArgumentOutOfRangeException>(call).ParamName;

        Assert.Equal("scv", Refused(() => ServiceTime.FromMoments(1, double.NaN)));
        Assert.Equal("mean", Refused(() => ServiceTime.FromMoments(0, 1)));
        Assert.Equal("idleWeight", Refused(() => Days.Of(1, 5, 1)));
        Assert.Equal("inSystem", Refused(() => new ArrivalState(2, 3)));
        Assert.Equal("elapsed", Refused(() => new ArrivalState(2, 2, double.PositiveInfinity)));
        Assert.Equal("state.ClientIndex", Refused(() => Days.Of(1, 5, 0.5).Decide(6, 1)));
    }
}
