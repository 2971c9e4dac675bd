using System.Collections.Concurrent;
using AdaptiveScheduling.DayPlanning.Outlooks;

namespace AdaptiveScheduling.DayPlanning.Rules;

/// <summary>
/// The level α of each client of several servers. It is found for a typical day, and kept for all days like it.
/// </summary>
internal sealed class PooledLevels
{
    // About a kilobyte each. A full cache starts anew, which changes no result.
    private const int MostKept = 2000;

    private static readonly ConcurrentDictionary<TypicalDay, Lazy<PooledLevels>> Kept = [];

    private readonly Level[] _byTurn;

    private PooledLevels(TypicalDay day)
    {
        _byTurn = day.HasLongNotice ? LongNoticeLevels.Of(day) : SearchedLevels.Of(day);
        var third = _byTurn.Length / 3;
        InMidDay = new(_byTurn[third..^third].Average(level => level.Score));
    }

    public Level InMidDay { get; }

    public static PooledLevels For(TypicalDay day, WorkBudget budget)
    {
        // Spent whether or not the levels are known, so that a request's fate does not depend on those before it.
        budget.Spend(day.HasLongNotice ? LongNoticeLevels.Work(day) : SearchedLevels.Work(day), WorkLimitException.ReduceProblem);
        if (Kept.Count > MostKept)
        {
            Forget();
        }

        return Kept.GetOrAdd(day, each => new(() => new(each))).Value;
    }

    public static void Forget() => Kept.Clear();

    /// <summary>A day of another length begins and ends as the typical one does.</summary>
    public Level Between(int ahead, int behind) =>
        Math.Min(ahead, behind) > _byTurn.Length / 2 ? InMidDay
        : ahead < behind ? _byTurn[ahead]
        : _byTurn[^(behind + 1)];
}
