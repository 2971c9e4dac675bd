using System.Diagnostics;
using AdaptiveScheduling.DayPlanning;
using AdaptiveScheduling.Desks.Days;
using AdaptiveScheduling.Desks.Planning;
using Microsoft.Extensions.Caching.Memory;
using Microsoft.Extensions.Logging;
using NodaTime;

namespace AdaptiveScheduling.Desks.Keeping;

/// <summary>
/// Makes the forecasts of large days behind their taps. Each day has one in the making at most, always of its newest state, so
/// taps that come together share it.
/// </summary>
internal sealed partial class Forecasts(IAdvisor advisor, AdvisorLimits limits, Changes changes, ILogger<Forecasts> logger)
    : IDisposable
{
    // A forecast of this many clients takes about 0.2 s with several servers and lateness, so ten taps at once take 2 s.
    private const int MostClientsInTurn = 60;

    // A day on which nothing happens spends at most a fifth of a core on keeping its forecast fresh.
    private const int RestsPerWork = 5;

    // Half of the two seconds within which a tap is to be answered.
    private static readonly TimeSpan LongestWait = TimeSpan.FromSeconds(1);

    // An older forecast would mislead more than none does.
    private static readonly TimeSpan KeptFor = TimeSpan.FromMinutes(10);

    private readonly MemoryCache _days = new(new MemoryCacheOptions());
    private readonly CancellationTokenSource _stop = new();

    // The other half of the cores stays free for every desk's calls.
    private readonly SemaphoreSlim _cores = new(Math.Max(1, limits.Cores / 2));

    /// <summary>A round's calls need its whole plan, so it gains nothing by leaving the forecast for later.</summary>
    public static bool IsLarge(Day day)
    {
        var hoursLeft = day.ClosesAt is { } closing ? (closing - Instant.Max(day.Now, day.OpensAt ?? day.Now)).TotalHours : 0;
        var toCome = day.Clients.Count(client => client.Status is not (ClientStatus.Done or ClientStatus.Absent));
        return day.Travel is null && toCome + (day.WalkInsPerHour * Math.Max(0, hoursLeft)) > MostClientsInTurn;
    }

    /// <summary>Calls with the day's last forecast, if it has one.</summary>
    public Advice Join(StoredDay day, Advice calls) =>
        _days.Get<Line>((day.DeskId, day.Date))?.Latest is { } latest && latest != calls.Forecast ? calls.With(latest) : calls;

    /// <summary>Asks for a forecast of a day as it is stored, unless that version has a recent one.</summary>
    public void Request(StoredDay day, DeskDay records)
    {
        lock (_days)
        {
            var line = _days.Get<Line>((day.DeskId, day.Date)) ?? new();
            _days.Set((day.DeskId, day.Date), line, KeptFor);

            // Each forecast has the streams read the day again, which must not ask for the next.
            var rest = Duration.FromTimeSpan(RestsPerWork * line.LastTook) + Plans.FreshFor;
            if (line.Version == day.State.Version && (line.StartedAt is not null || records.Day.Now < line.AskedAt + rest))
            {
                return;
            }

            (line.Version, line.AskedAt) = (day.State.Version, records.Day.Now);
            line.Next = new(records, line.Next?.Done ?? new(TaskCreationOptions.RunContinuationsAsynchronously));
            line.Asked = line.Next.Done.Task;
            if (line.StartedAt is null)
            {
                line.StartedAt = Stopwatch.GetTimestamp();
                _ = Task.Run(() => RunAsync(day.DeskId, day.Date, line));
            }
        }
    }

    /// <summary>Waits a moment for the forecast that was asked for last, unless this day's are known to take longer.</summary>
    public async Task<Advice> AwaitAsync(StoredDay day, Advice calls)
    {
        if (_days.Get<Line>((day.DeskId, day.Date)) is { } line && line.LastTook < LongestWait && line.SoFar < LongestWait)
        {
            await line.Asked.WaitAsync(LongestWait).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }

        return Join(day, calls);
    }

    public void Dispose()
    {
        _stop.Cancel();
        _days.Dispose();
    }

    [LoggerMessage(LogLevel.Warning, "A large day's forecast failed ({Reason}). Its calls go on.")]
    private static partial void LogFailure(ILogger logger, string reason);

    private async Task RunAsync(string deskId, LocalDate date, Line line)
    {
        while (await TakeNextAsync(line) is { } next)
        {
            try
            {
                line.Latest = new(next.Records, await advisor.PlanAsync(next.Records.Day, PlanDepth.Whole, _stop.Token));
                changes.Announce(deskId, date);
            }
            catch (Exception error) when (error is not OperationCanceledException)
            {
                // The day keeps its calls, and shows the age of the forecast before. The message may quote the day.
                LogFailure(logger, error.GetType().Name);
            }
            finally
            {
                (line.LastTook, line.StartedAt) = (line.SoFar, Stopwatch.GetTimestamp());
                next.Done.SetResult();
                _cores.Release();
            }
        }
    }

    /// <summary>The newest state is taken only once a core is free. Null when the day has nothing more to forecast.</summary>
    private async Task<Asked?> TakeNextAsync(Line line)
    {
        await _cores.WaitAsync();
        lock (_days)
        {
            (var next, line.Next) = (line.Next, null);
            if (next is null)
            {
                line.StartedAt = null;
                _cores.Release();
            }

            return next;
        }
    }

    private sealed record Asked(DeskDay Records, TaskCompletionSource Done);

    /// <summary>One day's forecasts.</summary>
    private sealed class Line
    {
        public Advice? Latest { get; set; }

        public long? Version { get; set; }

        public Instant AskedAt { get; set; }

        public Asked? Next { get; set; }

        public Task Asked { get; set; } = Task.CompletedTask;

        /// <summary>Since when a forecast has been in the making, or waiting for a core; null while none is.</summary>
        public long? StartedAt { get; set; }

        public TimeSpan LastTook { get; set; }

        public TimeSpan SoFar => StartedAt is { } start ? Stopwatch.GetElapsedTime(start) : TimeSpan.Zero;
    }
}
