using System.Numerics;
using System.Runtime.CompilerServices;
using AdaptiveScheduling.DayPlanning.Playing;

namespace AdaptiveScheduling.DayPlanning.Outlooks;

/// <summary>The rule of a <see cref="Shift"/> in every lane at once, in times from now.</summary>
internal sealed class LaneShift(Shift shift)
{
    private readonly (float From, float To, float Length)[] _pauses = new (float, float, float)[shift.Pauses.Length];
    private int _count;
    private float _firstPause;

    public float ClosesAt { get; private set; }

    /// <summary>Keeps the breaks that fall due after <paramref name="takenUntil"/>.</summary>
    public void Begin(double now, double takenUntil)
    {
        _count = 0;
        foreach (var pause in shift.Pauses)
        {
            if (pause.From > takenUntil)
            {
                _pauses[_count++] = ((float)(pause.From - now), (float)(pause.To - now), (float)pause.Length);
            }
        }

        (ClosesAt, _firstPause) = ((float)(shift.ClosesAt - now), _count > 0 ? _pauses[0].From : float.PositiveInfinity);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<float> FreeAfter(Vector<float> startedAt, Vector<float> busyUntil) =>
        IsBeforeAllBreaks(busyUntil) ? busyUntil : After(startedAt, busyUntil, busyUntil);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<float> NextStart(Vector<float> freeAt, Vector<float> readyAt)
    {
        var start = Vector.MaxNative(freeAt, readyAt);
        return IsBeforeAllBreaks(start) ? start : After(freeAt, freeAt, start);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsBeforeAllBreaks(Vector<float> time) => _count == 0 || Vector.LessThanAll(time, new(_firstPause));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector<float> After(Vector<float> takenUntil, Vector<float> busyUntil, Vector<float> start)
    {
        foreach (ref readonly var pause in _pauses.AsSpan(0, _count))
        {
            var from = new Vector<float>(pause.From);
            var isDue = Vector.GreaterThan(from, takenUntil) & Vector.LessThanOrEqual(from, start);
            var end = Vector.MaxNative(new(pause.To), Vector.MaxNative(from, busyUntil) + new Vector<float>(pause.Length));
            busyUntil = Vector.ConditionalSelect(isDue, end, busyUntil);
            start = Vector.MaxNative(start, busyUntil);
            if (Vector.GreaterThanAll(from, start))
            {
                break;
            }
        }

        return start;
    }
}
