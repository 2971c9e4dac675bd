using AdaptiveScheduling.History.Fitting;
using AdaptiveScheduling.History.Visits;
using AdaptiveScheduling.ServiceTimes;

namespace AdaptiveScheduling.History.Backtesting;

/// <summary>The service times that a backtest plans with, fitted on the earlier visits alone.</summary>
internal sealed class TrainedModel
{
    private readonly ServiceTime[] byGroup;
    private readonly List<string> warnings = [];

    public TrainedModel(IEnumerable<Visit> visits, IReadOnlyList<string> groupNames, ServiceTimeFamily family)
    {
        var whole = new Moments(LogFit.SortedMinutes(visits));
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
            warnings.Add($"The earlier half has {Wording.Count(whole.Mean.Count, "visit")}, too few to trust its fit.");
        }

        Warn(group => group.Pooled, $"Planned with the overall fit, having under {LogFit.FewestForOwnFit} visits in the earlier half");
        Warn(
            group => group is { Pooled: false, Count: < LogFit.FewestToTrust },
            $"Too small to trust, having under {LogFit.FewestToTrust} visits in the earlier half");

        bool IsPooled(int group) => minutes[group].Count() < LogFit.FewestForOwnFit;

        ServiceTime Fit(Moments moments, string subject)
        {
            warnings.AddRange(moments.ScvIsOutOfRange ? [moments.OutOfRangeWarning(subject)] : []);
            return moments.ToServiceTime(family, whole);
        }
    }

    public ServiceTime Overall { get; }

    public IReadOnlyList<PlannedGroup> Groups { get; }

    public IReadOnlyList<string> Warnings => warnings;

    public ServiceTime ServiceTimeOf(int? group) => byGroup.Length > 0 && group is { } known ? byGroup[known] : Overall;

    private void Warn(Func<PlannedGroup, bool> applies, string warning)
    {
        if (Groups.Where(applies).Select(group => group.Name).ToList() is [_, ..] names)
        {
            warnings.Add($"{warning}: {Wording.List(names)}.");
        }
    }
}
