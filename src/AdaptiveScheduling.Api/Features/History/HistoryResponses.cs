using AdaptiveScheduling.History;
using AdaptiveScheduling.History.Backtesting;
using AdaptiveScheduling.History.Fitting;
using AdaptiveScheduling.Import;
using AdaptiveScheduling.Import.Logs;

namespace AdaptiveScheduling.Api.Features.History;

/// <summary>A log's service times, in minutes.</summary>
/// <param name="RowsUsed">The rows that are visits.</param>
/// <param name="Skipped">The other rows, by reason. Blank rows are not counted.</param>
/// <param name="Columns">The columns found.</param>
/// <param name="ReadAs">How the file was read.</param>
/// <param name="Notes">Whatever was assumed in reading it.</param>
/// <param name="DayNotes">Doubts on its days and servers. They bear on turnover, walk-ins and pace.</param>
/// <param name="Overall">All visits together.</param>
/// <param name="Groups">Each value of `groupColumn`, the largest group first. Empty without it.</param>
/// <param name="Servers">Each server's visits, the busiest first. Empty without a column of servers.</param>
/// <param name="Turnover">The time between visits. Null without starts.</param>
/// <param name="Lateness">How late clients come. Null without appointments and arrivals.</param>
/// <param name="Delay">How late visits start. Null without appointments and starts.</param>
/// <param name="Attendance">No-shows and cancellations. Null without a column of statuses.</param>
/// <param name="WalkIns">The visits without an appointment. Null if the log cannot tell.</param>
/// <param name="Pace">How long each client takes. Null without `clientColumn`.</param>
/// <param name="DayPlan">What was learnt, as members of a day plan.</param>
/// <param name="Suggestions">Options that were not taken unasked, and would teach more.</param>
/// <param name="NoteDetails">`notes`, each with a code and its values.</param>
/// <param name="DayNoteDetails">`dayNotes`, each with a code and its values.</param>
internal sealed record FitResponse(
    int RowsUsed,
    IReadOnlyList<SkippedRows> Skipped,
    IReadOnlyList<string> Columns,
    ReadAs ReadAs,
    IReadOnlyList<string> Notes,
    IReadOnlyList<string> DayNotes,
    GroupFit Overall,
    IReadOnlyList<GroupFit> Groups,
    IReadOnlyList<ServerFit> Servers,
    TurnoverFit? Turnover,
    LatenessFit? Lateness,
    DelayFit? Delay,
    AttendanceFit? Attendance,
    WalkInFit? WalkIns,
    PaceFit? Pace,
    LearntSettings DayPlan,
    IReadOnlyList<SettlingOption> Suggestions,
    IReadOnlyList<NoteDetail> NoteDetails,
    IReadOnlyList<NoteDetail> DayNoteDetails)
{
    public static FitResponse Of(LogFile file, LogFit fit) => new(
        file.RowsUsed, file.Skipped, file.Columns, file.ReadAs, file.Notes.Messages(), file.DayNotes.Messages(), fit.Overall,
        fit.Groups, fit.Servers, fit.Turnover, fit.Lateness, fit.Delay, fit.Attendance, fit.WalkIns, fit.Pace, fit.DayPlan,
        file.Suggestions, file.Notes, file.DayNotes);
}

/// <summary>What each policy would have cost on the later half of a log's days, in minutes per day.</summary>
/// <param name="TrainDays">The earlier days, on which the service times were fitted.</param>
/// <param name="TestDays">The later days. A day is one server's date, unless they are pooled.</param>
/// <param name="TestDates">The different dates among them.</param>
/// <param name="ReplayedDays">Those that were replayed: all, or a random sample if the work limit allows no more.</param>
/// <param name="IdleWeight">The weight of idle time in the costs.</param>
/// <param name="NoticeMinutes">The notice of `callAhead` and `runningLate`. Null if they were not replayed.</param>
/// <param name="TurnoverMinutes">The turnover that was replayed.</param>
/// <param name="Headline">The policy that this desk would run, against the log's own bookings or else equal slots.</param>
/// <param name="Results">Each policy's averages, savings and price.</param>
/// <param name="TradeOff">The headline at rising weights of idle time. Empty without `tradeOff=true`.</param>
/// <param name="Train">The earlier half.</param>
/// <param name="Test">The later half.</param>
/// <param name="ServiceTime">The overall fit on the earlier half.</param>
/// <param name="Groups">What each group was planned with. Empty without `groupColumn`.</param>
/// <param name="PriorVisits">k in the weight n / (n + k) of a client's past. Null if the past was not used.</param>
/// <param name="Outliers">The suspicious durations of the whole log. They were kept.</param>
/// <param name="Assumptions">What a replay takes for granted.</param>
/// <param name="Warnings">Reasons to take care with these figures.</param>
/// <param name="RowsUsed">The rows that are visits.</param>
/// <param name="Skipped">The other rows, by reason. Blank rows are not counted.</param>
/// <param name="Columns">The columns found.</param>
/// <param name="ReadAs">How the file was read.</param>
/// <param name="Notes">Whatever was assumed in reading it.</param>
/// <param name="Suggestions">Options that were not taken unasked, and would teach more.</param>
/// <param name="AssumptionDetails">`assumptions`, each with a code and its values.</param>
/// <param name="WarningDetails">`warnings`, each with a code and its values.</param>
/// <param name="NoteDetails">`notes`, each with a code and its values.</param>
internal sealed record BacktestResponse(
    int TrainDays,
    int TestDays,
    int TestDates,
    int ReplayedDays,
    double IdleWeight,
    double? NoticeMinutes,
    double TurnoverMinutes,
    Trade Headline,
    IReadOnlyList<ReplayedPolicy> Results,
    IReadOnlyList<Trade> TradeOff,
    Period Train,
    Period Test,
    FittedServiceTime ServiceTime,
    IReadOnlyList<PlannedGroup> Groups,
    double? PriorVisits,
    Outliers Outliers,
    IReadOnlyList<string> Assumptions,
    IReadOnlyList<string> Warnings,
    int RowsUsed,
    IReadOnlyList<SkippedRows> Skipped,
    IReadOnlyList<string> Columns,
    ReadAs ReadAs,
    IReadOnlyList<string> Notes,
    IReadOnlyList<SettlingOption> Suggestions,
    IReadOnlyList<NoteDetail> AssumptionDetails,
    IReadOnlyList<NoteDetail> WarningDetails,
    IReadOnlyList<NoteDetail> NoteDetails)
{
    public static BacktestResponse Of(LogFile file, Backtest backtest, BacktestResult result) => new(
        result.TrainDays, result.TestDays, result.TestDates, result.ReplayedDays, backtest.IdleWeight, backtest.NoticeMinutes,
        result.Model.Turnover, result.Headline, result.Results, result.TradeOff, result.Train, result.Test,
        FittedServiceTime.Of(result.Model.Overall), result.Model.Groups, result.Model.PriorVisits, result.Outliers,
        result.Assumptions.Messages(), result.Warnings.Messages(), file.RowsUsed, file.Skipped, file.Columns, file.ReadAs,
        file.Notes.Messages(), file.Suggestions, result.Assumptions, result.Warnings, file.Notes);
}
