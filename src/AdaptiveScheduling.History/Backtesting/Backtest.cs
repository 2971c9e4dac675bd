using AdaptiveScheduling.History.Fitting;
using AdaptiveScheduling.History.Visits;
using AdaptiveScheduling.ServiceTimes;
using AdaptiveScheduling.Simulation;
using MoveLimits = AdaptiveScheduling.DayPlanning.MoveLimits;

namespace AdaptiveScheduling.History.Backtesting;

/// <summary>Learns on the earlier half of a log's dates, and replays the later half under every policy.</summary>
internal sealed record Backtest(double IdleWeight, ServiceTimeFamily Family, double? NoticeMinutes)
{
    private static readonly double[] TradeOffWeights = [0.2, 0.35, 0.5, 0.65, 0.8, 0.9];

    /// <summary>In place of the turnover that the log shows.</summary>
    public double? TurnoverMinutes { get; init; }

    /// <summary>The time of day at which overtime begins, in minutes from midnight.</summary>
    public double? ClosesAt { get; init; }

    public double OvertimeWeight { get; init; }

    public double DelayWeight { get; init; }

    public MoveLimits Moves { get; init; } = new();

    public double? RoundToMinutes { get; init; }

    /// <summary>A pause of this length or more ends a day, and another begins after it.</summary>
    public double? BreakMinutes { get; init; }

    /// <summary>Whether the headline's policy is also played at other weights of idle time.</summary>
    public bool WithTradeOff { get; init; }

    /// <summary>How many days may be played at once.</summary>
    public int MaxThreads { get; init; } = Environment.ProcessorCount;

    /// <exception cref="ReplayException">The days do not suit a replay, or the budget runs out.</exception>
    public BacktestResult Run(VisitLog log, WorkBudget budget)
    {
        var check = new ReplayCheck(log);
        check.RequireTimes(needsClock: ClosesAt is not null, needsTimes: BreakMinutes is not null);
        var (earlier, later) = Halves(log);
        check.RequireTraining(earlier);
        var model = new TrainedModel(log, earlier, Family, TurnoverMinutes);
        var days = later.ConvertAll(day => new ReplayDay(log, day, model, ClosesAt));
        days.ForEach(ReplayCheck.RequirePlayable);

        var mostServers = days.Max(day => day.ServerCount);
        var entered = Entered(log, new() { ServerCount = mostServers });
        var (lead, baseline) = (Lead(log, entered), At(log.Diary.HasBookings ? ReplayPolicy.AsBooked : ReplayPolicy.EqualSlots));
        var sweep = Sweep(lead);

        // The best fixed schedule of several servers takes a second a day, and must not shrink the others' sample.
        var costly = entered.FindAll(each => each.Policy == ReplayPolicy.Static && mostServers > 1 && each != lead);
        var player = new DayPlayer(this, log, model, budget);
        var replay = Replay.Of(days, [.. entered.Except(costly), .. sweep], player);
        check.RequireSample(replay, days.Count);
        replay = replay.WithIfAffordable(costly, player);

        var results = entered.FindAll(replay.Outcomes.ContainsKey).ConvertAll(each => ReplayedPolicy.Of(replay, each));
        var sorted = LogFit.SortedMinutes(log.Visits);
        var outliers = Outliers.Of(log.Visits, sorted);
        var onReplay = new ReplayWarnings(this, log, model, replay).All(results, later.Count);
        Note?[] onLengths = [outliers.Count > 0 ? outliers.Warning() : null, LogFit.UnitWarning(sorted)];
        return new BacktestResult(
            earlier.Count,
            later.Count,
            later.DistinctBy(day => day.Session).Count(),
            replay.Days.Count,
            Period.Of(log, earlier),
            Period.Of(log, later),
            model,
            results,
            Trade.Of(replay, lead, baseline),
            sweep.ConvertAll(contestant => Trade.Of(replay, contestant, baseline)),
            outliers,
            new ReplayAssumptions(this, log, model, replay).All().Details(),
            model.Warnings.Concat(onReplay).Concat(onLengths).Details());
    }

    /// <summary>The servers of one date stay together, so that nothing is learnt from a date that is replayed.</summary>
    private (List<LoggedDay> Earlier, List<LoggedDay> Later) Halves(VisitLog log)
    {
        var firstLater = log.Days is [.., var last] ? (last.Session + 1) / 2 : 0;
        var halves = log.Days.SelectMany(day => BreakMinutes is { } minutes ? Breaks.Split(log, day, minutes) : [day])
            .ToLookup(day => day.Session >= firstLater);
        return ([.. halves[false]], [.. halves[true]]);
    }

    private Contestant At(ReplayPolicy policy) => new(policy, IdleWeight);

    private List<Contestant> Entered(VisitLog log, Conditions busiest)
    {
        return [.. Enum.GetValues<ReplayPolicy>().Select(At).Where(Applies)];

        bool Applies(Contestant contestant) => contestant switch
        {
            { Policy: ReplayPolicy.AsBooked } => log.Diary.HasBookings,
            { Rule: { } rule } =>
                SchedulingRule.CanPlay(rule, busiest) && (NoticeMinutes is not null || !SchedulingRule.TakesNotice(rule)),
            _ => AsRun.IsKnown(log),
        };
    }

    /// <summary>What this desk would run, whatever turns out best: one that books keeps its bookings and adds moves.</summary>
    private Contestant Lead(VisitLog log, List<Contestant> entered)
    {
        var withNotice = log.Diary.HasBookings ? ReplayPolicy.RunningLate : ReplayPolicy.CallAhead;
        ReplayPolicy[] preferred = [withNotice, ReplayPolicy.Dynamic, ReplayPolicy.Static];
        return preferred.Select(At).First(entered.Contains);
    }

    private List<Contestant> Sweep(Contestant lead) => WithTradeOff
        ? [.. TradeOffWeights.Union([IdleWeight]).Order().Select(weight => lead with { IdleWeight = weight })]
        : [];
}
