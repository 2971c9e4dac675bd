using MathNet.Numerics;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace AdaptiveScheduling.Tests.ServiceTimes;

public class ServiceTimeTests
{
    public static TheoryData<ServiceTimeFamily, double> Shapes
    {
        get
        {
            var shapes = new TheoryData<ServiceTimeFamily, double>();
            foreach (var family in Enum.GetValues<ServiceTimeFamily>())
            {
                Array.ForEach([0.01, 0.216, 1.0 / 3, 1, 1.001, 3, 10], scv => shapes.Add(family, scv));
            }

            return shapes;
        }
    }

    [Theory]
    [MemberData(nameof(Shapes))]
    public void The_survival_function_has_the_moments_asked_for(ServiceTimeFamily family, double scv)
    {
        var service = ServiceTime.FromMoments(7, scv, family);

        AssertMoments(service, 7, scv);
        Assert.Equal(Area(service, 7, power: 0) / service.Survival(7), service.MeanResidual(7), 1e-5);
        Assert.Equal(0.2, service.Survival(service.Quantile(0.8)), 1e-7);
    }

    [Theory]
    [MemberData(nameof(Shapes))]
    public void Draws_follow_the_survival_function(ServiceTimeFamily family, double scv)
    {
        var (service, random) = (ServiceTime.FromMoments(7, scv, family), new Random(1));
        double[] draws = [.. Enumerable.Range(0, 20_000).Select(_ => service.Draw(random))];

        Assert.All([0.1, 0.5, 0.95], level =>
        {
            var quantile = service.Quantile(level);
            Assert.Equal(level, draws.Count(draw => draw <= quantile) / 20_000.0, 4 * Math.Sqrt(level * (1 - level) / 20_000));
        });
    }

    [Fact]
    public void Samples_keep_their_mean_their_scv_and_both_humps()
    {
        var random = new Random(1);
        double[] samples =
        [
            .. Enumerable.Range(0, 600).Select(i => i % 3 == 0 ? Normal.Sample(random, 40, 3) : Normal.Sample(random, 10, 1.5)),
        ];

        var service = ServiceTime.FromSamples(samples);

        AssertMoments(service, samples.Mean(), samples.Variance() / Math.Pow(samples.Mean(), 2));
        Assert.Equal(2.0 / 3, Mass(service, 4, 16), 0.02);
        Assert.Equal(0, Mass(service, 18, 29), 0.01);
        Assert.Equal(1.0 / 3, Mass(service, 31, 49), 0.02);

        // Once the short hump has passed, the service must be a long one.
        var day = Problem.Identical(service, 10, 0.5);
        Assert.True(day.Gap(1, 1, elapsed: 18) > 3 * day.Gap(1, 1, elapsed: 9));
    }

    [Fact]
    public void Durations_logged_in_whole_five_minutes_give_the_advice_of_the_true_ones()
    {
        var (truth, random) = (ServiceTime.FromMoments(25, 0.15, ServiceTimeFamily.Gamma), new Random(2));
        var logged = ServiceTime.FromSamples(
            Enumerable.Range(0, 20_000).Select(_ => 5 * Math.Max(1, Math.Round(truth.Draw(random) / 5))));

        Assert.Equal(Mass(logged, 19, 21), Mass(logged, 21.5, 23.5), 0.01);
        Assert.All([0, 19.9, 20.1, 22.5, 40], elapsed => Assert.Equal(
            Problem.Identical(truth, 10, 0.5).Gap(3, 2, elapsed), Problem.Identical(logged, 10, 0.5).Gap(3, 2, elapsed), 0.5));
    }

    [Theory]
    [InlineData(32)]
    [InlineData(100)]
    [InlineData(1e5)]
    public void A_service_that_outlasts_every_sample_still_has_time_to_go(double elapsed)
    {
        var service = ServiceTime.FromSamples([12.5, 31, 18, 9, 22]);

        var gap = Problem.Identical(service, 2, 0.5).Gap(1, 1, elapsed);

        Assert.InRange(service.MeanResidual(elapsed), 0.1 * service.StandardDeviation, service.StandardDeviation);
        Assert.Equal(service.After(elapsed).Quantile(0.5), gap, 0.002 * service.Mean);
    }

    [Theory]
    [InlineData(new double[] { 1, 2 })]
    [InlineData(new double[] { 10, 10, 10, 10, 40 })]
    [InlineData(new[] { 1e-9, 1, 1, 2, 300 })]
    public void Awkward_samples_keep_their_moments(double[] samples) =>
        AssertMoments(ServiceTime.FromSamples(samples), samples.Mean(), samples.Variance() / Math.Pow(samples.Mean(), 2));

    private static double Mass(ServiceTime service, double from, double to) => service.Survival(from) - service.Survival(to);

    private static void AssertMoments(ServiceTime service, double mean, double scv)
    {
        Assert.Equal(1, Area(service, 0, power: 0) / mean, 1e-6);
        Assert.Equal(1, (2 * Area(service, 0, power: 1) / (mean * mean) - 1) / scv, 1e-4);
    }

    /// <summary>∫ xᵖ·S(x) dx, in the logarithm of x so that both a spike at zero and a heavy tail are covered.</summary>
    private static double Area(ServiceTime service, double from, int power) =>
        Enumerable
            .Range(-300, 480)
            .Sum(piece =>
                Integrate.GaussLegendre(
                    y => Math.Exp(y) * Math.Pow(from + Math.Exp(y), power) * service.Survival(from + Math.Exp(y)),
                    piece / 10.0,
                    (piece + 1) / 10.0,
                    8));
}
