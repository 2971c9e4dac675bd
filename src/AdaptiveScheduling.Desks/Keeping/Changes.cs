using System.Collections.Concurrent;
using NodaTime;

namespace AdaptiveScheduling.Desks.Keeping;

/// <summary>Tells this process's streams and senders that a desk has changed, here or on another replica.</summary>
internal sealed class Changes
{
    private readonly Dictionary<string, Audience> _audiences = [];

    /// <summary>Raised when the outbox has something new.</summary>
    public event Action? MessagesAdded;

    /// <summary>Without a date, the desk itself has changed, or only time has passed.</summary>
    public void Announce(string deskId, LocalDate? date, bool hasMessages = false)
    {
        lock (_audiences)
        {
            _audiences.GetValueOrDefault(deskId)?.Advance(date);
        }

        if (hasMessages)
        {
            MessagesAdded?.Invoke();
        }
    }

    /// <summary>For when changes may have gone unheard.</summary>
    public void AnnounceAll()
    {
        lock (_audiences)
        {
            _audiences.Values.ToList().ForEach(audience => audience.Advance(null));
        }
    }

    /// <summary>Ends a round whose forecasts have aged, unless another of its streams has just done so.</summary>
    public void Refresh(string deskId, Round aged)
    {
        lock (_audiences)
        {
            if (!aged.Next.IsCompleted)
            {
                _audiences[deskId].Advance(null);
            }
        }
    }

    /// <summary>The present round of a desk. Call <see cref="Leave"/> afterwards.</summary>
    public Round Join(string deskId)
    {
        lock (_audiences)
        {
            var audience = _audiences.GetValueOrDefault(deskId) ?? (_audiences[deskId] = new());
            audience.Size++;
            return audience.Latest;
        }
    }

    public void Leave(string deskId)
    {
        lock (_audiences)
        {
            if (--_audiences[deskId].Size == 0)
            {
                _audiences.Remove(deskId);
            }
        }
    }

    private sealed class Audience
    {
        public Round Latest { get; private set; } = new(null);

        public int Size { get; set; }

        public void Advance(LocalDate? date) => Latest = Latest.Follow(date);
    }
}

/// <summary>The time between two changes to a desk. Its streams share what is read during it, however many they are.</summary>
internal sealed class Round(LocalDate? changedDate)
{
    // Long enough for every stream of the largest desk to take its turn, and a round may last a minute.
    private static readonly TimeSpan SharedFor = TimeSpan.FromSeconds(1);

    private readonly TaskCompletionSource<Round> _next = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private readonly ConcurrentDictionary<LocalDate, Lazy<Task<DayView>>> _views = [];

    public LocalDate? ChangedDate => changedDate;

    public Task<Round> Next => _next.Task;

    /// <summary>Without a date, the day that is running.</summary>
    public Task<DayView> ShareAsync(LocalDate? date, Func<Task<DayView>> read) =>
        _views.GetOrAdd(date ?? LocalDate.MinIsoValue, key => new(() => ReadAndForgetSoon(key, read))).Value;

    public Round Follow(LocalDate? date)
    {
        var next = new Round(date);
        _next.SetResult(next);
        return next;
    }

    private Task<DayView> ReadAndForgetSoon(LocalDate key, Func<Task<DayView>> read)
    {
        var reading = read();
        _ = Task.WhenAll(reading, Task.Delay(SharedFor))
            .ContinueWith(both => _views.TryRemove(key, out _), TaskScheduler.Default);
        return reading;
    }
}
