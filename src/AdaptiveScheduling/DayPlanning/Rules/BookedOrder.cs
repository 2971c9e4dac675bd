using AdaptiveScheduling.DayPlanning.Outlooks;
using AdaptiveScheduling.DayPlanning.Playing;
using AdaptiveScheduling.Numerics;

namespace AdaptiveScheduling.DayPlanning.Rules;

/// <summary>
/// Moves keep the booked order: a client is judged behind everyone booked before them, also those who have since been moved
/// past their time, and behind those who keep a time that the move would reach. Whoever gives way to them does not count.
/// </summary>
internal sealed class BookedOrder(Setup setup, ResidualTable[] tables)
{
    // A delay that reaches a client with less than this chance has died out.
    private const double LeastReach = 0.01;

    // A lag of under this share of the least move gets nobody moved. Without it, moves cost 0.5% on slack books at a low ω.
    private const double SmallLag = 0.1;

    private readonly SettledOutlook _settled = new(setup, tables, isForBooked: true);
    private readonly Outlook _outlook = Outlook.For(setup, tables);
    private readonly List<int> _inTheWay = [];

    // No move goes to a higher level, so a gap at this one has opened since.
    private readonly Level _gapLevel = new(Math.Max(Level.Even.Score, Level.ScoreOf(1 - setup.Terms.IdleWeight)));

    // Of the client who is being lined up, behind those added so far.
    private double? _likelyStart;

    /// <summary>Call when the day has changed by more than a move.</summary>
    public void Forget() => _settled.Forget();

    /// <summary>
    /// The outlook behind all who are ahead, and the latest time of one who can go to each of the client's servers.
    /// </summary>
    public (Outlook Outlook, double LastAhead) LineUp(PlayedDay state, int client)
    {
        var (visitor, lastAhead) = (setup.Clients[client], double.NegativeInfinity);
        var settledCount = SettledCount(state);
        _settled.Begin(_outlook, state, visitor.Priority, settledCount);
        _inTheWay.Clear();
        _likelyStart = null;
        for (var place = 0; place < state.Expected.Count; place++)
        {
            var (other, isSettled) = (state.Expected[place], place < settledCount);
            if (other == client || state.IsOverdue(other) || QueueDiscipline.GivesWayToBooked(state, other, visitor.Priority))
            {
                continue;
            }

            if (IsBookedBefore(state, other, client) && !FitsBefore(state, client, other, lastAhead))
            {
                Add(state, other, isSettled);
                lastAhead = setup.Clients[other].Servers.Covers(visitor.Servers) ? state[other].Appointment : lastAhead;
            }
            else if (KeepsTime(state, other, client) && StandsInTheWay(state, other, client))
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
    public double WeightBehind(PlayedDay state, int client, double start)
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
            reach = Math.Min(reach, QuickNormal.Below(lag / deviation));
            var moved = MoveRule.CanMove(state, other) ? QuickNormal.Below((lag - SmallLag * setup.LeastMove) / deviation) : 0;
            weight += WeightOfMinute(reach, Math.Min(reach, moved));
            ahead = setup.Clients[other];
            if (reach < LeastReach)
            {
                break;
            }
        }

        return setup.ServerCount * weight + reach * setup.Terms.DelayWeight * state.Untold.Count;
    }

    /// <summary>After <see cref="LineUp"/>: from which time on the client would fall behind someone booked later.</summary>
    public double FirstToPass(PlayedDay state, int client) => _inTheWay
        .Where(other => state[other].DueAt > state[client].DueAt)
        .Where(other => setup.Clients[other].Servers.Overlaps(setup.Clients[client].Servers))
        .Select(other => state[other].DueAt)
        .FirstOrDefault(double.PositiveInfinity);

    /// <summary>The first promises, up to one that can move. They are due first, whenever they were booked.</summary>
    private static int SettledCount(PlayedDay state)
    {
        var count = 0;
        while (count < state.Expected.Count && !MoveRule.CanMove(state, state.Expected[count]))
        {
            count++;
        }

        return count;
    }

    private void Add(PlayedDay state, int ahead, bool isSettled)
    {
        if (!isSettled)
        {
            _outlook.AddExpected(state, ahead);
            _likelyStart = null;
        }
    }

    /// <summary>A minute counts by θ for a client who is moved, and in full for one who must wait it out here.</summary>
    private double WeightOfMinute(double reached, double moved) => moved * setup.Terms.DelayWeight + (reached - moved);

    private bool IsBehind(PlayedDay state, int other, int client) =>
        IsBookedBefore(state, client, other)
        && !_inTheWay.Contains(other)
        && setup.Clients[other].Servers.Overlaps(setup.Clients[client].Servers);

    private static bool IsBookedBefore(PlayedDay state, int client, int other)
    {
        var (place, otherPlace) = (PlaceOf(state[client]), PlaceOf(state[other]));
        return place < otherPlace || (place == otherPlace && client < other);
    }

    /// <summary>A client who has said that they will be late, or is out for a while, holds nobody up until then.</summary>
    public static double PlaceOf(in PlayedVisit visit) =>
        visit.DueAt > visit.Appointment || visit.HasSteppedOut ? visit.DueAt : visit.BookedFor;

    /// <summary>Whether the day has caught up so far that a whole visit fits before the other's time.</summary>
    private bool FitsBefore(PlayedDay state, int client, int other, double lastAhead)
    {
        var (visitor, from) = (setup.Clients[client], Math.Max(state[client].DueAt, lastAhead));
        var latestStart = state[other].DueAt - visitor.Work;
        return from <= latestStart
            && SharedBreaks.FreeBy(setup, _outlook, client, visitor.Servers, _gapLevel, from) <= latestStart;
    }

    private bool KeepsTime(PlayedDay state, int other, int client) =>
        !MoveRule.CanMove(state, other) || setup.Clients[other].Priority > setup.Clients[client].Priority;

    /// <summary>Whether they come before the client would be moved to, or within the first half of that visit.</summary>
    private bool StandsInTheWay(PlayedDay state, int other, int client)
    {
        var (visitor, dueAt) = (setup.Clients[client], state[other].DueAt);
        if (dueAt <= state[client].DueAt)
        {
            return true;
        }

        var start = _likelyStart ??= LikelyStart(state, client);
        var margin = IsEarlyInOrderOfAppointment(state, other) ? 0 : visitor.Work / visitor.Servers.Count / 2;
        return start >= state[client].DueAt + setup.LeastMove && dueAt < start + margin;
    }

    /// <summary>Coming early must not get a client seen before their own time at another's cost.</summary>
    private bool IsEarlyInOrderOfAppointment(PlayedDay state, int client) =>
        setup.Terms.QueueOrder == QueueOrder.Appointment && state[client].IsHere;

    private double LikelyStart(PlayedDay state, int client) =>
        Math.Max(state[client].DueAt, _outlook.FreeBy(client, setup.Clients[client].Servers, Level.Even, state[client].DueAt));
}
