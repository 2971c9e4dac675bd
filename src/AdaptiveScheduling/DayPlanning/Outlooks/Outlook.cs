using AdaptiveScheduling.DayPlanning.Playing;

namespace AdaptiveScheduling.DayPlanning.Outlooks;

/// <summary>
/// When the servers will be free, as far as the desk can tell: begin with the visits in hand, add those ahead in their
/// order, and ask. Not thread-safe.
/// </summary>
internal abstract class Outlook
{
    /// <summary>Idle time that is less likely than this may not show in <see cref="IdleBetween"/>.</summary>
    public const double LeastIdleChance = 1.0 / 16;

    /// <summary>The sum over the servers of the mean time at which they are free.</summary>
    public abstract double TotalFreeAt { get; }

    /// <summary>Of the client who has just been added.</summary>
    public abstract double MeanStart { get; }

    /// <param name="setup">The day.</param>
    /// <param name="tables">By client.</param>
    public static Outlook For(Setup setup, ResidualTable[] tables) =>
        IsPlain(setup) ? new MomentOutlook(setup, tables)
        : IsLoneAndPunctual(setup) ? new UntilBreaksOutlook(setup, tables)
        : new SampledOutlook(setup, tables);

    /// <summary>One server without breaks, whose clients are all announced and punctual.</summary>
    public static bool IsPlain(Setup setup) => IsLoneAndPunctual(setup) && setup.Shifts[0].Pauses is [];

    /// <summary>Begins anew, behind the visits in hand.</summary>
    public abstract void Begin(PlayedDay state);

    /// <summary>Adds a client in the queue, unless they are known to stay away.</summary>
    public void AddWaiting(PlayedDay state, int client)
    {
        if (!state[client].IsNoShow)
        {
            Add(client, state.Now, isHere: true);
        }
    }

    /// <summary>Adds a promised client, unless they are overdue.</summary>
    public void AddExpected(PlayedDay state, int client)
    {
        if (!state.IsOverdue(client))
        {
            Add(client, state[client].DueAt, state[client].IsHere);
        }
    }

    /// <summary>Adds a client, who may be late or stay away unless they are here.</summary>
    public abstract void Add(int client, double dueAt, bool isHere);

    /// <summary>
    /// The time by which one of these servers is free for the client with the given chance. A server who is free before
    /// <paramref name="from"/> counts only if they are still on duty then.
    /// </summary>
    public abstract double FreeBy(int client, ServerSet servers, Level level, double from);

    /// <summary>How much of this span the first of the client's servers to come free is expected to spend idle.</summary>
    public abstract double IdleBetween(int client, double from, double to);

    public abstract void CopyFrom(Outlook other);

    private static bool IsLoneAndPunctual(Setup setup) => setup is { ServerCount: 1, Terms.Lateness: null, WalkIns: null };
}
