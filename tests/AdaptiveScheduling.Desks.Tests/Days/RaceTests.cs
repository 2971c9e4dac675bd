using static AdaptiveScheduling.Desks.Tests.Support.Clinic;

namespace AdaptiveScheduling.Desks.Tests.Days;

/// <summary>Two devices at once, each through a service of its own, so that only the store keeps them apart.</summary>
public class RaceTests
{
    private const int Rounds = 10;

    [SkippableTheory, OnBothStores]
    public async Task Taps_on_different_clients_all_count_and_repeats_count_once(Store store)
    {
        await using var clinic = new Clinic(store);
        var (one, other) = await TwoDevicesAsync(clinic, clinic.AddReplica());
        string[] ids = [.. Enumerable.Range(0, 20).Select(number => $"c{number}")];

        await Task.WhenAll(ids.SelectMany(id => new[] { one, other }.Select(device => device.SayAsync("added", id, new { id }))));
        await Task.WhenAll(ids.Select((id, index) => (index % 2 == 0 ? one : other).SayAsync("arrived", id)));

        var day = await other.DayAsync();
        Assert.Equal(40, day.Version());
        Assert.Equal(20, day.All("tickets").Select(ticket => ticket.Text("ticket")).Distinct().Count());
        Assert.All(ids, id => Assert.Equal("waiting", day.Planned(id).Text("status")));
    }

    [SkippableTheory, OnBothStores]
    public async Task Of_two_doctors_who_take_one_client_one_is_refused(Store store)
    {
        await using var clinic = new Clinic(store);
        var replica = clinic.AddReplica();
        for (var round = 0; round < Rounds; round++)
        {
            var (one, other) = await TwoDevicesAsync(
                clinic, replica, new { servers = new[] { new { id = "x" }, new { id = "y" } } });
            await one.ListAsync("a");

            var answers = await Task.WhenAll(
                one.TryAsync("started", "a", new { server = "x" }), other.TryAsync("started", "a", new { server = "y" }));

            Assert.Equal("alreadyStarted", Assert.Single(answers, each => each.Status != HttpStatusCode.OK).Refusal());
            Assert.Equal(answers[0].Status == HttpStatusCode.OK ? "x" : "y", (await one.DayAsync()).Record("a").Text("server"));
        }
    }

    [SkippableTheory, OnBothStores]
    public async Task One_slot_cannot_be_given_to_two_clients(Store store)
    {
        await using var clinic = new Clinic(store);
        clinic.Clock.SetUtcNow(Moment("10:00"));
        var replica = clinic.AddReplica();
        for (var round = 0; round < Rounds; round++)
        {
            var (one, other) = await TwoDevicesAsync(clinic, replica);
            var (stale, fresh) = (await other.ListAsync("a", "b"), await one.SayAsync("changed", "b", new { before = "a" }));
            Assert.Equal(("a", "b"), (stale.All("calls")[0].Text("clientId"), fresh.All("calls")[0].Text("clientId")));
            var sendsVersion = round % 2 == 0;
            object Told(JsonNode day) => new { appointment = At("10:20"), version = sendsVersion ? day.Version() : (long?)null };

            var answers = await Task.WhenAll(other.TryAsync("told", "a", Told(stale)), one.TryAsync("told", "b", Told(fresh)));

            var refused = Assert.Single(answers, each => each.Status != HttpStatusCode.OK);
            Assert.Equal(sendsVersion ? "staleAdvice" : "slotTaken", refused.Refusal());
        }
    }

    [Fact]
    public async Task Of_two_taps_for_one_arrival_the_earlier_stands_until_it_is_undone()
    {
        await using var clinic = new Clinic();
        var desk = await clinic.MakeDeskAsync();
        await desk.ListAsync("a");
        await desk.SayAsync("arrived", "a", new { at = At("07:58") });

        Assert.Equal(
            "07:55",
            (await desk.SayAsync("arrived", "a", new { id = "early", at = At("07:55") })).Record("a").Clock("arrivedAt"));
        Assert.Equal("07:58", (await desk.SayAsync("undone", more: new { eventId = "early" })).Record("a").Clock("arrivedAt"));
    }

    private static async Task<(TestDesk, TestDesk)> TwoDevicesAsync(Clinic clinic, HttpClient replica, object? settings = null)
    {
        var desk = await clinic.MakeDeskAsync(settings: settings);
        return (desk, desk.Through(() => replica));
    }
}
