using AdaptiveScheduling.History.Backtesting;
using AdaptiveScheduling.History.Tests.Support;
using AdaptiveScheduling.Import;
using AdaptiveScheduling.ServiceTimes;

namespace AdaptiveScheduling.History.Tests.Backtesting;

/// <summary>
/// Logs with their own bookings, servers and hours. Each has the same day twice: one to learn from, one to replay.
/// </summary>
public class OwnDaysTests
{
    private static readonly Backtest Even = new(0.5, ServiceTimeFamily.Gamma, null);

    // Five minutes of turnover. The third client is late, the fourth stays away, and a walk-in comes during the first visit.
    private static readonly string Morning = Twice(
        "Booked,Arrived,Start,End,Status",
        "9:00,8:58,9:00,9:22,done",
        "9:20,9:15,9:27,9:37,done",
        ",9:10,9:42,9:48,done",
        "9:40,10:01,10:01,10:13,done",
        "10:20,,,,no-show",
        "10:40,10:40,10:40,10:50,done");

    private static readonly string TwoRooms = Twice(
        "Room,Booked,Start,End", "A,9:00,9:00,9:31", "A,9:10,9:31,9:41", "B,9:00,9:00,9:06", "B,9:20,9:20,9:33");

    [Fact]
    public async Task A_day_that_ran_by_the_model_replays_as_it_ran()
    {
        var result = await Run(Even with { ClosesAt = 10.5 * 60, OvertimeWeight = 2 }, Morning);

        // Waits of 7 and 32. Idle from 9:53 to 10:01 and from 10:18 to 10:40. The end is 20 past closing.
        Assert.Equal(5, result.Model.Turnover);
        Assert.All([ReplayPolicy.AsRun, ReplayPolicy.AsBooked], policy =>
        {
            var day = Of(result, policy);
            Assert.Equal((39, 30, 110, 20, 74.5), (day.Waiting, day.Idle, day.Makespan, day.Overtime, day.Cost));
        });
        Assert.DoesNotContain(result.Warnings, warning => warning.Code == "farFromLog");
    }

    [Fact]
    public async Task Savings_and_the_end_of_the_day_are_also_given_against_the_bookings()
    {
        var result = await Run(Even with { NoticeMinutes = 10 }, Morning);

        var booked = Of(result, ReplayPolicy.AsBooked);
        Assert.Equal(Enum.GetValues<ReplayPolicy>(), result.Results.Select(each => each.Policy));
        Assert.Equal((ReplayPolicy.RunningLate, ReplayPolicy.AsBooked), (result.Headline.Policy, result.Headline.Baseline));
        Assert.All(result.Results, each =>
            Assert.Equal(
                (booked.Cost - each.Cost, each.Makespan - 110), (each.SavingOverBooked!.Mean, each.EndsLaterThanBooked)));
    }

    [Fact]
    public async Task A_replay_that_is_far_from_what_happened_gets_a_warning()
    {
        var result = await Run(Even with { TurnoverMinutes = 0 }, Morning);

        // The second client now starts at 9:22, and the walk-in at 9:32.
        Assert.Equal((39, 24), (Of(result, ReplayPolicy.AsRun).Waiting, Of(result, ReplayPolicy.AsBooked).Waiting));
        Assert.Contains(result.Warnings, warning => warning.Code == "farFromLog");
    }

    [Fact]
    public async Task Moves_turn_waiting_into_delay_and_keep_their_limits()
    {
        // Visits of about 20 minutes, booked every 10.
        var file = Twice(
            "Booked,Start,End", "9:00,9:00,9:19", "9:10,9:19,9:40", "9:20,9:40,9:59", "9:30,9:59,10:20", "9:40,10:20,10:39");
        var backtest = Even with { NoticeMinutes = 15 };

        var moved = Of(await Run(backtest, file), ReplayPolicy.RunningLate);
        var unmoved = await Run(backtest with { Moves = new() { MaxPerClient = 0 } }, file);

        Assert.InRange(moved.Waiting, 0, 20);
        Assert.InRange(moved.Delay, 78, 118);
        Assert.InRange(moved.Messages, 3, 8);
        Assert.Equal(98, Of(unmoved, ReplayPolicy.AsBooked).Waiting);
        Assert.Equal(
            Of(unmoved, ReplayPolicy.AsBooked), Of(unmoved, ReplayPolicy.RunningLate) with { Policy = ReplayPolicy.AsBooked });
    }

    [Fact]
    public async Task Each_server_s_date_is_a_day_unless_they_are_pooled()
    {
        var apart = await Run(Even, TwoRooms);
        var pooled = await Run(Even with { NoticeMinutes = 5 }, TwoRooms, new() { Pooled = true });

        // Apart, A's second client waits 21 and B idles 14. Pooled, B takes that client at 9:10, after 4 idle.
        Assert.Equal(
            (2, 10.5, 7), (apart.TestDays, Of(apart, ReplayPolicy.AsBooked).Waiting, Of(apart, ReplayPolicy.AsBooked).Idle));
        Assert.Equal(
            (1, 0, 4), (pooled.TestDays, Of(pooled, ReplayPolicy.AsBooked).Waiting, Of(pooled, ReplayPolicy.AsBooked).Idle));
        Assert.Equal((21, 14), (Of(pooled, ReplayPolicy.AsRun).Waiting, Of(pooled, ReplayPolicy.AsRun).Idle));
        Assert.DoesNotContain(pooled.Results, each => each.Policy is ReplayPolicy.Dynamic or ReplayPolicy.Myopic);
    }

