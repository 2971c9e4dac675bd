using AdaptiveScheduling.DayPlanning;
using NodaTime;
using static AdaptiveScheduling.Tests.DayPlanning.Clinic;

namespace AdaptiveScheduling.Tests.DayPlanning;

/// <summary>A morning that is booked on a grid of 15 minutes, with 20 minutes' notice.</summary>
public class MoveTests
{
    /// <summary>The doctor starts 40 minutes late. Those booked until then are here.</summary>
    private static readonly Day Late = Booked(40, 10).Change("c0", first => first with { StartedAt = At(40) });

    [Fact]
    public void Those_within_their_notice_stay_and_the_rest_move_in_order_as_their_turn_comes()
    {
        var (moves, _) = Run(Late, minutesPerVisit: 15);

        Assert.Equal(["c4", "c5", "c6", "c7", "c8", "c9"], moves.Select(move => move.Plan.Id));
        Assert.All(moves, move => Assert.InRange(move.Plan.MovedFrom.Minutes() - move.At, 20, 22));
        Assert.Equal(100, moves[0].Plan.Appointment.Minutes());
        Assert.All(
            moves.Zip(moves.Skip(1)),
            pair => Assert.InRange(pair.Second.Plan.Appointment.Minutes() - pair.First.Plan.Appointment.Minutes(), 15, 20));
        Assert.All(moves, move => Assert.Equal(0, move.Plan.Appointment.Minutes() % 5));
    }

    [Fact]
    public void Once_the_day_has_caught_up_nobody_further_is_moved()
    {
        // Visits of 10 minutes win back 5 each, so the ninth client is on time.
        var brisk = ServiceTime.FromMoments(10, 0.01);
        var day = Booked(40, 12).Change("c0", first => first with { StartedAt = At(40) });

        var (moves, _) = Run(day with { Clients = [.. day.Clients.Select(client => client with { ServiceTime = brisk })] }, 10);

        Assert.Equal(["c4", "c5", "c6"], moves.Take(3).Select(move => move.Plan.Id));
        Assert.Equal([80, 90, 100], moves.Take(3).Select(move => move.Plan.Appointment.Minutes()));
        Assert.All(moves, move => Assert.True(move.Plan.MovedFrom < At(8 * 15)));
    }

    [Fact]
    public void A_day_that_runs_to_time_moves_nobody() => Assert.Empty(Run(Booked(-30, 8), minutesPerVisit: 14).Moves);

    [Fact]
    public void A_client_who_is_not_yet_due_a_decision_gets_a_forecast_of_their_time()
    {
        var client = Late.Plan().Of("c6");

        Assert.Equal((false, 90), (client.TellNow, client.Appointment.Minutes()));
        Assert.InRange(client.LikelyAppointment.Minutes(), 120, 140);
        Assert.InRange(client.Start!.ExpectedWaitMinutes, 0, 10);
    }

    [Fact]
    public void Without_moves_nothing_changes()
    {
        var plan = (Late with { Moves = null }).Plan();

        Assert.Empty(plan.Told());
        Assert.Null(plan.AskAgainAt);
        Assert.All(plan.Clients, client => Assert.Null(client.LikelyAppointment));
        Assert.Equal(40, plan.Of("c6").Start!.ExpectedWaitMinutes, 1.0);
    }

    [Fact]
    public void The_others_fit_around_a_client_who_cannot_be_moved()
    {
        var (moves, end) = Run(Late.Change("c5", client => client with { Movable = false }), minutesPerVisit: 15);

        Assert.DoesNotContain(moves, move => move.Plan.Id == "c5");

        // c5 now goes before c4, who is told once, and for a visit later.
        Assert.Equal(115, Assert.Single(moves, move => move.Plan.Id == "c4").Plan.Appointment.Minutes(), 5.0);
        Assert.Equal(115, end.Clients[4].StartedAt.Minutes(), 5.0);
    }

    [Theory]
    [InlineData(1, true)]
    [InlineData(2, false)]
    public void A_client_who_has_used_up_their_moves_stays(int timesMoved, bool isMoved) => Assert.Equal(
        isMoved,
        Late.Change("c4", client => client with { BookedFor = At(50), TimesMoved = timesMoved }).Plan().Of("c4").TellNow);

    [Fact]
    public void When_the_server_is_called_away_for_an_hour_clients_are_moved_past_it()
    {
        var day = Booked(5, 6).Change("c0", first => first with { StartedAt = At(0) }) with { Servers = [Away("x", 5, 65)] };

        var (moves, _) = Run(day, minutesPerVisit: 15);

        Assert.Equal(["c2", "c3", "c4", "c5"], moves.Select(move => move.Plan.Id));
        Assert.Equal([80, 95, 110, 125], moves.Select(move => move.Plan.Appointment.Minutes()), (a, b) => Math.Abs(a - b) <= 5);
    }

