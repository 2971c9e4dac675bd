using AdaptiveScheduling.History.Backtesting;
using AdaptiveScheduling.History.Tests.Support;
using AdaptiveScheduling.Import;
using AdaptiveScheduling.ServiceTimes;
using MathNet.Numerics.Distributions;

namespace AdaptiveScheduling.History.Tests.Backtesting;

public class BacktestTests
{
    private static readonly Backtest Even = new(0.5, ServiceTimeFamily.PhaseType, null);

    // The first two days have a mean of 10. The rows are out of order on purpose.
    private const string FourDays = """
        Day,Start,Minutes
        4,9:30,3
        3,9:20,4
        1,9:00,5
        4,9:00,2
        3,9:00,16
        2,9:00,15
        3,9:40,7
        4,9:10,13
        """;

    [Fact]
    public async Task Fixed_slots_give_the_figures_worked_out_by_hand()
    {
        var result = await Run(Even with { IdleWeight = 0.8 }, FourDays);

        // Slots at 0, 10, 20. Day 3 (16, 4, 7) has 6 of waiting; day 4 (2, 13, 3) has 8 idle and 3 of waiting.
        var slots = result.Results.Single(policy => policy.Policy == ReplayPolicy.EqualSlots);
        Assert.Equal((4, 4.5, 26.5), (slots.Idle, slots.Waiting, slots.Makespan));
        Assert.Equal(4.1, slots.Cost, 1e-12);

        // Slots at 0, 0, 10. Day 3 has 16 + 10 of waiting and day 4 has 2 + 5.
        var doubled = result.Results.Single(policy => policy.Policy == ReplayPolicy.BaileyWelch);
        Assert.Equal((0, 16.5), (doubled.Idle, doubled.Waiting));
        Assert.Equal(0.8, doubled.Saving.Mean, 1e-12);
        Assert.Equal((1, 1), (doubled.Saving.DaysBetter, doubled.Saving.DaysWorse));
        Assert.Equal((2, 2, "3", "4"), (result.TrainDays, result.TestDays, result.Test.FirstDay, result.Test.LastDay));
        Assert.Equal(2, result.Warnings.Count(warning => warning.Code is "fewDays" or "fewEarlierVisits"));
    }

    [Fact]
    public async Task The_later_half_plays_no_part_in_the_fit()
    {
        var result = await Run(Even with { Family = ServiceTimeFamily.Gamma }, FourDays + "\n5,9:00,900");

        Assert.Equal((2, 3), (result.TrainDays, result.TestDays));
        Assert.Equal(ServiceTime.FromMoments(10, 0.5, ServiceTimeFamily.Gamma), result.Model.Overall);
        Assert.Equal([10], result.Outliers.Rows);
    }

    [Fact]
    public void The_paired_interval_matches_an_independent_computation()
    {
        // From SciPy 1.10's ttest_rel.
        var saving = Saving.Of([10, 20, 30, 60], [8, 21, 20, 40]);

        Assert.Equal(4.69707356, saving.StandardError!.Value, 1e-8);
        Assert.Equal(-7.198184, saving.Interval!.Low, 1e-6);
        Assert.Equal(22.698184, saving.Interval.High, 1e-6);
        Assert.Equal(100 * 31.0 / 120, saving.Percent!.Value, 1e-12);
    }

    [Fact]
    public void The_interval_of_the_percentage_covers_the_truth_about_95_times_in_100()
    {
        var random = new Random(1);
        var covered = Enumerable.Range(0, 2000).Count(_ =>
        {
            double[] baseline = [.. Gamma.Samples(random, 3, 0.05).Take(150)];
            var interval =
                Saving.Of(baseline, [.. baseline.Select(cost => 0.2 * cost + 36 * random.NextDouble())]).PercentInterval!;
            return interval.Low <= 50 && 50 <= interval.High;
        });

        // Three standard errors of a 95% share over 2,000 trials are 29.
        Assert.InRange(covered, 1871, 1929);
    }

    [Fact]
    public async Task Exponential_days_cost_what_the_paper_computes()
    {
        var random = new Random(1);
        var rows = Enumerable.Range(0, 15 * 8000).Select(visit => $"{visit / 15},{0.001 + Exponential.Sample(random, 0.1)}\n");

        var result = await Run(Even, "Day,Minutes\n" + string.Concat(rows));

        // For 15 clients of mean 1 the dynamic policy costs 6.05 and the best fixed schedule 7.55.
        // A day's cost has a standard deviation under 45 here, so three standard errors over 4,000 days are 2.1.
        Assert.Equal(60.5, result.Results.Single(policy => policy.Policy == ReplayPolicy.Dynamic).Cost, 2.1);
        Assert.Equal(75.5, result.Results.Single(policy => policy.Policy == ReplayPolicy.Static).Cost, 2.1);
    }