    [Fact]
    public async Task The_best_fixed_schedule_of_a_pool_gives_way_to_the_work_limit()
    {
        var log = await Logs.Read(TwoRooms, Logs.WithDays with { Pooled = true });
        var (backtest, budget) = (Even with { NoticeMinutes = 5 }, new WorkBudget());
        var whole = log.Replay(backtest, budget);

        var result = log.Replay(backtest, new WorkBudget(budget.Spent - 1));

        Assert.Equal(whole.Results.Skip(1), result.Results);
        Assert.Contains(result.Warnings, warning => warning.Code == "noSolvedPolicies");
    }

    [Fact]
    public async Task A_learnt_turnover_is_replayed_only_with_servers_or_bookings()
    {
        var file = Twice("Desk,Start,End", "a,9:00,9:11", "a,9:14,9:22", "a,9:25,9:37");

        Assert.Equal(0, (await Run(Even, file)).Model.Turnover);
        Assert.Equal(3, (await Run(Even, file, new() { ServerColumn = "Desk" })).Model.Turnover);
        Assert.Equal(7, (await Run(Even with { TurnoverMinutes = 7 }, file)).Model.Turnover);
    }

    [Fact]
    public async Task A_turnover_that_dwarfs_the_visits_leaves_a_call_nothing_to_lose()
    {
        var result = await Run(Even with { TurnoverMinutes = 10_080, NoticeMinutes = 600 }, Twice("Minutes", "11", "19", "16"));

        Assert.InRange(Of(result, ReplayPolicy.CallAhead).Cost, 0, 1);
    }

    [Fact]
    public async Task Lunch_is_pointed_out_and_on_request_is_no_idle_time()
    {
        var file = Twice("Booked,Start,End", "11:00,11:00,11:21", "11:20,11:21,11:38", "13:00,13:00,13:19", "13:20,13:20,13:42");

        var whole = await Run(Even, file);
        var split = await Run(Even with { BreakMinutes = 45 }, file);

        Assert.Equal((1, 83), (whole.TestDays, Of(whole, ReplayPolicy.AsBooked).Idle));
        Assert.Contains(whole.Warnings, warning => warning.Code == "longPauses");
        Assert.Equal((2, 0.5), (split.TestDays, Of(split, ReplayPolicy.AsBooked).Idle));
    }

    [Fact]
    public async Task A_night_closes_on_the_next_date()
    {
        var file = Twice("Booked,Start,End", "23:20,23:20,23:41", "23:40,23:41,0:37");

        Assert.Equal(7, Of(await Run(Even with { ClosesAt = 30 }, file), ReplayPolicy.AsRun).Overtime);
    }

    [Fact]
    public async Task A_day_that_opens_after_its_closing_time_is_all_overtime()
    {
        var file = Twice("Booked,Start,End", "10:00,10:00,10:21", "10:20,10:21,10:37");

        var result = await Run(Even with { ClosesAt = 9 * 60, OvertimeWeight = 1 }, file);

        Assert.Equal(37, Of(result, ReplayPolicy.AsBooked).Overtime);
    }

    [Fact]
    public async Task Arrivals_alone_show_what_happened_and_change_no_policy()
    {
        var file = Twice("Arrived,Start,End", "8:50,9:00,9:21", "9:05,9:21,9:38");

        var result = await Run(Even, file);

        Assert.Equal((ReplayPolicy.AsRun, 26), (result.Results[^1].Policy, result.Results[^1].Waiting));
        Assert.Equal((await Run(Even, file, new() { ArrivalColumn = "none" })).Results, result.Results.SkipLast(1));
    }

    [Fact]
    public async Task A_closing_time_needs_times_of_day()
    {
        var refusal = await Assert.ThrowsAsync<LogException>(() => Run(Even with { ClosesAt = 600 }, Twice("Minutes", "5", "9")));

        Assert.Equal("startColumn", refusal.Option);
    }

    private static string Twice(string header, params string[] rows) => $"Date,{header}\n"
        + string.Concat(Enumerable.Range(13, 2).SelectMany(date => rows.Select(row => $"2026-03-{date},{row}\n")));

    private static ReplayedPolicy Of(BacktestResult result, ReplayPolicy policy) =>
        result.Results.Single(each => each.Policy == policy);

    private static async Task<BacktestResult> Run(Backtest backtest, string file, LogOptions? options = null) =>
        (await Logs.Read(file, (options ?? new()) with { NeedsDays = true })).Replay(backtest, new WorkBudget());
}
