using AdaptiveScheduling.History.Visits;
using AdaptiveScheduling.ServiceTimes;
using MathNet.Numerics.Statistics;

namespace AdaptiveScheduling.History.Fitting;

/// <summary>All that a log teaches.</summary>
/// <param name="Overall">The service times of all visits.</param>
/// <param name="Groups">Those of each group, the largest first.</param>
/// <param name="Servers">Those of each server, the busiest first.</param>
/// <param name="Turnover">The time between visits.</param>
/// <param name="Lateness">How late clients come.</param>
/// <param name="Delay">How late their visits start.</param>
/// <param name="Attendance">How many do not come.</param>
/// <param name="WalkIns">How many come unbooked.</param>
/// <param name="Pace">How long each client takes.</param>
internal sealed record LogFit(
    GroupFit Overall,
    IReadOnlyList<GroupFit> Groups,
    IReadOnlyList<ServerFit> Servers,
    TurnoverFit? Turnover,
    LatenessFit? Lateness,
    DelayFit? Delay,
    AttendanceFit? Attendance,
    WalkInFit? WalkIns,
    PaceFit? Pace)
{
    /// <summary>With fewer visits, the SCV's interval commonly spans more than a factor of three.</summary>
    public const int FewestToTrust = 30;

    /// <summary>With fewer visits, a group's own SCV is mostly noise.</summary>
    public const int FewestForOwnFit = 10;

    public LearntSettings DayPlan => LearntSettings.Of(this);

    public static LogFit Of(VisitLog log, CancellationToken cancellation)
    {
        var all = SortedMinutes(log.Visits);
        var whole = new Moments(all);
        var overall = Fit("overall", log.Visits, all);
        List<GroupFit> groups =
        [
            .. Enumerable.Range(0, log.Groups.Count > 0 ? log.Visits.Count : 0)
                .GroupBy(index => log.Visits[index].Group)
                .Select(group => (Name: log.Groups[group.Key], Visits: group.Select(index => log.Visits[index])))
                .Select(group => Fit(group.Name, group.Visits, SortedMinutes(group.Visits)))
                .OrderByDescending(fit => fit.Count)
                .ThenBy(fit => fit.Name, StringComparer.OrdinalIgnoreCase),
        ];
        var family = overall.ServiceTime.Family;
        return new LogFit(
            overall,
            groups,
            ServerFit.Of(log, family, whole),
            TurnoverFit.Of(log, log.Days.SelectMany(log.Diary.ByServer)),
            LatenessFit.Of(log.Diary),
            DelayFit.Of(log.Diary),
            AttendanceFit.Of(log),
            WalkInFit.Of(log),
            PaceFit.Of(log, family));

        GroupFit Fit(string name, IEnumerable<LoggedVisit> visits, double[] sorted)
        {
            cancellation.ThrowIfCancellationRequested();
            return Describe(name, sorted, Outliers.Of(visits, sorted), whole);
        }
    }

    public static double[] SortedMinutes(IEnumerable<LoggedVisit> visits)
    {
        // Counted first, since an array that grows would take three times the memory.
        var minutes = new double[visits.Count()];
        foreach (var (index, visit) in visits.Index())
        {
            minutes[index] = visit.Minutes;
        }

        Array.Sort(minutes);
        return minutes;
    }

    /// <summary>Seconds read as minutes, or 12:30 typed into a cell that takes it for hours, show only in the size.</summary>
    public static Note? UnitWarning(double[] sorted) => SortedArrayStatistics.Median(sorted) is (< 0.25 or > 300) and var median
        ? FitNotes.UnlikelyMedian.With(median)
        : null;

    private static GroupFit Describe(string name, double[] sorted, Outliers outliers, Moments whole)
    {
        var moments = new Moments(sorted);
        var logScv = moments.LogScv();
        var histogram = Histogram.Of(sorted, outliers.Above);
        var warnings = WarningsOn(sorted, moments, outliers).Details();
        var threshold = KolmogorovSmirnov.Threshold(sorted.Length);
        var families = Enum.GetValues<ServiceTimeFamily>().Select(FitOf).OrderBy(fit => fit.KsDistance).ToList();
        return new GroupFit
        {
            Name = name,
            Count = sorted.Length,
            Mean = moments.Mean.Value,
            MeanStandardError = moments.Mean.StandardError,
            MeanInterval = moments.Mean.Interval is { } mean ? mean with { Low = Math.Max(0, mean.Low) } : null,
            Scv = moments.Scv,
            ScvStandardError = moments.Scv * logScv?.StandardError,
            ScvInterval = logScv?.Interval is { } log ? new Interval(Math.Exp(log.Low), Math.Exp(log.High)) : null,
            Median = SortedArrayStatistics.Median(sorted),
            P95 = SortedArrayStatistics.QuantileCustom(sorted, 0.95, QuantileDefinition.R7),
            TooSmall = sorted.Length < FewestToTrust,
            ServiceTime = FittedServiceTime.Of(moments.ToServiceTime(families[0].Family, whole)),
            KsThreshold = threshold,
            Families = families,
            Histogram = histogram,
            Outliers = outliers,
            Warnings = warnings.Messages(),
            WarningDetails = warnings,
        };

        FamilyFit FitOf(ServiceTimeFamily family)
        {
            var serviceTime = moments.ToServiceTime(family, whole);
            var distance = KolmogorovSmirnov.Distance(sorted, minutes => 1 - serviceTime.Survival(minutes));
            return new FamilyFit(
                family, distance, distance <= threshold, serviceTime.Quantile(0.95), histogram.ExpectedCounts(serviceTime));
        }
    }

    private static Note?[] WarningsOn(double[] sorted, Moments moments, Outliers outliers) =>
    [
        sorted.Length < FewestToTrust ? FitNotes.FewVisits.With(sorted.Length, FewestToTrust) : null,
        moments.Scv is null ? FitNotes.OneVisit : null,
        moments.ScvIsOutOfRange ? moments.OutOfRangeWarning("these durations") : null,
        outliers.Count > 0 ? outliers.Warning() : null,
        UnitWarning(sorted),
    ];
}
