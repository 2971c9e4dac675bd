using AdaptiveScheduling.DayPlanning.Outlooks;
using AdaptiveScheduling.DayPlanning.Playing;

namespace AdaptiveScheduling.DayPlanning.Rules;

/// <summary>
/// Tell the next client to come at now + notice as soon as the chance that a server is free by then, everyone ahead
/// served, reaches that client's level α. Not thread-safe.
/// </summary>
/// <param name="setup">The day.</param>
/// <param name="tables">By client.</param>
/// <param name="levels">By client.</param>
internal sealed class CallAheadRule(Setup setup, ResidualTable[] tables, CallLevel[] levels) : IMessageRule
{
    private readonly Placement _inTurn = new(setup, tables), _outOfTurn = new(setup, tables);
    private readonly Stakes _stakes = new(setup);
    private readonly Deadlines _deadlines = new(setup);
    private readonly CallOrder _order = new(setup);
    private double _nextReview;

    public double Review(PlayedDay state)
    {
        _inTurn.Forget();
        do
        {
            _nextReview = _deadlines.Promote(state);
        }
        while (TryCallNext(state));

        return _nextReview;
    }

    private bool TryCallNext(PlayedDay state)
    {
        _outOfTurn.Forget();
        _order.Begin();
        foreach (var client in state.Untold.All)
        {
            var window = new CallWindow(state, setup.Clients[client]);
            if (window.IsHeldBack)
            {
                _order.HoldBack(client);
                ReviewBy(window.NextReview(window.DueAt(window.From), pause: 0));
                continue;
            }

            if (TryCall(state, client, window))
            {
                return true;
            }

            _order.Pass(client);
            if (_order.AreOver)
            {
                break;
            }
        }

        return false;
    }

    private bool TryCall(PlayedDay state, int client, in CallWindow window)
    {
        var visitor = setup.Clients[client];
        var servers = _order.ServersLeftFor(client, window.From + window.Lead);
        if (!servers.IsEmpty)
        {
            _inTurn.Begin(state, visitor.Priority, visitor.Notice);
            return CallIfDue(state, _inTurn, client, servers, window);
        }

        if (_order.MustBeToldOutOfTurn(client, window))
        {
            ReserveForThosePassed(state, visitor.Priority);
            return CallIfDue(state, _outOfTurn, client, visitor.Servers, window);
        }

        return false;
    }

    private void ReserveForThosePassed(PlayedDay state, int priority)
    {
        _outOfTurn.Resume(state, priority);
        foreach (var ahead in _order.Passed)
        {
            Reserve(state, _outOfTurn, ahead);
        }
    }

    /// <summary>A client who cannot come yet holds up only those whose longer notice would bring them in later still.</summary>
    private void ReserveForThoseHeldBack(PlayedDay state, Placement placement, in CallWindow window)
    {
        foreach (var ahead in _order.HeldBack)
        {
            if (setup.Clients[ahead].NotBefore <= window.From + window.Lead)
            {
                Reserve(state, placement, ahead);
            }
        }
    }

    private void Reserve(PlayedDay state, Placement placement, int client)
    {
        if (!placement.HasReserved(client))
        {
            placement.Reserve(state, client, LevelOf(state, client));
        }
    }

    private bool CallIfDue(PlayedDay state, Placement placement, int client, ServerSet servers, in CallWindow window)
    {
        ReserveForThoseHeldBack(state, placement, window);
        var freeBy = placement.FreeBy(state, client, servers, LevelOf(state, client), window);
        var ideal = Deadlines.Cap(setup, client, Math.Max(setup.Slots.OpensAt, freeBy - (setup.Terms.Lateness?.Mean ?? 0)));

        // Clients who tend to be early get a later time, but are told as soon as the server would be free for them.
        var dueAt = window.DueAt(Math.Min(ideal, Math.Max(setup.Slots.OpensAt, freeBy)));

        // On a day with nobody at all, there is nothing to learn by holding a call back.
        if (window.Reaches(dueAt) || state.IsEmpty)
        {
            state.Call(client, window.SlotFor(ideal));
            return true;
        }

        ReviewBy(window.NextReview(dueAt, PauseBetweenReviews(state)));
        ReviewBy(placement.NextReveal(state));
        return false;
    }

    private Level LevelOf(PlayedDay state, int client) => _stakes.ForCall(state, client, levels[client]);

    private void ReviewBy(double time) => _nextReview = Math.Min(_nextReview, time);

    /// <summary>A visit that lasts pushes the ideal time ahead of it, so reviews are kept half a lead apart.</summary>
    private double PauseBetweenReviews(PlayedDay state)
    {
        var shortest = double.PositiveInfinity;
        foreach (var client in state.Serving)
        {
            if (client != PlayedDay.Nobody)
            {
                shortest = Math.Min(shortest, tables[client].At(state.Now - state[client].StartedAt).Mean);
            }
        }

        return double.IsFinite(shortest) ? CallWindow.LeadShare / 2 * shortest : 0;
    }
}
