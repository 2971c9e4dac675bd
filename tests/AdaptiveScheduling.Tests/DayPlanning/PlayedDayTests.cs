using AdaptiveScheduling.DayPlanning;
using NodaTime;
using Xunit.Abstractions;
using static AdaptiveScheduling.Tests.DayPlanning.Clinic;

namespace AdaptiveScheduling.Tests.DayPlanning;

/// <summary>Whole days through the planner's public loop, as a booking system would run them.</summary>
public class PlayedDayTests(ITestOutputHelper output)
{
    [Theory]
    [InlineData(0.3, 0.5, null, null)]
    [InlineData(0.3, 0.5, 20.0, null)]
    [InlineData(1.0, 0.8, 45.0, null)]
    [InlineData(0.5, 0.6, 30.0, 5.0)]
    public void Windows_hold_four_starts_in_five_and_promises_keep_their_notice(
        double scv, double idleWeight, double? notice, double? rounding)
    {
        var (service, random) = (ServiceTime.FromMoments(15, scv), new Random(1));
        var day = new Day(Nine, idleWeight, []) { NoticeMinutes = notice, RoundToMinutes = rounding, OpensAt = Nine };
        List<double> held = [];
        for (var run = 0; run < 50; run++)
        {
            var (clients, forecasts) = Play(day, service, [.. Enumerable.Range(0, 9).Select(_ => service.Draw(random))]);
            held.AddRange(
                from forecast in forecasts
                let real = clients[forecast.Index].StartedAt
                select real >= forecast.Plan.Start!.From && real <= forecast.Plan.Start.To ? 1.0 : 0);
        }

        output.WriteLine($"The windows held {held.Average():P1} of {held.Count} starts.");
        Assert.InRange(held.Average(), 0.72, 0.88);
    }

    [Theory]
    [InlineData(SchedulingPolicy.Dynamic, null)]
    [InlineData(SchedulingPolicy.CallAhead, 30.0)]
    public void The_simulation_runs_the_same_rule(SchedulingPolicy policy, double? notice)
    {
        var random = new Random(2);
        var rule = SchedulingRule.Create(Problem.Identical(Visit, 8, 0.5), policy, notice);
        for (var run = 0; run < 10; run++)
        {
            double[] durations = [.. Enumerable.Range(0, 8).Select(_ => Visit.Draw(random))];

            var (clients, _) = Play(new(Nine, 0.5, []) { NoticeMinutes = notice, OpensAt = Nine }, Visit, durations);

            // Calls are reviewed up to a twentieth of a mean apart, and a booking system also asks at every event.
            Assert.Equal(rule.Play(durations).Makespan, clients[^1].FinishedAt.Minutes(), notice is null ? 0.1 : 1.5);
        }
    }

    private static (DayClient[] Clients, List<(int Index, ClientPlan Plan)> Forecasts) Play(
        Day day, ServiceTime service, double[] durations)
    {
        DayClient[] clients = [.. durations.Select((_, index) => new DayClient($"{index}", service))];
        List<(int, ClientPlan)> forecasts = [];
        Instant? End(int index) => clients[index].StartedAt + Duration.FromSeconds(Math.Ceiling(60 * durations[index]));
        for (var now = At(-day.NoticeMinutes ?? 0); ;)
        {
            for (var index = 0; index < clients.Length; index++)
            {
                var client = clients[index];
                var isFree = index == 0 || clients[index - 1].FinishedAt is not null;
                client = client with
                {
                    ArrivedAt = client.Appointment <= now ? client.Appointment : null,
                    FinishedAt = End(index) <= now ? End(index) : null,
                };
                clients[index] = client with
                {
                    StartedAt = client.StartedAt ?? (isFree && client.ArrivedAt is not null ? now : null),
                };
            }

            var plan = DayPlanner.Plan(day with { Now = now, Clients = clients });
            Assert.False(plan.AskAgainAt <= now);
            foreach (var (index, client) in plan.Clients.Index().Where(each => each.Item.Start is not null))
            {
                forecasts.Add((index, client));
                Assert.Equal(clients[index].Appointment ?? client.Appointment, client.Appointment);
                if (client.TellNow)
                {
                    Assert.True(client.Appointment >= now + Duration.FromMinutes(day.NoticeMinutes ?? 0));
                    Assert.Equal(0, day.RoundToMinutes is { } spacing ? client.Appointment.Minutes() % spacing : 0);
                    clients[index] = clients[index] with { Appointment = client.Appointment };
                }
            }

            var events = clients.Select(
                (client, index) =>
                    client.FinishedAt is not null ? null
                    : client.ArrivedAt is null ? client.Appointment
                    : End(index));
            if (events.Append(plan.AskAgainAt).Min() is not { } next)
            {
                return (clients, forecasts);
            }

            now = next;
        }
    }
}
