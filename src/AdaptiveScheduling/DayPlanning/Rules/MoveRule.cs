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

    // To save work, a move of over four times the ideal one is not weighed.
    private const double LeastShare = 0.25;

    // The middles of equally likely slices of the free time.
    private static readonly Level[] Slices = Level.Slices(16);

    private readonly BookedOrder _order = new(setup, tables);
    private readonly Stakes _stakes = new(setup);
    private readonly double _longestWarning = setup.Clients.Select(client => Warning(setup, client)).DefaultIfEmpty().Max();

    private double MeanLateness => setup.Lateness?.Mean ?? 0;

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
        visitor.Notice + Math.Max(CallWindow.LeadOf(visitor), setup.MoveLead);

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
        var time = BestTime(state, client, outlook);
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

    /// <summary>The best of the times that are allowed, which may be the one that they have.</summary>
    private double BestTime(DayState state, int client, Outlook outlook)
    {
        var appointment = state[client].Appointment;
        var servers = setup.Clients[client].Servers;
        var likelyStart = Math.Max(appointment, outlook.FreeBy(client, servers, Level.Even, appointment));
        var freeBy = SharedBreaks.FreeBy(setup, outlook, client, servers, LevelAt(state, client, likelyStart), appointment);

        // Clients' habits shift a move, but are no reason for one.
        var ideal = freeBy > appointment ? freeBy - MeanLateness : appointment;
        var soonest = setup.Slots.AtOrAfter(appointment + setup.LeastMove);
        if (ideal >= soonest)
        {
            return setup.Slots.Nearest(ideal);
        }

        var isNear = ideal - appointment > LeastShare * (soonest - appointment);
        var start = Math.Max(likelyStart, soonest);
        return isNear && Pays(client, outlook, LevelAt(state, client, start), appointment, soonest) ? soonest : appointment;
    }

    private Level LevelAt(DayState state, int client, double start) =>
        _stakes.ForMove(state, client, _order.WeightBehind(state, client, start), start);

    /// <summary>A move past the ideal time still beats staying if under the share α of it is expected to be idle time.</summary>
    private bool Pays(int client, Outlook outlook, Level level, double from, double to)
    {
        var idle = 0.0;
        foreach (var slice in Slices)
        {
            var freeBy = outlook.FreeBy(client, setup.Clients[client].Servers, slice, from) - MeanLateness;
            if (freeBy >= to)
            {
                break;
            }

            idle += (to - Math.Max(from, freeBy)) / Slices.Length;
        }

        // The slices cannot show that a chance is smaller than that of one.
        return level.Chance * Slices.Length > 1 && idle < level.Chance * (to - from);
    }

    private double Slack(int client) => RelativeSlack * setup.Clients[client].Service.Mean;
}
