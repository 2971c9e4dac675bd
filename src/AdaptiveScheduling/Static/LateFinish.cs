using AdaptiveScheduling.Numerics;

namespace AdaptiveScheduling.Static;

/// <summary>
/// One server's overtime, read off the passes of the Lindley recursion. Let k be the last client who is booked no later
/// than closing plus a turnover. If nobody after k comes, overtime is the work left at that moment. Otherwise the last
/// client who comes starts after closing, and overtime is linear in their wait.
/// </summary>
internal sealed class LateFinish
{
    private readonly FixedDay _day;
    private readonly double[] _pastClosing, _chanceOfBeingLast;
    private readonly int _lastInTime;
    private readonly double _chanceOfNobodyLater = 1;

    public LateFinish(FixedDay day, double[] gaps, double closesAt)
    {
        _day = day;
        _pastClosing = Array.ConvertAll(day.Times(gaps), time => time - closesAt);
        _lastInTime = Array.FindLastIndex(_pastClosing, past => past <= day.Conditions.Turnover);
        _chanceOfBeingLast = new double[day.ClientCount];
        for (var client = day.ClientCount - 1; client > _lastInTime; client--)
        {
            _chanceOfBeingLast[client] = _chanceOfNobodyLater * (1 - day.NoShowChance(client));
            _chanceOfNobodyLater *= day.NoShowChance(client);
        }
    }

    /// <summary>How far the last client's pass must reach.</summary>
    public double Reach => Math.Max(0, TimeLeft(_day.ClientCount - 1));

    public double Overtime(ClientPass[] passes) =>
        (_lastInTime < 0 ? 0 : _chanceOfNobodyLater * passes[_lastInTime].WorkLeftAfter(TimeLeft(_lastInTime)))
        + _chanceOfBeingLast
            .Select((chance, client) => chance * (_pastClosing[client] + passes[client].ExpectedWait + _day.Visits[client].Mean))
            .Sum();

    /// <summary>The slope of overtime's cost in a client's wait.</summary>
    public double WaitCost(int client) => _day.Conditions.OvertimeWeight * _chanceOfBeingLast[client];

    /// <summary>Adds the gradient in a client's pass to the adjoint, and returns the slope in their appointment.</summary>
    public double Backward(int client, ClientPass pass, Scratch adjoint) =>
        client == _lastInTime
            ? -pass.BackwardWorkLeft(TimeLeft(client), _day.Conditions.OvertimeWeight * _chanceOfNobodyLater, adjoint)
            : WaitCost(client);

    private double TimeLeft(int client) => _day.Conditions.Turnover - _pastClosing[client];
}
