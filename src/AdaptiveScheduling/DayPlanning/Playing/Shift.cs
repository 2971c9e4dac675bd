namespace AdaptiveScheduling.DayPlanning.Playing;

/// <summary>A break that lasts at least <paramref name="Length"/>, and at least until <paramref name="To"/>.</summary>
/// <param name="From">When it falls due.</param>
/// <param name="To">The earliest end.</param>
/// <param name="Length">The least length, from when it really begins.</param>
internal readonly record struct Pause(double From, double To, double Length)
{
    public double PlannedEnd => EndAfter(From);

    /// <summary>A visit in hand is finished first.</summary>
    public double EndAfter(double busyUntil) => Math.Max(To, Math.Max(From, busyUntil) + Length);
}

/// <summary>One server's hours.</summary>
/// <param name="ClosesAt">From here on they start only clients whom nobody who stays longer may see.</param>
/// <param name="Pauses">In the order in which they fall due.</param>
internal sealed record Shift(double ClosesAt, Pause[] Pauses)
{
    public static Shift Endless { get; } = new(double.PositiveInfinity, []);

    /// <summary>When the server can start again after a visit that keeps them, with its turnover, until then.</summary>
    public double FreeAfter(double startedAt, double busyUntil) => After(startedAt, busyUntil, busyUntil);

    /// <summary>When a server who is free from <paramref name="freeAt"/> can start a client who is ready at that time.</summary>
    public double NextStart(double freeAt, double readyAt) => After(freeAt, freeAt, Math.Max(freeAt, readyAt));

    /// <summary>Takes, in turn, each break that falls due after <paramref name="takenUntil"/> and by the start.</summary>
    private double After(double takenUntil, double busyUntil, double start)
    {
        foreach (ref readonly var pause in Pauses.AsSpan())
        {
            if (pause.From > start)
            {
                break;
            }

            if (pause.From > takenUntil)
            {
                busyUntil = pause.EndAfter(busyUntil);
                start = Math.Max(start, busyUntil);
            }
        }

        return start;
    }
}
