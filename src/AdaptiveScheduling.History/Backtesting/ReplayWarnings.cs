using AdaptiveScheduling.History.Visits;

namespace AdaptiveScheduling.History.Backtesting;

/// <summary>Reasons to take care with a replay's figures.</summary>
internal sealed class ReplayWarnings(Backtest backtest, VisitLog log, TrainedModel model, Replay replay)
{
    private const int FewestDaysToTrust = 10;

    // Gaps that would change a manager's reading: large both in minutes and as a share.
    private const double FarWaitMinutes = 2, FarWaitShare = 0.25, FarEndMinutes = 15, FarEndShare = 0.1;

    // About the shortest lunch, on enough days to move the averages.
    private const double LikelyBreakMinutes = 45, ShareOfDaysWithBreaks = 0.25;

    public Note?[] All(List<ReplayedPolicy> results, int laterDays) =>
    [
        replay.Days.Count < laterDays ? ReplayNotes.SampledDays.With(replay.Days.Count, laterDays) : null,
        replay.Days.Count < FewestDaysToTrust ? ReplayNotes.FewDays.With(replay.Days.Count) : null,
        ModelCheck(results),
        Turnover(),
        Pauses(),
        Pooling(),
        backtest is { DelayWeight: 0, OvertimeWeight: 0 } ? null : ReplayNotes.UnheededWeights,
    ];

    private Note? ModelCheck(List<ReplayedPolicy> results)
    {
        var run = results.Find(result => result.Policy == ReplayPolicy.AsRun);
        var booked = results.Find(result => result.Policy == ReplayPolicy.AsBooked);

        // Where clients were moved, the first bookings are meant to differ from what happened.
        if (run is null || booked is null || log.Diary.HasMoves)
        {
            return null;
        }

        var (waited, replayed, later) = (run.WaitingPerClient, booked.WaitingPerClient, run.Makespan - booked.Makespan);
        var isFar = Math.Abs(waited - replayed) > Math.Max(FarWaitMinutes, FarWaitShare * Math.Max(waited, replayed))
            || Math.Abs(later) > Math.Max(FarEndMinutes, FarEndShare * run.Makespan);
        return isFar ? ReplayNotes.FarFromLog.With(waited, run.Makespan, replayed, booked.Makespan) : null;
    }

    private Note? Turnover() => model is { UsesLearntTurnover: true, Turnover: > 0, LearntTurnover.MayIncludeIdle: true }
        ? ReplayNotes.TurnoverHoldsIdle.With(model.Turnover)
        : null;

    private Note? Pauses()
    {
        if (backtest.BreakMinutes is not null || !AsRun.IsKnown(log))
        {
            return null;
        }

        var minutes = Math.Ceiling(LikelyBreakMinutes + model.Turnover);
        var count = replay.Days.Count(day => Breaks.Split(log, day.Day, minutes).Skip(1).Any());
        return count > ShareOfDaysWithBreaks * replay.Days.Count
            ? ReplayNotes.LongPauses.With(count, replay.Days.Count, minutes)
            : null;
    }

    private Note? Pooling() => WasPlayed(ReplayPolicy.Dynamic) ? null
        : WasPlayed(ReplayPolicy.Static) ? ReplayNotes.NoLoneServerPolicies
        : ReplayNotes.NoSolvedPolicies;

    private bool WasPlayed(ReplayPolicy policy) => replay.Outcomes.Keys.Any(contestant => contestant.Policy == policy);
}
