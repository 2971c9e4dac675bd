using AdaptiveScheduling.DayPlanning;
using AdaptiveScheduling.Desks.Days;
using AdaptiveScheduling.Desks.Past;
using AdaptiveScheduling.Desks.Terms;
using AdaptiveScheduling.History;
using AdaptiveScheduling.History.Fitting;
using AdaptiveScheduling.History.Visits;

namespace AdaptiveScheduling.Desks.Learning;

/// <summary>What a desk's past suggests: the settings with each change made, or null if there is none.</summary>
internal sealed record Suggestion(
    int DayCount, int VisitCount, Settings? Settings, IReadOnlyList<SuggestedChange> Changes, IReadOnlyList<NoteDetail> Notes);

/// <summary>One member of the settings that the past would set otherwise.</summary>
/// <param name="Member">Its name, such as `serviceTime` or `kinds`.</param>
/// <param name="Reason">The evidence, for people.</param>
public sealed record SuggestedChange(string Member, string Reason);

/// <summary>Fits a desk's log as the history routes would, and takes over each figure that rests on enough visits.</summary>
internal sealed class Learner(Settings settings)
{
    /// <summary>A quarter: enough visits for a small practice, and recent enough to be how it works now.</summary>
    public const int Days = 90;

    private const int Enough = LogFit.FewestToTrust;

    private readonly List<SuggestedChange> _changes = [];
    private Settings _settings = settings;

    private static Note FewTimedVisits =>
        new("It takes {least} visits with a start and a finish in the last {days} days. There are {count}.");

    public Suggestion Suggest(List<PastVisit> visits, CancellationToken cancellation)
    {
        var timed = visits.FindAll(visit => visit is { IsShared: false, Record.ObservedMinutes: not null });
        var dayCount = timed.DistinctBy(visit => visit.Record.Date).Count();
        if (timed.Count < Enough)
        {
            return new(dayCount, timed.Count, null, [], [FewTimedVisits.With(Enough, Days, timed.Count).Detail]);
        }

        var records = visits.Select(visit => visit.IsShared ? visit.Record with { Finish = null } : visit.Record);
        var log = VisitLog.Of(records, new(_settings.Zone));
        var fit = LogFit.Of(log, cancellation);
        LearnUsualVisit(fit.Overall);
        LearnSlot(timed);
        LearnKinds(fit.Groups, [.. timed.Select(visit => visit.Client.Kind).OfType<string>()]);
        LearnNoShows(fit);

        // On a round the gaps are drives, and nobody comes.
        if (!_settings.IsRound)
        {
            LearnTurnover(fit);
            LearnLateness(fit);
            LearnWalkIns(fit);
        }

        return new(dayCount, timed.Count, _changes.Count > 0 ? _settings : null, _changes, fit.Overall.WarningDetails);
    }

    // Finer digits are noise, and would make every new visit a new suggestion.
    private static double Tenths(double minutes) => Math.Round(minutes, 1);

    private static double Hundredths(double share) => Math.Round(share, 2);

    private static VisitLength LengthOf(FittedServiceTime fit) =>
        new(Math.Clamp(Tenths(fit.Mean), 0.1, Day.MaxMinutes), Hundredths(fit.Scv), Family: fit.Family);

    private void LearnUsualVisit(GroupFit all) => Offer(
        "serviceTime",
        _settings with { ServiceTime = LengthOf(all.ServiceTime) },
        $"{all.Count} visits took {all.Mean:0.#} minutes on average.");

    // Booked lengths scale the usual visit, so the mean length must stand for the mean visit.
    private void LearnSlot(List<PastVisit> timed)
    {
        double[] lengths = [.. timed.Select(visit => visit.Client.Members.Minutes).OfType<double>()];
        if (lengths.Length >= Enough)
        {
            var mean = Tenths(lengths.Average());
            Offer(
                "slotMinutes",
                _settings with { SlotMinutes = mean },
                $"{lengths.Length} visits were booked for {mean} minutes on average.");
        }
    }

    /// <summary>Groups come largest first, so of two spellings of one kind the commoner counts.</summary>
    private void LearnKinds(IReadOnlyList<GroupFit> groups, HashSet<string> namesInUse)
    {
        HashSet<string> learnt = [];
        foreach (var group in groups.Where(each => !each.TooSmall && namesInUse.Contains(each.Name)))
        {
            var (kinds, known, visit) = (_settings.Kinds ?? [], _settings.FindKind(group.Name), LengthOf(group.ServiceTime));
            KindTerms[] changed = known is null
                ? [.. kinds, new(group.Name, null, visit)]
                : [.. kinds.Select(kind => kind == known ? kind with { ServiceTime = visit } : kind)];
            if (changed.Length <= DeskLimits.MaxKinds && learnt.Add(known?.Id ?? group.Name))
            {
                var reason = $"{group.Count} visits of the kind '{group.Name}' took {group.Mean:0.#} minutes on average.";
                Offer("kinds", _settings with { Kinds = changed }, reason);
            }
        }
    }

    private void LearnTurnover(LogFit fit)
    {
        if (fit is { Turnover: { Gaps: >= Enough, MayIncludeIdle: false } gaps, DayPlan.TurnoverMinutes: { } minutes }
            && Tenths(minutes) != (_settings.TurnoverMinutes ?? 0))
        {
            var reason = $"With the next client due, {gaps.Gaps} gaps between visits took {minutes:0.#} minutes on average.";
            Offer("turnoverMinutes", _settings with { TurnoverMinutes = Tenths(minutes) }, reason);
        }
    }

    private void LearnLateness(LogFit fit)
    {
        if (fit.Lateness is { Count: >= Enough } late)
        {
            var lateness = new LatenessTerms(Tenths(late.Mean), Tenths(late.StandardDeviation));
            var reason =
                $"{late.Count} clients came {Math.Abs(late.Mean):0.#} minutes {(late.Mean < 0 ? "early" : "late")} on average.";
            Offer("lateness", _settings with { Lateness = lateness }, reason);
        }
    }

    private void LearnNoShows(LogFit fit)
    {
        if (fit.Attendance is { NoShowProbability: { } share } missed && Hundredths(share) != (_settings.NoShowProbability ?? 0))
        {
            var reason = $"{missed.NoShows} clients who had a time did not come: {100 * share:0}% of them.";
            Offer("noShowProbability", _settings with { NoShowProbability = Hundredths(share) }, reason);
        }
    }

    // The day plan takes a rate only with a closing time, and of at most a day's clients.
    private void LearnWalkIns(LogFit fit)
    {
        if (fit is { WalkIns: { Count: >= Enough } walkIns, DayPlan.WalkInsPerHour: { } rate }
            && _settings.ClosesAt is not null
            && rate * TimeSpan.HoursPerDay <= Limits.MaxDayClients)
        {
            var reason = $"{walkIns.Count} clients came without a time: {rate:0.##} an hour.";
            Offer("walkInsPerHour", _settings with { WalkInsPerHour = Hundredths(rate) }, reason);
        }
    }

    private void Offer(string member, Settings changed, string reason)
    {
        if (StoredJson.Digest(changed) != StoredJson.Digest(_settings))
        {
            _settings = changed;
            _changes.Add(new(member, reason));
        }
    }
}
