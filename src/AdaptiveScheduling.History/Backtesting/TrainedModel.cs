using AdaptiveScheduling.History.Fitting;
using AdaptiveScheduling.History.Visits;
using AdaptiveScheduling.ServiceTimes;

namespace AdaptiveScheduling.History.Backtesting;

/// <summary>What a backtest plans with, learnt on the earlier days alone.</summary>
internal sealed class TrainedModel
{
    private readonly VisitLog log;
    private readonly ClientPaces? paces;
    private readonly ServiceTime[] byGroup;
    private readonly List<Note> warnings = [];

    public TrainedModel(VisitLog log, IReadOnlyList<LoggedDay> days, ServiceTimeFamily family, double? turnover)
    {
        var (visits, groupNames) = (days.SelectMany(log.VisitsOf), log.Groups);
        (this.log, paces) = (log, log.Diary.Clients is null ? null : new ClientPaces(log, days, family));
        LearntTurnover = TurnoverFit.Of(log, days.SelectMany(log.Diary.ByServer));
        UsesLearntTurnover = turnover is null && LearntTurnover is not null && (log.Diary.ServersMatter || log.Diary.HasBookings);
        Turnover = UsesLearntTurnover ? LearntTurnover!.Minutes : turnover ?? 0;
        NoShowProbability = ShareOfNoShows(days);

        var whole = new Moments(log.MinutesOf(days));
        Overall = Fit(whole, "the earlier half");
        var minutes = (groupNames.Count > 0 ? visits : []).ToLookup(visit => visit.Group, visit => visit.Minutes);
        byGroup =
        [
            .. groupNames.Select((name, group) =>
                IsPooled(group) ? Overall : Fit(new Moments([.. minutes[group]]), $"group {Wording.Quote(name)}")),
        ];
        Groups =
        [
            .. groupNames
                .Select((name, group) =>
                    new PlannedGroup(name, minutes[group].Count(), IsPooled(group), FittedServiceTime.Of(byGroup[group])))
                .OrderByDescending(group => group.Count)
                .ThenBy(group => group.Name, StringComparer.OrdinalIgnoreCase),
        ];

        if (whole.Mean.Count < LogFit.FewestToTrust)
        {
            warnings.Add(ReplayNotes.FewEarlierVisits.With(whole.Mean.Count));
        }

        Warn(group => group.Pooled, ReplayNotes.PooledGroups, LogFit.FewestForOwnFit);
        Warn(group => group is { Pooled: false, Count: < LogFit.FewestToTrust }, ReplayNotes.SmallGroups, LogFit.FewestToTrust);

        bool IsPooled(int group) => minutes[group].Count() < LogFit.FewestForOwnFit;

        ServiceTime Fit(Moments moments, string subject)
        {
            warnings.AddRange(moments.ScvIsOutOfRange ? [moments.OutOfRangeWarning(subject)] : []);
            return moments.ToServiceTime(family, whole);
        }
    }

    public ServiceTime Overall { get; }

    public IReadOnlyList<PlannedGroup> Groups { get; }

    public IReadOnlyList<Note> Warnings => warnings;

    public TurnoverFit? LearntTurnover { get; }

    /// <summary>Without servers or bookings, the gaps between visits may as well be other people's work.</summary>
    public bool UsesLearntTurnover { get; }

    public double Turnover { get; }

    public double NoShowProbability { get; }

    public double? PriorVisits => paces is null ? null : PaceFit.PriorVisitsOf(paces);

    public ServiceTime OfGroup(int? group) => byGroup.Length > 0 && group is { } known ? byGroup[known] : Overall;

    public Expectation Of(int visit)
    {
        var usual = OfGroup(log.Visits[visit].Group);
        return new(usual, paces?.ServiceTimeOf(visit) ?? usual);
    }

    private static double ShareOfNoShows(IReadOnlyList<LoggedDay> days)
    {
        double noShows = days.Sum(day => day.NoShows.Count);
        return Math.Min(noShows / (noShows + days.Sum(day => day.Visits.Length)), Limits.MaxNoShowProbability);
    }

    private void Warn(Func<PlannedGroup, bool> applies, Note warning, int fewestVisits)
    {
        if (Groups.Where(applies).Select(group => group.Name).ToList() is [_, ..] names)
        {
            warnings.Add(warning.With(fewestVisits, Wording.List(names)));
        }
    }
}
