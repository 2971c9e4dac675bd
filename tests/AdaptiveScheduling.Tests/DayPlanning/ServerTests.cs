using AdaptiveScheduling.DayPlanning;
using static AdaptiveScheduling.Tests.DayPlanning.Clinic;

namespace AdaptiveScheduling.Tests.DayPlanning;

/// <summary>Several servers, their hours, breaks and turnover. Days of steady visits are worked by hand.</summary>
public class ServerTests
{
    [Fact]
    public void Pooled_servers_take_the_queue_as_they_come_free()
    {
        DayClient[] clients =
        [
            Client("a", began: 0).With("x"), Client("b", began: 7).With("y"),
            Client("c", came: 1), Client("d", came: 2), Client("e", came: 3),
        ];

        var plan = (DayAt(8, clients, Steady) with { Servers = Servers("x", "y") }).Plan();

        Assert.Equal([15, 22, 30], plan.Clients.Skip(2).Select(client => Math.Round(client.ExpectedStart())));
        Assert.Equal(["x", "y", "x"], plan.Clients.Skip(2).Select(client => client.LikelyServer));
        Assert.Equal([0, 1, 2], plan.Clients.Skip(2).Select(client => client.Ahead!.Value));
        Assert.Equal(["c", "d"], plan.Servers.Select(server => server.NextClientId));
        Assert.Equal([15, 22], plan.Servers.Select(server => Math.Round(server.ExpectedFreeAt.Minutes())));
        Assert.Equal([45, 37], plan.Servers.Select(server => Math.Round(server.ExpectedEnd.Minutes())));
    }

    /// <summary>The first of two exponential visits ends after half a mean, and the next after another half.</summary>
    [Fact]
    public void Two_exponential_servers_give_closed_form_forecasts()
    {
        DayClient[] clients =
            [Client("a", began: -9).With("x"), Client("b", began: -1).With("y"), Client("c", came: -1), Client("d", came: 0)];

        var plan = (DayAt(0, clients, ServiceTime.FromMoments(20, 1)) with { Servers = Servers("x", "y") }).Plan();

        // Two standard errors of a mean of 200 plays.
        Assert.Equal(10, plan.Of("c").ExpectedStart(), 2 * Math.Sqrt(100.0 / 200));
        Assert.Equal(20, plan.Of("d").ExpectedStart(), 2 * Math.Sqrt(200.0 / 200));
    }

    [Fact]
    public void A_free_server_is_kept_for_the_client_whom_only_they_may_see()
    {
        DayClient[] clients = [Client("anyone", came: 1), Client("onlyX", came: 2) with { EligibleServers = ["x"] }];

        var plan = (DayAt(3, clients) with { Servers = Servers("x", "y") }).Plan();

        Assert.Equal(["onlyX", "anyone"], plan.Servers.Select(server => server.NextClientId));
        Assert.All(plan.Clients, client => Assert.Equal(3, client.ExpectedStart()));
    }

    [Fact]
    public void Servers_with_separate_lists_get_the_advice_that_each_would_get_alone()
    {
        DayClient[] ofX = [Client("a", began: 0), Client("b", told: 20), .. Untold(3)];
        DayClient[] ofY = [Client("c", began: -25), Client("d", told: -10, came: -10), Client("e", told: 26), Client("f")];
        DayServer x = Away("x", 60, 90), y = new("y");
        DayPlan Plan(DayServer[] servers, IEnumerable<DayClient> clients) =>
            (DayAt(5, [.. clients]) with { Servers = servers, Moves = new(), OpensAt = At(-60) }).Plan();
        var (withX, withY) = (ofX.Select(client => client.With("x")), ofY.Select(client => client.With("y")));

        DayPlan both = Plan([x, y], withX.Concat(withY)), onlyX = Plan([x], withX), onlyY = Plan([y], withY);

        Assert.Equal([.. onlyX.Clients, .. onlyY.Clients], both.Clients);
        Assert.Equal([.. onlyX.Servers, .. onlyY.Servers], both.Servers);
        Assert.Equal(new[] { onlyX.AskAgainAt, onlyY.AskAgainAt }.Min(), both.AskAgainAt);
    }

    [Fact]
    public void A_server_who_is_called_away_finishes_the_visit_and_nobody_is_called_before_their_return()
    {
        var day = DayAt(5, [Client("a", began: 0), Client("b", came: 2), .. Untold(2)]) with { Servers = [Away("x", 5, 90)] };

        var plan = day.Plan();

        Assert.Empty(plan.Told());
        Assert.Equal(90, plan.Of("b").ExpectedStart());
        Assert.Equal(90, plan.Servers[0].ExpectedFreeAt.Minutes());
        Assert.InRange(plan.Of("u1").Appointment.Minutes(), 100, 110);
        Assert.InRange(plan.AskAgainAt.Minutes(), 78, 90);
    }

