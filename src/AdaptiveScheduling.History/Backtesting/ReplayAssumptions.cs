using AdaptiveScheduling.History.Visits;

namespace AdaptiveScheduling.History.Backtesting;

/// <summary>What this replay takes for granted.</summary>
internal sealed class ReplayAssumptions(Backtest backtest, VisitLog log, TrainedModel model, Replay replay)
{
    public Note?[] All() =>
    [
        Clients(),
        log.Diary.HasBookings ? ReplayNotes.RealDurations : ReplayNotes.RealDurationsInOrder,
        replay.Days.Any(day => day.ServerCount > 1) ? ReplayNotes.PooledServers : ReplayNotes.OneServer,
        backtest.BreakMinutes is { } pause ? ReplayNotes.PauseEndsDay.With(pause) : null,
        Turnover(),
        log.Diary.Clients is null ? null : ReplayNotes.PaceFromPast,
        ReplayNotes.Notice,
        Baseline(),
        ReplayNotes.IndependentDays,
    ];

    private Note Clients() => !log.Diary.HasBookings ? ReplayNotes.AllCome
        : log.Diary.HasArrivals ? ReplayNotes.RealLateness
        : ReplayNotes.PunctualClients;

    private Note? Turnover() => model.Turnover == 0
        ? null
        : (model.UsesLearntTurnover ? ReplayNotes.LearntTurnover : ReplayNotes.GivenTurnover).With(model.Turnover);

    private Note Baseline() => !log.Diary.HasBookings ? ReplayNotes.AgainstEqualSlots
        : log.Diary.HasMoves ? ReplayNotes.AgainstFirstBookings
        : ReplayNotes.AgainstBookings;
}
