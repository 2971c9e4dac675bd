using AdaptiveScheduling.History.Fitting;
using AdaptiveScheduling.History.Visits;
using AdaptiveScheduling.ServiceTimes;
using AdaptiveScheduling.Simulation;

namespace AdaptiveScheduling.History.Backtesting;

/// <summary>Fits on the earlier half of a log's days, and replays the later half under every policy.</summary>
internal sealed record Backtest(double IdleWeight, ServiceTimeFamily Family, double? NoticeMinutes)
{
    private const int FewestDaysToTrust = 10;

    private static readonly string[] Assumptions =
    [
        "Every client is punctual, and there are no no-shows or walk-ins.",
        "Durations are unaffected by the schedule: each visit takes as long as it really did, in the order that it really had.",
        "One server sees the day's clients without a break, and knows at the start of the day who is coming.",
        "The dynamic and myopic policies may call a client at very short notice; callAhead always gives noticeMinutes.",
        "Savings are against equal slots of one mean duration, not against the appointment times that were really used.",
        "The confidence intervals treat days as independent, and the fit on the earlier half as given.",
    ];

    private static readonly EqualityComparer<ServiceTime[]> SameClients = EqualityComparer<ServiceTime[]>.Create(
        (one, other) => one.SequenceEqual(other),
        clients => clients.Aggregate(0, (hash, client) => HashCode.Combine(hash, client)));

    /// <exception cref="LogException">There are too few days, one is too long, or the budget runs out.</exception>
    public BacktestResult Run(VisitLog log, WorkBudget budget)
    {
        var trainDays = log.Days.Take(log.Days.Count / 2).ToList();
        var testDays = log.Days.Skip(trainDays.Count).ToList();
        var training = trainDays.SelectMany(day => VisitsOf(log, day));
        if (training.Count() is < 2 and var trainingVisits)
        {
            throw Refusal(
                log,
                LogFault.TooFewDays,
                "A backtest needs at least 2 days, with 2 visits in the earlier half, but the log has "
                + $"{Wording.Count(log.Days.Count, "day")}, with {trainingVisits} in the earlier half. "
                + "Upload a longer period, or check dayColumn.");
        }

        var model = new TrainedModel(training, log.Groups, Family);
        var outcomes = Replay(log, testDays, model, budget);
        var sorted = LogFit.SortedMinutes(log.Visits);
        var outliers = Outliers.Of(log.Visits, sorted);
        string?[] warnings =
        [
            testDays.Count < FewestDaysToTrust
                ? $"The later half has {Wording.Count(testDays.Count, "day")}, too few to trust the savings."
                : null,
            outliers.Count > 0 ? outliers.Warning() : null,
            LogFit.UnitWarning(sorted),
        ];
        return new BacktestResult(
            trainDays.Count,
            testDays.Count,
            PeriodOf(log, trainDays),
            PeriodOf(log, testDays),
            FittedServiceTime.Of(model.Overall),
            model.Groups,
            [.. outcomes.Select(policy => ResultOf(policy.Key, policy.Value, outcomes[SchedulingPolicy.EqualSlots]))],
            outliers,
            Assumptions,
            [.. model.Warnings, .. warnings.OfType<string>()]);
    }

    /// <summary>Each policy's outcomes, with the days in the same order for all.</summary>
    private SortedDictionary<SchedulingPolicy, List<DayOutcome>> Replay(
        VisitLog log, List<Day> days, TrainedModel model, WorkBudget budget)
    {
        var outcomes = new SortedDictionary<SchedulingPolicy, List<DayOutcome>>(Enum.GetValues<SchedulingPolicy>()
            .Where(policy => policy != SchedulingPolicy.RunningLate)
            .Where(policy => policy != SchedulingPolicy.CallAhead || NoticeMinutes is not null)
            .ToDictionary(policy => policy, _ => new List<DayOutcome>()));

        // Planning costs far more than playing, so days with the same clients share a plan.
        // The longest come first, so that a day that is too long is refused before any work is done.
        var alike = days.GroupBy(day => VisitsOf(log, day).Select(visit => model.ServiceTimeOf(visit.Group)).ToArray(), SameClients);
        foreach (var sameDays in alike.OrderByDescending(group => group.Key.Length))
        {
            var problem = ProblemOf(log, sameDays.First(), sameDays.Key);
            var durations = sameDays.Select(day => VisitsOf(log, day).Select(visit => visit.Minutes).ToArray()).ToList();
            foreach (var (policy, played) in outcomes)
            {
                var rule = Plan(problem, policy, played.Count);
                foreach (var day in durations)
                {
                    budget.Cancellation.ThrowIfCancellationRequested();
                    played.Add(rule.Play(day));
                }
            }
        }

        return outcomes;

        SchedulingRule Plan(Problem problem, SchedulingPolicy policy, int daysDone)
        {
            try
            {
                return SchedulingRule.Create(problem, policy, NoticeMinutes, budget);
            }
            catch (WorkLimitException)
            {
                // The solver's own advice is about one day, and names inputs that a backtest does not have.
                throw Refusal(
                    log,
                    LogFault.TooMuchWork,
                    $"The backtest reached the work limit after {daysDone:N0} of its {Wording.Count(days.Count, "day")}, "
                    + $"at one of {Wording.Count(problem.ClientCount, "visit")}. "
                    + (log.Groups.Count > 1
                        ? "Leave out groupColumn, which needs a plan for every day, or upload a shorter period."
                        : "Check dayColumn and the outliers, or upload a shorter period."),
                    option: null);
            }
        }
    }

    private Problem ProblemOf(VisitLog log, Day day, ServiceTime[] clients)
    {
        var identical = clients.All(clients[0].Equals);
        var limit = identical ? Limits.MaxIdenticalClients : Limits.MaxListedClients;
        if (clients.Length > limit)
        {
            throw Refusal(
                log,
                LogFault.DayTooLong,
                $"Day {Wording.Quote(day.Name)} has {clients.Length:N0} visits, and a day may have {limit:N0}"
                + $"{(identical ? "" : " with groupColumn")}. Check dayColumn, or upload one server's visits at a time.");
        }

        return identical ? Problem.Identical(clients[0], clients.Length, IdleWeight) : Problem.Mixed(clients, IdleWeight);
    }

    private static ReplayedPolicy ResultOf(SchedulingPolicy policy, List<DayOutcome> days, List<DayOutcome> baseline) => new(
        policy,
        days.Average(day => day.Cost),
        days.Average(day => day.Idle),
        days.Average(day => day.Waiting),
        days.Average(day => day.Makespan),
        Saving.Of([.. baseline.Select(day => day.Cost)], [.. days.Select(day => day.Cost)]));

    private static Period PeriodOf(VisitLog log, List<Day> days)
    {
        var moments = new Moments(LogFit.SortedMinutes(days.SelectMany(day => VisitsOf(log, day))));
        return new Period(days[0].Name, days[^1].Name, moments.Mean.Count, moments.Mean.Value, moments.Scv);
    }

    private static IEnumerable<Visit> VisitsOf(VisitLog log, Day day) => day.Visits.Select(index => log.Visits[index]);

    private static LogException Refusal(VisitLog log, LogFault fault, string message, string? option = "dayColumn") =>
        new(fault, message, option) { Columns = log.Columns, ReadAs = log.ReadAs };
}