    [Theory]
    [InlineData(40.0, null, 40)]
    [InlineData(null, 30.0, 45)]
    public void A_break_ends_at_its_time_or_lasts_its_minutes(double? to, double? minutes, double nextStart)
    {
        var server = new DayServer("x") { Breaks = [new(At(10)) { To = to is null ? null : At(to.Value), Minutes = minutes }] };

        var plan = (DayAt(5, [Client("a", began: 0), Client("b", came: 2)], Steady) with { Servers = [server] }).Plan();

        Assert.Equal(nextStart, plan.Of("b").ExpectedStart(), 0.1);
    }

    [Fact]
    public void A_break_in_minutes_counts_from_the_finish_on_record()
    {
        var server = new DayServer("x") { Breaks = [new(At(10)) { Minutes = 30 }] };

        var plan = (DayAt(30, [Client("a", began: 0, ended: 22), Client("b", came: 2)]) with { Servers = [server] }).Plan();

        Assert.Equal(52, plan.Of("b").ExpectedStart());
    }

    [Fact]
    public void A_visit_that_began_in_a_break_is_flagged()
    {
        var plan = (DayAt(40, [Client("a", began: 35), Client("b", came: 2)]) with { Servers = [Away("x", 10, 90)] }).Plan();

        Assert.Equal(90, plan.Of("b").ExpectedStart(), 0.1);
        Assert.Equal(["a"], plan.Flagged(AssumptionCode.BreakFollows));
    }

    [Fact]
    public void Nobody_is_given_a_time_in_the_lunch_break()
    {
        var plan = (DayAt(0, Untold(8)) with { Servers = [Away("x", 60, 120)], RoundToMinutes = 5 }).Plan();

        Assert.All(plan.Clients, client => Assert.False(client.Appointment.Minutes() is >= 60 and < 120));
        Assert.Contains(plan.Clients, client => client.Appointment.Minutes() == 120);
    }

    [Fact]
    public void A_room_is_cleaned_between_visits_and_after_the_last()
    {
        DayClient[] clients = [Client("a", began: 0), Client("b", came: 1) with { TurnoverMinutes = 20 }, Client("c", came: 2)];

        var plan = (DayAt(5, clients, Steady) with { TurnoverMinutes = 5 }).Plan();

        Assert.Equal(20, plan.Of("b").ExpectedStart(), 0.1);
        Assert.Equal(55, plan.Of("c").ExpectedStart(), 0.1);
        Assert.Equal(70, plan.ExpectedEnd.Minutes(), 0.1);
        Assert.Equal(75, plan.Servers[0].ExpectedEnd.Minutes(), 0.1);
    }

    [Fact]
    public void The_turnover_of_a_finished_visit_is_waited_out()
    {
        var day = DayAt(16, [Client("a", began: 0, ended: 15), Client("b", came: 1)]) with { TurnoverMinutes = 5 };

        Assert.Equal(20, day.Plan().Of("b").ExpectedStart());
    }

    [Fact]
    public void A_turnover_that_dwarfs_its_visit_is_refused_by_name()
    {
        var day = DayAt(0, Untold(2), ServiceTime.FromMoments(0.01, 0.3)) with { TurnoverMinutes = 10_000, NoticeMinutes = null };

        Assert.Contains("turnover", Assert.Throws<WorkLimitException>(day.Plan).Message);
    }

    [Fact]
    public void A_server_stays_past_their_closing_only_for_clients_whom_nobody_else_may_see()
    {
        DayClient[] clients = [Client("a", began: 55).With("y"), Client("anyone", came: 56), Client("onlyX").With("x")];
        var day = DayAt(60, clients, Steady) with { Servers = [new("x") { ClosesAt = At(58) }, new("y")] };

        var plan = day.Plan();

        Assert.Equal(("y", 70), (plan.Of("anyone").LikelyServer, Math.Round(plan.Of("anyone").ExpectedStart())));
        Assert.Equal(("x", 80), (plan.Of("onlyX").LikelyServer, plan.Of("onlyX").ExpectedStart()));
        Assert.Equal(["onlyX"], plan.Flagged(AssumptionCode.AfterClosing));
    }

    [Fact]
    public void A_server_who_opens_after_the_work_is_done_has_no_next_client()
    {
        var plan = (DayAt(-120, Untold(3)) with { Servers = [new("x"), new("y") { OpensAt = At(60) }] }).Plan();

        Assert.Equal(new("y", null, At(60), null), plan.Servers[1]);
    }

    [Fact]
    public void Every_free_server_gets_a_client_at_the_opening() =>
        Assert.Equal(["u1", "u2", "u3"], (DayAt(-20, Untold(9)) with { Servers = Servers("x", "y", "z") }).Plan().Told());
}
