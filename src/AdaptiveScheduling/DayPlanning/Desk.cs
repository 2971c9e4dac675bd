namespace AdaptiveScheduling.DayPlanning;

/// <summary>What to do about the next client who has no time yet.</summary>
/// <param name="Appointment">The time to give them now, or null if it is too early to tell.</param>
/// <param name="NextReview">Otherwise, when to look again if nothing happens first.</param>
internal readonly record struct Advice(double? Appointment, double NextReview);

internal interface ICallRule
{
    Advice Review(Desk desk);
}

/// <summary>
/// A day in progress, as a front desk sees it. Clients are numbered: those present, those promised, then those untold.
/// Rules read it; <see cref="PlayOut"/> runs it to the end on given durations.
/// </summary>
internal sealed class Desk(int clientCount)
{
    private readonly int[] _line = new int[clientCount];
    private int _head, _tail;

    public double Now { get; set; }

    /// <summary>The server starts nobody before this.</summary>
    public double ServerFrom { get; set; }

    /// <summary>The client in service, if any. Their age counts from <see cref="Starts"/>.</summary>
    public int? InService { get; set; }

    public int NextUntold { get; set; }

    /// <summary>When each client in the line is or was there to be served.</summary>
    public double[] ReadyAt { get; } = new double[clientCount];

    public double[] Starts { get; } = new double[clientCount];

    /// <summary>Who will not come. A rule may only ask through <see cref="IsKnownMissing"/>.</summary>
    public bool[] Missing { get; } = new bool[clientCount];

    /// <summary>Those waiting and those promised, in the order in which they will be served.</summary>
    public ReadOnlySpan<int> Line => _line.AsSpan(_head.._tail);

    public bool HasUntold => NextUntold < clientCount;

    public bool IsKnownMissing(int client) => ReadyAt[client] <= Now && Missing[client];

    /// <summary>Puts the next client in the line as present.</summary>
    public void Admit() => Enqueue(Now);

    /// <summary>Puts the next client in the line as promised: even if the time has come, they are not here yet.</summary>
    public void Promise(double appointment) => Enqueue(Math.Max(appointment, Math.BitIncrement(Now)));

    public void CopyFrom(Desk other)
    {
        (Now, ServerFrom, InService, NextUntold) = (other.Now, other.ServerFrom, other.InService, other.NextUntold);
        (_head, _tail) = (other._head, other._tail);
        other._line.CopyTo(_line, 0);
        other.ReadyAt.CopyTo(ReadyAt, 0);
        other.Starts.CopyTo(Starts, 0);
    }

    /// <summary>
    /// Runs the rest of the day. A missing client takes no time, and their start is the one they would have had.
    /// </summary>
    public void PlayOut(ICallRule? rule, ReadOnlySpan<double> durations)
    {
        while (true)
        {
            var nextEvent = Serve(durations);
            if (!HasUntold || rule is null)
            {
                if (_head == _tail)
                {
                    return;
                }

                Now = nextEvent;
            }
            else if (rule.Review(this) is var advice && advice.Appointment is { } appointment)
            {
                Promise(appointment);
            }
            else
            {
                Now = Math.Min(nextEvent, Math.Max(advice.NextReview, Math.BitIncrement(Now)));
            }
        }
    }

    /// <summary>Ends and starts the services that are due, and returns when the next one is.</summary>
    private double Serve(ReadOnlySpan<double> durations)
    {
        while (true)
        {
            if (InService is { } client && Starts[client] + (Missing[client] ? 0 : durations[client]) is var end && end > Now)
            {
                return end;
            }

            InService = null;
            var nextStart = _head == _tail ? double.PositiveInfinity : Math.Max(ServerFrom, ReadyAt[_line[_head]]);
            if (nextStart > Now)
            {
                return nextStart;
            }

            InService = _line[_head++];
            Starts[InService.Value] = Now;
        }
    }

    private void Enqueue(double readyAt)
    {
        var place = _tail++;
        for (; place > _head && ReadyAt[_line[place - 1]] > readyAt; place--)
        {
            _line[place] = _line[place - 1];
        }

        ReadyAt[_line[place] = NextUntold++] = readyAt;
    }
}
