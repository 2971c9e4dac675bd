using AdaptiveScheduling.DayPlanning.Playing;

namespace AdaptiveScheduling.DayPlanning.Outlooks;

/// <summary>
/// The outlook of a lone server whose breaks alone call for sampling. A plan that is made after them no longer has them, so
/// from then on a played day looks ahead as that plan would.
/// </summary>
internal sealed class UntilBreaksOutlook(Setup setup, ResidualTable[] tables) : Outlook
{
    private readonly SampledOutlook _withBreaks = new(setup, tables);
    private readonly MomentOutlook _afterBreaks = new(setup, tables);
    private bool _areBreaksOver;

    public override double TotalFreeAt => InUse.TotalFreeAt;

    public override double MeanStart => InUse.MeanStart;

    private Outlook InUse => _areBreaksOver ? _afterBreaks : _withBreaks;

    public override void Begin(PlayedDay state)
    {
        _areBreaksOver = AreBreaksOver(state);
        InUse.Begin(state);
    }

    public override void Add(int client, double dueAt, bool isHere) => InUse.Add(client, dueAt, isHere);

    public override double FreeBy(int client, ServerSet servers, Level level, double from) =>
        InUse.FreeBy(client, servers, level, from);

    public override double IdleBetween(int client, double from, double to) => InUse.IdleBetween(client, from, to);

    public override void CopyFrom(Outlook other)
    {
        var like = (UntilBreaksOutlook)other;
        _areBreaksOver = like._areBreaksOver;
        InUse.CopyFrom(like.InUse);
    }

    private bool AreBreaksOver(PlayedDay state)
    {
        var (shift, client, freeAt) = (setup.Shifts[0], state.Serving[0], state.FreeAt[0]);
        return client == PlayedDay.Nobody
            ? state.Now >= shift.Pauses[^1].PlannedEnd && shift.NextStart(freeAt, state.Now) <= Math.Max(freeAt, state.Now)
            : state[client].StartedAt >= shift.Pauses[^1].From;
    }
}