    [Fact]
    public async Task Calling_ahead_is_replayed_when_a_notice_is_given()
    {
        var without = await Run(Even, FourDays);
        var with = await Run(Even with { NoticeMinutes = 15 }, FourDays);

        Assert.Equal(without.Results, with.Results.SkipLast(2));
        Assert.Equal([ReplayPolicy.CallAhead, ReplayPolicy.RunningLate], with.Results.TakeLast(2).Select(each => each.Policy));
        Assert.Equal((ReplayPolicy.CallAhead, ReplayPolicy.EqualSlots), (with.Headline.Policy, with.Headline.Baseline));
    }

    [Fact]
    public async Task Each_client_is_planned_with_the_fit_of_their_group()
    {
        var earlier = Enumerable.Range(0, 10).Select(visit => $"1,Short,{4 + visit % 2 * 2}\n1,Long,{25 + visit % 2 * 10}\n");
        var file = $"Day,Type,Minutes\n{string.Concat(earlier)}2,Long,30\n2,Short,5\n2,Unseen,17.5\n2,Long,30\n";

        var grouped = await Run(Even, file, "Type");

        // Every visit of day 2 lasts its own group's mean, or for the unseen group the overall mean.
        var slots = grouped.Results.Single(policy => policy.Policy == ReplayPolicy.EqualSlots);
        Assert.Equal(0, slots.Cost, 1e-9);
        Assert.Null(slots.Saving.Interval);
        Assert.Null(slots.Saving.Percent);
        Assert.Equal(
            [("Long", false), ("Short", false), ("Unseen", true)],
            grouped.Model.Groups.Select(group => (group.Name, group.Pooled)));
        Assert.Contains(grouped.Warnings, each => each.Code == "pooledGroups" && each.Values["groups"].Contains("'Unseen'"));
    }

    [Fact]
    public async Task Too_few_days_and_overlong_days_are_refused()
    {
        var longDay = "Day,Minutes\n1,5\n1,9\n" + string.Concat(Enumerable.Repeat("2,5\n", Limits.MaxIdenticalClients + 1));

        var few = await Assert.ThrowsAsync<LogException>(() => Run(Even, "Day,Minutes\n1,5\n1,9\n"));
        var overlong = await Assert.ThrowsAsync<LogException>(() => Run(Even, longDay));

        Assert.Equal((LogFault.TooFewDays, "dayColumn"), (few.Fault, few.Option));
        Assert.Contains("Day '2' has 1,001 visits", overlong.Message);
    }

    [Fact]
    public async Task The_work_limit_holds()
    {
        var log = await Logs.Read(FourDays, Logs.WithDays);

        var refusal = Assert.Throws<LogException>(() => log.Replay(Even, new WorkBudget(limit: 1)));

        Assert.Equal(LogFault.TooMuchWork, refusal.Fault);
        Assert.Contains("after 0 of its 2 days, at one of 3 visits", refusal.Message);
    }

    [Fact]
    public async Task Beyond_the_work_limit_a_sample_is_replayed_and_its_interval_is_wider()
    {
        var rows = SyntheticLog.Days(new(2026, 1, 5)).Take(240).SelectMany(day => day.Take(5));
        var log =
            await Logs.Read(string.Join('\n', rows.Prepend(SyntheticLog.Header)), Logs.WithDays with { GroupColumn = "Type" });
        var budget = new WorkBudget();
        var whole = log.Replay(Even, budget);

        var sample = log.Replay(Even, new WorkBudget(budget.Spent / 3));

        Assert.Equal((120, 120), (whole.ReplayedDays, sample.TestDays));
        Assert.InRange(sample.ReplayedDays, 10, 60);
        Assert.Contains(sample.Warnings, each => each.Code == "sampledDays" && each.Values["count"] == $"{sample.ReplayedDays}");
        Assert.DoesNotContain(whole.Warnings, warning => warning.Code == "sampledDays");
        var (all, some) = (whole.Results[0].Saving, sample.Results[0].Saving);
        Assert.InRange(all.Mean, some.Interval!.Low, some.Interval.High);
        Assert.True(some.StandardError > all.StandardError);
    }

    [Fact]
    public async Task The_trade_off_gives_up_waiting_for_an_earlier_end_as_the_weight_of_idle_time_rises()
    {
        var backtest = Even with { IdleWeight = 0.6, NoticeMinutes = 15, WithTradeOff = true };

        var result = await Run(backtest, SyntheticLog.Example());

        Assert.Equal([0.2, 0.35, 0.5, 0.6, 0.65, 0.8, 0.9], result.TradeOff.Select(point => point.IdleWeight));
        Assert.Equal(result.TradeOff, result.TradeOff.OrderByDescending(point => point.WaitingSavedPerClient));
        Assert.Equal(result.TradeOff, result.TradeOff.OrderByDescending(point => point.EndsLater));
        Assert.Equal(result.Headline, result.TradeOff[3]);
        Assert.Equal(result.TradeOff[5], (await Run(backtest with { IdleWeight = 0.8 }, SyntheticLog.Example())).Headline);
    }

    private static async Task<BacktestResult> Run(Backtest backtest, string file, string? groupColumn = null) =>
        (await Logs.Read(file, Logs.WithDays with { GroupColumn = groupColumn })).Replay(backtest, new WorkBudget());
}
