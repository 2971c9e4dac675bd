using AdaptiveScheduling.DayPlanning.Outlooks;
using AdaptiveScheduling.DayPlanning.Playing;
using AdaptiveScheduling.DayPlanning.Records;
using AdaptiveScheduling.DayPlanning.Rules;
using AdaptiveScheduling.ServiceTimes;

namespace AdaptiveScheduling.DayPlanning.Advising;

/// <summary>Chooses the rules that a team's desk follows, and plans no more of them than the day needs.</summary>
internal sealed class RuleBook(Roster roster, ResidualTables tables, WorkBudget budget)
{
    private CallLevel[] _levels = [];

    private Day Day => roster.Records.Day;

    /// <summary>The desk for the day as it stands.</summary>
    public Desk Open(DayState state)
    {
        if (Day.NoticeMinutes is not null)
        {
            _levels = state.Untold.IsEmpty
                ? new CallLevel[roster.Line.Length]
                : CallLevels.For(state.Setup, WorkDone(), roster.Turns, tables, budget);
        }

        return DeskFor(state, _levels);
    }

    /// <summary>After <see cref="Open"/>: the same desk, with spare clients at the end of its list.</summary>
    public Desk OpenWithSpares(DayState without, DayState state)
    {
        if (Day.NoticeMinutes is null)
        {
            return DeskFor(state, levels: []);
        }

        var spare = state.Setup.Clients[roster.Line.Length];
        var level = CallLevels.InMidDay(without.Setup, spare, WorkDone().Length, tables, budget);
        return DeskFor(state, [.. _levels, .. Enumerable.Repeat(level, state.Setup.ListedCount - roster.Line.Length)]);
    }

    private Desk DeskFor(DayState state, CallLevel[] levels)
    {
        var setup = state.Setup;
        var byClient = Array.ConvertAll(setup.Clients, client => tables.Of(client.Service));
        return new(
            state.Untold.IsEmpty ? null : CallRule(state, byClient, levels),
            Day.Moves is null ? null : new MoveRule(setup, byClient),
            Day.QueueOrder == QueueOrder.Appointment ? new EarlyClients(setup, byClient) : null);
    }

    private IMessageRule CallRule(DayState state, ResidualTable[] byClient, CallLevel[] levels) => Day.NoticeMinutes is null
        ? new ArrivalRule(state.Setup, ArrivalRule.Solve(state, byClient, budget), ArrivalRule.ElapsedIn(state))
        : new CallAheadRule(state.Setup, byClient, levels);

    private ServiceTime[] WorkDone() =>
    [
        .. roster.Done.Select(entry => entry.Client.ServiceTime?.WithTurnover(roster.Records.TurnoverOf(entry)))
            .OfType<ServiceTime>(),
    ];
}
