using AdaptiveScheduling.Desks.Days;

namespace AdaptiveScheduling.Desks.Keeping;

/// <summary>
/// Lets each desk work on one thing at a time in this process. Correctness rests on the store; this saves plans that would
/// lose the race, and keeps a busy desk from taking every core.
/// </summary>
internal sealed class Turns
{
    // Every client of the largest day at once.
    private const int MostWaiting = 1000;

    // Each loss is another replica's write that succeeded, so this many in a row are all but impossible.
    private const int MostAttempts = 100;

    private readonly Dictionary<string, Line> _lines = [];

    /// <summary>Runs an attempt, again and again while it gives null because another replica wrote first.</summary>
    public async Task<T> TakeAsync<T>(string deskId, Func<Task<T?>> attempt, CancellationToken cancellation)
        where T : class
    {
        var line = Join(deskId);
        try
        {
            await line.Turn.WaitAsync(cancellation);
            try
            {
                return await RepeatAsync(attempt, cancellation);
            }
            finally
            {
                line.Turn.Release();
            }
        }
        finally
        {
            Leave(deskId, line);
        }
    }

    private static async Task<T> RepeatAsync<T>(Func<Task<T?>> attempt, CancellationToken cancellation)
        where T : class
    {
        for (var count = 0; count < MostAttempts; count++)
        {
            cancellation.ThrowIfCancellationRequested();
            if (await attempt() is { } result)
            {
                return result;
            }
        }

        throw Busy();
    }

    private static RefusedException Busy() => new(Refusal.TooManyRequests, "This desk has too many requests at once. Try again.");

    private Line Join(string deskId)
    {
        lock (_lines)
        {
            var line = _lines.GetValueOrDefault(deskId) ?? (_lines[deskId] = new());
            line.Length = line.Length < MostWaiting ? line.Length + 1 : throw Busy();
            return line;
        }
    }

    private void Leave(string deskId, Line line)
    {
        lock (_lines)
        {
            if (--line.Length == 0)
            {
                _lines.Remove(deskId);
            }
        }
    }

    private sealed class Line
    {
        public SemaphoreSlim Turn { get; } = new(1);

        public int Length { get; set; }
    }
}
