using AdaptiveScheduling.DayPlanning.Playing;

namespace AdaptiveScheduling.DayPlanning.Outlooks;

/// <summary>The outlook behind those present and the first few promises, which the clients of one review mostly share.</summary>
internal sealed class SettledOutlook(Setup setup, ResidualTable[] tables)
{
    private readonly Outlook _outlook = Outlook.For(setup, tables);
    private (int Priority, int Promises, int Last)? _madeFor;

    /// <summary>Call when the day has changed by more than calls, and moves of the promises behind these.</summary>
    public void Forget() => _madeFor = null;

    /// <summary>Begins the target behind all who wait with at least this priority, and this many promises.</summary>
    public void Begin(Outlook target, DayState state, int priority, int promises)
    {
        var wanted = (priority, promises, promises > 0 ? state.Expected[promises - 1] : DayState.Nobody);
        if (_madeFor != wanted)
        {
            _madeFor = wanted;
            _outlook.Begin(state, priority);
            foreach (var client in state.Expected.All[..promises])
            {
                _outlook.AddExpected(state, client);
            }
        }

        target.CopyFrom(_outlook);
    }
}