    [Fact]
    public void A_move_past_closing_is_made_and_flagged()
    {
        var plan = (Late with { ClosesAt = At(90) }).Plan();

        Assert.Equal(["c4"], plan.Told());
        Assert.Equal(["c4"], plan.Flagged(AssumptionCode.AfterClosing));
    }

    [Fact]
    public void A_move_stops_at_a_clients_latest_time_and_is_flagged()
    {
        var plan = Late.Change("c4", client => client with { NotAfter = At(82) }).Plan();

        Assert.Equal(80, plan.Of("c4").Appointment.Minutes());
        Assert.Equal(["c4"], plan.Flagged(AssumptionCode.NotAfterMissed));
    }

    [Fact]
    public void A_client_with_a_longer_notice_is_decided_sooner()
    {
        var (moves, _) = Run(Late.Change("c7", client => client with { NoticeMinutes = 60 }), minutesPerVisit: 15);

        Assert.InRange(moves.First(move => move.Plan.Id == "c7").At, 43, 45);
    }

    [Fact]
    public void Sending_an_answer_back_moves_nobody_again()
    {
        var plan = Late.Plan();

        var again = Late.After(plan).Plan();

        Assert.Empty(again.Told());
        Assert.Equal(plan.Clients.Select(client => client.Start), again.Clients.Select(client => client.Start));
        Assert.Equal(plan.AskAgainAt, again.AskAgainAt);
    }

    [Theory]
    [InlineData(null, 60)]
    [InlineData(5.0, 290)]
    public void A_caller_who_is_late_by_less_than_the_lead_still_gets_the_move(double? lead, int secondsLate)
    {
        var day = Late.After(Late.Plan()).Change("c3", client => client with { ArrivedAt = At(40) });
        day = lead is null ? day : day with { Moves = new() { LeadMinutes = lead.Value } };
        var askAgainAt = day.Plan().AskAgainAt!.Value;

        Assert.Empty((day with { Now = askAgainAt - Duration.FromSeconds(5) }).Plan().Told());
        Assert.Equal(["c5"], (day with { Now = askAgainAt + Duration.FromSeconds(secondsLate) }).Plan().Told());
    }

    [Fact]
    public void A_client_without_a_time_is_called_behind_those_who_have_been_moved()
    {
        var day = Late with { Clients = [.. Late.Clients.Take(6), new DayClient("u", Usual)] };

        var (moves, end) = Run(day, minutesPerVisit: 15);

        Assert.Equal(["c4", "c5", "u"], moves.Select(move => move.Plan.Id));
        Assert.Equal(130, end.Clients[^1].Appointment.Minutes(), 5.0);
    }

    [Fact]
    public void Only_the_list_of_the_server_who_is_late_is_moved()
    {
        var onTime = Enumerable.Range(3, 4).Select(slot => new DayClient($"y{slot}", Usual) { Appointment = At(15 * slot) });
        DayClient[] clients = [.. Late.Clients.Select(client => client.With("x")), .. onTime.Select(client => client.With("y"))];

        Assert.Equal(["c4"], (Late with { Clients = clients, Servers = Servers("x", "y") }).Plan().Told());
    }

    [Fact]
    public void A_weight_on_delay_shortens_a_move_and_one_as_high_as_waiting_stops_it()
    {
        double Time(double weight) => (Late with { DelayWeight = weight }).Plan().Of("c4").Appointment.Minutes();

        Assert.InRange(Time(0.3), 70, Time(0) - 5);
        Assert.Equal(60, Time(1));
    }

    private static Day Booked(double now, int count)
    {
        var slots = Enumerable.Range(0, count).Select(slot => 15.0 * slot);
        DayClient[] clients = [.. slots.Select((time, slot) => Client($"c{slot}", told: time, came: time <= now ? time : null))];
        return DayAt(now, clients) with { Moves = new(), RoundToMinutes = 5 };
    }

    private static (List<(double At, ClientPlan Plan)> Moves, Day End) Run(Day day, double minutesPerVisit)
    {
        var clinic = new PlayedClinic(day, _ => new(minutesPerVisit));
        List<(double, ClientPlan)> told = [];
        var end = clinic.Run((asked, plan) =>
            told.AddRange(plan.Clients.Where(client => client.TellNow).Select(client => (asked.Now.Minutes(), client))));
        return (told, end);
    }
}
