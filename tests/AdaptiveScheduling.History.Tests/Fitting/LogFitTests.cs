using AdaptiveScheduling.History.Fitting;
using AdaptiveScheduling.History.Tests.Support;
using AdaptiveScheduling.Import;
using AdaptiveScheduling.ServiceTimes;
using MathNet.Numerics.Distributions;
using Weibull = MathNet.Numerics.Distributions.Weibull;

namespace AdaptiveScheduling.History.Tests.Fitting;

public class LogFitTests
{
    private static readonly double[] Ten = [4, 7.5, 9, 10, 12.5, 13, 15, 18.25, 22, 41];

    // The expected figures for Ten were computed with SciPy 1.10, the jackknife by really leaving each duration out.
    [Fact]
    public async Task Moments_and_their_uncertainty_match_an_independent_computation()
    {
        var fit = await Fit(Ten);

        Assert.Equal(15.225, fit.Mean, 1e-12);
        Assert.Equal(3.30581348, fit.MeanStandardError!.Value, 1e-8);
        Assert.Equal(7.746730, fit.MeanInterval!.Low, 1e-6);
        Assert.Equal(22.703270, fit.MeanInterval.High, 1e-6);
        Assert.Equal(0.47145700, fit.Scv!.Value, 1e-8);
        Assert.Equal(0.40436373, fit.ScvStandardError!.Value, 1e-8);
        Assert.Equal(0.067735, fit.ScvInterval!.Low, 1e-6);
        Assert.Equal(3.281502, fit.ScvInterval.High, 1e-6);
        Assert.Equal(32.45, fit.P95, 1e-12);
        Assert.Equal(0.409, fit.KsThreshold, 1e-3);
    }

    [Theory]
    [InlineData(ServiceTimeFamily.Lognormal, 0.10369250, 34.885688, 4.159)]
    [InlineData(ServiceTimeFamily.Gamma, 0.14794147, 35.451500, 3.705)]
    [InlineData(ServiceTimeFamily.Weibull, 0.16037905, 35.309532, 3.549)]
    public async Task Each_family_matches_an_independent_computation(
        ServiceTimeFamily family, double distance, double p95, double from10To20)
    {
        var fit = await Fit(Ten);

        var familyFit = fit.Families.Single(candidate => candidate.Family == family);
        Assert.Equal(distance, familyFit.KsDistance, 1e-7);
        Assert.Equal(p95, familyFit.P95, 1e-5);
        Assert.Equal([0, 10, 20, 30, 40, 50], fit.Histogram.Edges);
        Assert.Equal([3, 5, 1, 0, 1], fit.Histogram.Counts);
        Assert.Equal(from10To20, familyFit.ExpectedCounts[1], 1e-9);
    }

    [Theory]
    [InlineData(ServiceTimeFamily.Lognormal)]
    [InlineData(ServiceTimeFamily.Weibull)]
    public async Task The_family_that_made_the_log_is_chosen(ServiceTimeFamily family)
    {
        var random = new Random(1);
        var samples =
            family == ServiceTimeFamily.Lognormal ? LogNormal.Samples(random, 2.5, 0.6) : Weibull.Samples(random, 2.5, 15);

        var fit = await Fit(samples.Take(5000));

        Assert.Equal(new FittedServiceTime(fit.Mean, fit.Scv!.Value, family), fit.ServiceTime);
        Assert.Equal([true, false, false, false], fit.Families.Select(candidate => candidate.Plausible));
        Assert.Equal(5000, fit.Histogram.Counts.Sum() + fit.Histogram.Overflow);
        Assert.InRange(fit.Histogram.Overflow, 0, 50);
    }

    [Fact]
    public void The_pruned_distance_equals_the_one_from_every_point()
    {
        var random = new Random(2);
        for (var trial = 0; trial < 200; trial++)
        {
            double[] sorted =
                [.. Gamma.Samples(random, 3, 0.2).Take(1 + trial * 5).Select(x => Math.Round(x, trial % 3)).Order()];
            var everyPoint = sorted
                .Select((x, i) => Math.Max((i + 1.0) / sorted.Length - Cumulative(x), Cumulative(x) - (double)i / sorted.Length))
                .Max();

            Assert.Equal(everyPoint, KolmogorovSmirnov.Distance(sorted, Cumulative), 1e-15);
        }

        static double Cumulative(double x) => Gamma.CDF(3, 0.2, x);
    }

