using AdaptiveScheduling.DayPlanning.Outlooks;
using AdaptiveScheduling.DayPlanning.Playing;
using MathNet.Numerics;
using MathNet.Numerics.Distributions;

namespace AdaptiveScheduling.DayPlanning.Rules;

/// <summary>The chance that the day ends late: that the work left, taken as normal, exceeds the time left on duty.</summary>
internal sealed class LateFinish(Setup setup, ResidualTable[] tables)
{
    private readonly double _idlePerDeviation = IdlePerDeviation(setup);

    // The last of c exponential visits ends H(c) − 1 means after their average.
    private readonly double _lastLag = SpecialFunctions.Harmonic(setup.ServerCount) - 1;

    /// <param name="state">The day.</param>
    /// <param name="typical">Stands for the visits to come.</param>
    public double Chance(DayState state, Visitor typical)
    {
        var work = state.Backlog.Work + state.Backlog.Count * IdleBefore(typical) + RaggedEnd(typical) + WalkInWork(state);
        var variance = Math.Max(0, state.Backlog.Variance);
        for (var server = 0; server < setup.ServerCount; server++)
        {
            var client = state.Serving[server];
            var rest = client == DayState.Nobody ? default : tables[client].At(state.Now - state[client].StartedAt);
            work += rest.Mean - OnDuty(setup.Shifts[server], Math.Max(state.Now, state.FreeAt[server]));
            variance += rest.Variance;
        }

        return variance > 0 ? Normal.CDF(0, Math.Sqrt(variance), work) : work > 0 ? 1 : 0;
    }

    /// <summary>
    /// E(z − Z)⁺ for a standard normal Z, at the level of a day that is as likely to end late as not: the idle time
    /// before a client, in deviations of the moment at which the server comes free.
    /// </summary>
    private static double IdlePerDeviation(Setup setup)
    {
        var score = Level.ScoreOf((1 - setup.IdleWeight) / (1 + setup.OvertimeWeight / 2 / setup.ServerCount));
        return Normal.PDF(0, 1, score) + score * Normal.CDF(0, 1, score);
    }

    /// <summary>Each call is blind to one visit, or to the part of one that fits in the notice, and servers pool the doubt.</summary>
    private double IdleBefore(Visitor visitor) =>
        _idlePerDeviation * visitor.Service.StandardDeviation
        * Math.Sqrt(Math.Min(1, visitor.Notice / visitor.Service.Mean) / setup.ServerCount);

    /// <summary>Time that servers lose by not finishing together. A visit under way has (1 + SCV) / 2 of a mean to go.</summary>
    private double RaggedEnd(Visitor visitor) =>
        setup.ServerCount * _lastLag * visitor.Service.Mean * (1 + visitor.Service.Scv) / 2;

    private double WalkInWork(DayState state) => setup.WalkIns is { } walkIns
        ? walkIns.Rate * Math.Max(0, walkIns.Until - Math.Max(state.Now, walkIns.From)) * setup.Clients[walkIns.First].Work
        : 0;

    private double OnDuty(Shift shift, double from)
    {
        var until = shift.ClosesAt < setup.ClosesAt ? Math.Max(from, shift.ClosesAt) : setup.ClosesAt;
        var time = until - from;
        foreach (var pause in shift.Pauses)
        {
            time -= Math.Max(0, Math.Min(pause.PlannedEnd, until) - Math.Max(pause.From, from));
        }

        return time;
    }
}
