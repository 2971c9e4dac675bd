using AdaptiveScheduling.DayPlanning.Outlooks;
using AdaptiveScheduling.DayPlanning.Playing;

namespace AdaptiveScheduling.DayPlanning.Rules;

/// <summary>
/// Just before a promised client must set out, move them to the time by which a server is free, everyone booked before
/// them served, with the chance of their level. A move is only ever later, and by the least move or more. Not thread-safe.
/// </summary>
internal sealed class MoveRule(Setup setup, ResidualTable[] tables) : IMessageRule
{
    // Far below a second in any unit of time, and above the rounding error of a slot.
    private const double RelativeSlack = 1e-7;

    private readonly BookedOrder _order = new(setup, tables);
    private readonly Stakes _stakes = new(setup, tables);
    private readonly double _longestWarning = setup.Clients.Select(client => Warning(setup, client)).DefaultIfEmpty().Max();

    /// <summary>Whether the client has a move left, and is still one notice or more from their time.</summary>
    public static bool CanMove(DayState state, int client) =>
        state.MovesLeft(client) > 0 && state.Now <= state[client].Appointment - state.Setup.Clients[client].Notice;

    public double Review(DayState state)
    {
        double nextDecision;
        while (TryMoveNext(state, out nextDecision))
        {
            // Each move changes what those behind are judged on.
        }

        return nextDecision;
    }

    /// <summary>How long before their time a client's move is decided: their notice, and a lead that lets the desk act.</summary>
    private static double Warning(Setup setup, Visitor visitor) =>
        visitor.Notice + Math.Max(CallWindow.LeadOf(visitor), setup.Slots.LeastMoveLead);

    private bool TryMoveNext(DayState state, out double nextDecision)
    {
        nextDecision = double.PositiveInfinity;
        foreach (var client in state.Expected.All)
        {
            if (state[client].DueAt - _longestWarning > nextDecision)
            {
                break;
            }

            var decidedAt = state[client].Appointment - Warning(setup, setup.Clients[client]);
            if (!CanMove(state, client))
            {
                continue;
            }

            if (decidedAt > state.Now + Slack(client))
            {
                nextDecision = Math.Min(nextDecision, decidedAt);
            }
            else if (TryMove(state, client))
            {
                return true;
            }
        }

        return false;
    }

    private bool TryMove(DayState state, int client)
    {
        var least = state[client].Appointment + setup.LeastMove;
        var (outlook, lastAhead) = _order.LineUp(state, client);
        var time = setup.Slots.Nearest(IdealTime(state, client, outlook));
        if (lastAhead > state[client].Appointment)
        {
            // Someone booked earlier has been moved past them.
            time = Math.Max(time, setup.Slots.AtOrAfter(Math.Max(least, lastAhead)));
        }

        time = Deadlines.Cap(setup, client, time);
        if (time < least - Slack(client) || time <= state[client].Appointment + Slack(client))
        {
            return false;
        }

        state.Move(client, time);
        return true;
    }

    private double IdealTime(DayState state, int client, Outlook outlook)
    {
        var (servers, appointment) = (setup.Clients[client].Servers, state[client].Appointment);
        var likelyStart = Math.Max(appointment, outlook.FreeBy(client, servers, Level.Even, appointment));
        var level = _stakes.ForMove(state, client, _order.WeightBehind(state, client, likelyStart));
        var freeBy = SharedBreaks.FreeBy(setup, outlook, client, servers, level, appointment);

        // Clients' habits shift a move, but are no reason for one.
        return freeBy > appointment ? freeBy - (setup.Lateness?.Mean ?? 0) : appointment;
    }

    private double Slack(int client) => RelativeSlack * setup.Clients[client].Service.Mean;
}