    [Fact]
    public void The_intervals_cover_the_truth_about_95_times_in_100()
    {
        var random = new Random(3);
        var logs = Enumerable.Range(0, 2000).Select(_ => new Moments([.. Gamma.Samples(random, 4, 0.25).Take(200)])).ToList();

        // Three standard errors of a 95% share over 2,000 logs are 29 logs.
        Assert.InRange(logs.Count(log => Covers(log.Mean.Interval!, 16)), 1871, 1929);
        Assert.InRange(logs.Count(log => Covers(log.LogScv()!.Value.Interval!, Math.Log(0.25))), 1871, 1929);

        static bool Covers(Interval interval, double truth) => interval.Low <= truth && truth <= interval.High;
    }

    [Fact]
    public async Task Outliers_are_reported_and_kept()
    {
        var fit = await Fit([.. Ten, 0.05, 9000]);

        Assert.Equal([13, 12], fit.Outliers.Rows);
        Assert.Equal(15.225, fit.Outliers.MeanWithout, 1e-12);
        Assert.Equal((152.25 + 9000.05) / 12, fit.Mean, 1e-9);
        Assert.Equal(1, fit.Histogram.Overflow);
        var kept = fit.WarningDetails.Single(warning => warning.Code == "outliersKept").Values;
        Assert.Equal(("9000", "13"), (kept["minutes"], kept["row"]));
        Assert.Equal(0, (await Fit(Ten)).Outliers.Count);
    }

    [Fact]
    public async Task Groups_are_fitted_apart_and_small_ones_are_flagged()
    {
        var rows = Enumerable.Range(0, 30).Select(row => $"Short,{4 + row % 2 * 2}\n");
        var log = await Logs.Read(
            $"Type,Minutes\nLong,20\n,7\n{string.Concat(rows)}long,40\n", new LogOptions { GroupColumn = "Type" });

        var fit = LogFit.Of(log.Log, CancellationToken.None);

        Assert.Equal(
            [("Short", 30, 5, false), ("Long", 2, 30, true), ("(blank)", 1, 7, true)],
            fit.Groups.Select(group => (group.Name, group.Count, Math.Round(group.Mean, 9), group.TooSmall)));
        Assert.Empty(fit.Groups[0].Warnings);
        Assert.Equal("fewVisits", Assert.Single(fit.Groups[1].WarningDetails).Code);
        Assert.Null(fit.Groups[2].Scv);
        Assert.Equal(fit.Overall.Scv, fit.Groups[2].ServiceTime.Scv);
    }

    [Fact]
    public async Task An_SCV_beyond_the_solver_is_reported_as_measured_and_the_substitute_is_named()
    {
        var fit = await Fit(Enumerable.Repeat(15.0, 40));

        Assert.Equal((0, Limits.MinScv), (fit.Scv, fit.ServiceTime.Scv));
        Assert.Null(fit.ScvInterval);
        Assert.Equal("tooEven", Assert.Single(fit.WarningDetails).Code);
    }

    [Fact]
    public async Task A_likely_slip_in_the_unit_is_pointed_out() =>
        Assert.Contains((await Fit(Ten.Select(minutes => minutes * 60))).WarningDetails, each => each.Code == "unlikelyMedian");

    [Fact]
    public async Task The_example_is_what_its_generator_writes() =>
        Assert.Equal(SyntheticLog.Example(), await new StreamReader(ExampleLog.Open()).ReadToEndAsync());

    [Fact]
    public async Task The_fit_recovers_the_types_behind_a_generated_log()
    {
        var rows = SyntheticLog.Days(new DateTime(2020, 1, 6)).Take(2000).SelectMany(day => day).Prepend(SyntheticLog.Header);
        var log = await Logs.Read(string.Join('\n', rows), new LogOptions { GroupColumn = "Type" });

        var fit = LogFit.Of(log.Log, CancellationToken.None);

        Assert.Equal(SyntheticLog.Types.Select(type => type.Name), fit.Groups.Select(group => group.Name));
        foreach (var (type, group) in SyntheticLog.Types.Zip(fit.Groups))
        {
            Assert.Equal(type.Mean, group.Mean, 3 * group.MeanStandardError!.Value);
            Assert.Equal(type.Scv, group.Scv!.Value, 3 * group.ScvStandardError!.Value);
        }
    }

    private static async Task<GroupFit> Fit(IEnumerable<double> minutes) =>
        LogFit.Of((await Logs.Read($"Minutes\n{string.Join('\n', minutes)}")).Log, CancellationToken.None).Overall;
}
