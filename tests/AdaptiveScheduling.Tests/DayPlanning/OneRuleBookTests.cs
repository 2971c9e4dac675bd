using AdaptiveScheduling.DayPlanning;
using AdaptiveScheduling.DayPlanning.Outlooks;
using AdaptiveScheduling.DayPlanning.Playing;
using AdaptiveScheduling.DayPlanning.Records;
using AdaptiveScheduling.DayPlanning.Rules;
using static AdaptiveScheduling.Tests.DayPlanning.Clinic;

namespace AdaptiveScheduling.Tests.DayPlanning;

/// <summary>
/// A simulated day, and the same day driven through the day plan by an independent clinic, make the same calls.
/// </summary>
public class OneRuleBookTests
{
    private const int Clients = 10, Slot = 12;

    private static readonly PlanTerms Terms =
        new(0.5) { NoticeMinutes = 20, RoundToMinutes = 5, Moves = new(), DelayWeight = 0.1 };

    [Theory]
    [MemberData(nameof(Draw.Seeds), 5, MemberType = typeof(Draw))]
    public void A_booked_day_gets_the_same_moves(int seed)
    {
        double[] booked = [.. Enumerable.Range(0, Clients).Select(turn => (double)Slot * turn)];
        var terms = new PolicyTerms(Terms) { BookedTimes = booked, Conditions = new() { DelayWeight = Terms.DelayWeight } };
        var rule = SchedulingRule.Under(Problem.Identical(Usual, Clients, 0.5), SchedulingPolicy.RunningLate, terms, new());
        DayClient[] clients = [.. booked.Select((time, turn) => Client($"{turn}", time))];
        var day = DayOf(clients, Usual) with { QueueOrder = QueueOrder.Appointment };
        var player = rule.NewPlayer();

        rule.Play(player, Durations(seed), lateness: []);

        Assert.True(player.State.Messages > 0);
        Assert.Equal(
            Driven(day, seed), Enumerable.Range(0, Clients).Select(client => Math.Round(player.State[client].Appointment, 6)));
    }

    [Theory]
    [MemberData(nameof(Draw.Seeds), 5, MemberType = typeof(Draw))]
    public void So_does_a_day_of_calls_before_and_after_a_break(int seed)
    {
        var clients = Enumerable.Range(0, Clients).Select(turn => Client($"{turn}"));

        AssertSameCalls(DayOf([.. clients], Usual) with { Servers = [Away("x", 30, 50)], TurnoverMinutes = 1 }, seed);
    }

    /// <summary>
    /// A plan deals its sampled outlook's draws by place in the line, which changes where clients pass each other. The desk
    /// expects steady visits on such days, so that this noise cannot tip a time into the next slot. The real visits still vary.
    /// </summary>
    [Theory]
    [MemberData(nameof(Draw.Seeds), 3, MemberType = typeof(Draw))]
    public void So_does_a_day_with_a_break_and_with_calls_beside_moves(int seed)
    {
        var clients = Enumerable.Range(0, Clients).Select(turn => Client($"{turn}", turn < 6 ? Slot * turn : null));

        AssertSameCalls(DayOf([.. clients], Steady) with { Servers = [Away("x", 30, 50)], TurnoverMinutes = 1 }, seed);
    }

    private static void AssertSameCalls(Day day, int seed)
    {
        var records = new DayRecords(day);
        var roster = new Roster(records, Team.Of(records).Single(), Duty.OfAll(records));
        var start = roster.Open();
        var player = new Player(start.Setup, RuleBook.For(start, new ResidualTables(new()), new()).NewRuleSet());
        Durations(seed).CopyTo(player.Scenario.Durations, 0);

        player.Play(start);

        Assert.Equal(
            Driven(day, seed), Enumerable.Range(0, Clients)
                .Select(client => records.Clock.At(player.State[client].Appointment).Minutes()));
    }

    private static Day DayOf(DayClient[] clients, ServiceTime visit) =>
        new(Terms, At(-20), [.. clients.Select(client => client with { ServiceTime = visit })]) { OpensAt = Nine };

    /// <summary>In whole seconds, as the clinic's clock shows them.</summary>
    private static double[] Durations(int seed)
    {
        var random = new Random(seed);
        return [.. Enumerable.Range(0, Clients).Select(_ => Math.Round(60 * Usual.Draw(random)) / 60)];
    }

    private static IEnumerable<double> Driven(Day day, int seed)
    {
        var fates = day.Clients.Zip(Durations(seed)).ToDictionary(each => each.First.Id, each => new Fate(each.Second));
        return new PlayedClinic(day, client => fates[client.Id]).Run((_, _) => { })
            .Clients.Select(client => client.Appointment.Minutes());
    }
}
