using AdaptiveScheduling.DayPlanning.Outlooks;
using AdaptiveScheduling.DayPlanning.Playing;
using MathNet.Numerics.Distributions;

namespace AdaptiveScheduling.DayPlanning.Rules;

/// <summary>
/// Moves keep the booked order: a client is judged behind everyone booked before them, also those who have since been moved
/// past their time, and behind those who keep a time that the move would reach.
/// </summary>
internal sealed class BookedOrder(Setup setup, ResidualTable[] tables)
{
    // No move leaves a server idle for this many visits, so a client who is that far off has been booked anew.
    private const double VisitsToRebooking = 4;

    // A delay that reaches a client with less than this chance has died out.
    private const double LeastReach = 0.01;

    // A lag of under this share of the least move gets nobody moved. Without it, moves cost 0.5% on slack books at a low ω.
    private const double SmallLag = 0.1;

    private readonly SettledOutlook _settled = new(setup, tables);
    private readonly Outlook _outlook = Outlook.For(setup, tables);
    private readonly List<int> _inTheWay = [];

    // Of the client who is being lined up, behind those added so far.
    private double? _likelyStart;

    /// <summary>Call when the day has changed by more than a move.</summary>
    public void Forget() => _settled.Forget();

    /// <summary>
    /// The outlook behind all who are ahead, and the latest time of one who can go to each of the client's servers.
    /// </summary>
    public (Outlook Outlook, double LastAhead) LineUp(DayState state, int client)
    {
        var (visitor, lastAhead) = (setup.Clients[client], double.NegativeInfinity);
        var settledCount = SettledCount(state);
        _settled.Begin(_outlook, state, visitor.Priority, settledCount);
        _inTheWay.Clear();
        _likelyStart = null;
        for (var place = 0; place < state.Expected.Count; place++)
        {
            var (other, isSettled) = (state.Expected[place], place < settledCount);
            if (other == client || state.IsOverdue(other))
            {
                continue;
            }

            if (IsBookedBefore(state, other, client) && !IsBookedAnew(state, other, client))
            {
                Add(state, other, isSettled);
                lastAhead = setup.Clients[other].Servers.Covers(visitor.Servers) ? state[other].Appointment : lastAhead;
            }
            else if (!MoveRule.CanMove(state, other) && StandsInTheWay(state, other, client))
            {
                _inTheWay.Add(other);
                Add(state, other, isSettled);
            }
        }

        return (_outlook, lastAhead);
    }

    /// <summary>
    /// After <see cref="LineUp"/>: the clients behind whom a start at this time would reach, each by the weight of their time.
    /// Of c servers, the client's own next takes every c-th of them.
    /// </summary>
    public double WeightBehind(DayState state, int client, double start)
    {
        var (ahead, variance, reach, weight) = (setup.Clients[client], 0.0, 1.0, 0.0);
        var (servers, behind) = (ahead.Servers, 0);
        foreach (var other in state.Expected.All)
        {
            if (!IsBehind(state, other, client) || ++behind % servers.Count != 0)
            {
                continue;
            }

            start += (1 - ahead.NoShow) * ahead.Work;
            variance += ahead.Service.Variance;
            var (lag, deviation) = (start - state[other].DueAt, Math.Sqrt(variance));
            reach = Math.Min(reach, Normal.CDF(0, deviation, lag));
            var moved = MoveRule.CanMove(state, other) ? Normal.CDF(0, deviation, lag - SmallLag * setup.LeastMove) : 0;
            weight += WeightOfMinute(reach, Math.Min(reach, moved));
            ahead = setup.Clients[other];
            if (reach < LeastReach)
            {
                break;
            }
        }

        return setup.ServerCount * weight + reach * setup.DelayWeight * state.Untold.Count;
    }

    /// <summary>The first promises, up to one that can move. They are ahead whenever they were booked.</summary>
    private static int SettledCount(DayState state)
    {
        var count = 0;
        while (count < state.Expected.Count && !MoveRule.CanMove(state, state.Expected[count]))
        {
            count++;
        }

        return count;
    }

    private void Add(DayState state, int ahead, bool isSettled)
    {
        if (!isSettled)
        {
            _outlook.AddExpected(state, ahead);
            _likelyStart = null;
        }
    }

    /// <summary>A minute counts by θ for a client who is moved, and in full for one who must wait it out here.</summary>
    private double WeightOfMinute(double reached, double moved) => moved * setup.DelayWeight + (reached - moved);

    private bool IsBehind(DayState state, int other, int client) =>
        IsBookedBefore(state, client, other)
        && !_inTheWay.Contains(other)
        && setup.Clients[other].Servers.Overlaps(setup.Clients[client].Servers);

    private static bool IsBookedBefore(DayState state, int client, int other) =>
        state[client].BookedFor < state[other].BookedFor || (state[client].BookedFor == state[other].BookedFor && client < other);

    private bool IsBookedAnew(DayState state, int other, int client)
    {
        var farBefore = state[other].DueAt - VisitsToRebooking * setup.Clients[other].Work;
        return state[client].DueAt < farBefore && LikelyStart(state, client, state[other].DueAt) < farBefore;
    }

    /// <summary>Whether they come before the client would be moved to, or within the first half of that visit.</summary>
    private bool StandsInTheWay(DayState state, int other, int client)
    {
        var (visitor, dueAt) = (setup.Clients[client], state[other].DueAt);
        if (dueAt <= state[client].DueAt)
        {
            return true;
        }

        var start = _likelyStart ??= LikelyStart(state, client, state[client].DueAt);
        return start >= state[client].DueAt + setup.LeastMove && dueAt < start + visitor.Work / visitor.Servers.Count / 2;
    }

    private double LikelyStart(DayState state, int client, double from) =>
        Math.Max(state[client].DueAt, _outlook.FreeBy(client, setup.Clients[client].Servers, Level.Even, from));
}
