using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Days = System.Runtime.Intrinsics.Vector256<float>;

namespace AdaptiveScheduling.Static;

/// <summary>
/// The Kiefer–Wolfowitz recursion for pooled servers, on eight sampled days at once, and its adjoint. The state is each
/// server's work in hand, in rising order. A client waits for the least, adds their own to it, and then a gap passes.
/// The vector's width is fixed, so that every processor adds up in the same order.
/// </summary>
internal sealed class PooledRecursion(FixedDay day, SampledVisits visits)
{
    // Measured, in the units of a WorkBudget, for one client on one day.
    private const double WorkPerClient = 0.8, WorkPerServer = 0.16;

    private readonly Days[] _work = new Days[day.Conditions.ServerCount], _byWork = new Days[day.Conditions.ServerCount];
    private readonly Trace[] _traces = new Trace[day.ClientCount];
    private readonly Days[] _waitSums = new Days[day.ClientCount], _slopeSums = new Days[day.ClientCount];
    private readonly float[] _gapAfter = new float[day.ClientCount], _pastClosing = new float[day.ClientCount];
    private readonly float[] _waitCosts =
        [.. day.Visits.Select((_, client) => (float)((1 - day.IdleWeight) * (1 - day.NoShowChance(client))))];

    /// <summary>The work of one <see cref="Play"/>. A gradient doubles it.</summary>
    public static double WorkPerRound(FixedDay day) =>
        SampledVisits.DaysPerRound * day.ClientCount * (WorkPerClient + WorkPerServer * day.Conditions.ServerCount);

    /// <summary>The means over one round. The cost's slope in each gap is added to the gradient, if there is one.</summary>
    public Expectation Play(double[] gaps, int[] round, double[]? gradient = null)
    {
        Prepare(gaps);
        double idle = 0, overtime = 0;
        for (var first = 0; first < SampledVisits.DaysPerRound; first += Days.Count)
        {
            var outcome = Forward(round, first);
            idle += Share(outcome.Idle);
            overtime += Share(outcome.Overtime);
            if (gradient is not null)
            {
                Backward(outcome.LastToFinish);
            }
        }

        for (var gap = 0; gap < gradient?.Length; gap++)
        {
            gradient[gap] += Share(_slopeSums[gap]);
        }

        return new(idle, [.. _waitSums.Select((sum, client) => (1 - day.NoShowChance(client)) * Share(sum))], overtime);
    }

    /// <summary>What these days add to the round's mean.</summary>
    private static double Share(Days values)
    {
        var sum = 0.0;
        for (var lane = 0; lane < Days.Count; lane++)
        {
            sum += values[lane];
        }

        return sum / SampledVisits.DaysPerRound;
    }

    private void Prepare(double[] gaps)
    {
        foreach (var (client, time) in day.Times(gaps).Index())
        {
            _gapAfter[client] = client < gaps.Length ? (float)gaps[client] : 0;
            _pastClosing[client] = (float)(time - (day.Conditions.ClosesAt ?? double.PositiveInfinity));
        }

        Array.Clear(_waitSums);
        Array.Clear(_slopeSums);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Outcome Forward(int[] round, int firstDay)
    {
        var work = _work.AsSpan();
        work.Clear();
        var turnover = Vector256.Create((float)day.Conditions.Turnover);
        Days idle = Days.Zero, overtime = Days.Zero;
        var lastToFinish = Vector256.Create(-1);
        for (var client = 0; client < _traces.Length; client++)
        {
            var (wait, visit) = (work[0], visits.Lengths(client, round, firstDay));
            var comes = Vector256.GreaterThanOrEqual(visit, Days.Zero);
            _waitSums[client] += wait;

            var finishPastClosing = comes & (Vector256.Create(_pastClosing[client]) + wait + visit);
            var isLatest = Vector256.GreaterThan(finishPastClosing, overtime).AsInt32();
            lastToFinish = Vector256.ConditionalSelect(isLatest, Vector256.Create(client), lastToFinish);
            overtime = Vector256.MaxNative(overtime, finishPastClosing);

            idle += Advance(work, wait + (comes & (visit + turnover)), Vector256.Create(_gapAfter[client]), out _traces[client]);
        }

        return new(idle, overtime, lastToFinish);
    }

    /// <summary>Replaces the least work by <paramref name="taken"/>, in order, and lets a gap pass. Returns idle time.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Days Advance(Span<Days> work, Days taken, Days gap, out Trace trace)
    {
        var idle = Days.Zero;
        Vector256<int> place = Vector256<int>.Zero, idleServers = Vector256<int>.Zero;
        var rising = taken;
        for (var server = 0; server < work.Length; server++)
        {
            var next = server + 1 < work.Length ? work[server + 1] : Vector256.Create(float.PositiveInfinity);
            var left = Vector256.MinNative(rising, next) - gap;
            rising = Vector256.MaxNative(rising, next);
            work[server] = Vector256.MaxNative(left, Days.Zero);
            idle -= Vector256.MinNative(left, Days.Zero);

            // A comparison that holds is −1.
            place -= Vector256.LessThan(next, taken).AsInt32();
            idleServers -= Vector256.LessThanOrEqual(left, Days.Zero).AsInt32();
        }

        trace = new(place, idleServers);
        return idle;
    }

    /// <summary>Carries the cost's slope in each server's work from the last client back to the first.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Backward(Vector256<int> lastToFinish)
    {
        var byWork = _byWork.AsSpan();
        byWork.Clear();
        var overtimeWeight = Vector256.Create((float)day.Conditions.OvertimeWeight);
        for (var client = _traces.Length - 1; client >= 0; client--)
        {
            // No gap follows the last client, so no idle time does.
            var idleWeight = Vector256.Create(client == _traces.Length - 1 ? 0 : (float)day.IdleWeight);
            var index = Vector256.Create(client);
            var byGap = Retreat(byWork, _traces[client], idleWeight);
            _slopeSums[client] += byGap + (overtimeWeight & Vector256.GreaterThan(lastToFinish, index).AsSingle());
            var finishesLast = Vector256.Equals(lastToFinish, index).AsSingle();
            byWork[0] += Vector256.Create(_waitCosts[client]) + (overtimeWeight & finishesLast);
        }
    }

    /// <summary>The transpose of <see cref="Advance"/>. Returns the slope in the gap.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Days Retreat(Span<Days> byWork, in Trace trace, Days idleWeight)
    {
        Days byGap = Days.Zero, byTaken = Days.Zero, below = Days.Zero;
        var index = Vector256<int>.Zero;
        for (var server = 0; server < byWork.Length; server++, index += Vector256<int>.One)
        {
            // More work for a server who fell idle is only less idle time.
            var fellIdle = Vector256.LessThan(index, trace.IdleServers).AsSingle();
            var slope = Vector256.ConditionalSelect(fellIdle, -idleWeight, byWork[server]);
            byGap -= slope;
            byTaken |= slope & Vector256.Equals(index, trace.Place).AsSingle();
            byWork[server] = Vector256.ConditionalSelect(Vector256.GreaterThan(index, trace.Place).AsSingle(), slope, below);
            below = slope;
        }

        byWork[0] = byTaken;
        return byGap;
    }

    /// <summary>Where the server who took a client went in the order, and how many were idle after the gap.</summary>
    private readonly record struct Trace(Vector256<int> Place, Vector256<int> IdleServers);

    /// <summary>The client who finishes last is −1 on a day without overtime.</summary>
    private readonly record struct Outcome(Days Idle, Days Overtime, Vector256<int> LastToFinish);
}
