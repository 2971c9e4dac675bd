using AdaptiveScheduling.DayPlanning;
using AdaptiveScheduling.Desks.Planning;
using Microsoft.Extensions.DependencyInjection;

namespace AdaptiveScheduling.Desks.Tests.Calls;

public class AlarmTests
{
    [SkippableTheory, OnBothStores]
    public async Task A_desk_whose_wake_outlasts_its_lease_keeps_it_and_takes_no_second_worker(Store store)
    {
        await using var clinic = new Clinic(store);
        clinic.Replace = services => services.AddSingleton<DeskAdvisor>().AddSingleton<IAdvisor, StuckAdvisor>();
        await clinic.RestartAsync();
        var advisor = (StuckAdvisor)clinic.Service.Services.GetRequiredService<IAdvisor>();
        var (slow, quick) = (await clinic.MakeDeskAsync(autoTell: true), await clinic.MakeDeskAsync(autoTell: true));
        await slow.ListSecondAsync("slow");
        await (slow with { Date = "2026-03-10" }).ListSecondAsync("slow");
        await quick.ListSecondAsync("a");
        await clinic.SettleAsync();
        advisor.IsStuck = true;
        var leased = $"desk_days WHERE desk_id = '{slow.Id}' AND leased_until > ";

        // Both of its days fall due, and the clock then passes the first one's lease.
        await clinic.Store.QueryAsync<int>($"UPDATE desk_days SET wake_at = 0 WHERE desk_id = '{slow.Id}'");
        await Eventually.TrueAsync(async () => await clinic.Store.CountAsync($"{leased}0") > 0);
        clinic.Clock.SetUtcNow(Clinic.Moment("09:05"));

        await Eventually.TrueAsync(() => clinic.Receiver.Taken.Any(each => each.ClientId == "a"));
        await Eventually.TrueAsync(
            async () => await clinic.Store.CountAsync($"{leased}{clinic.Clock.GetUtcNow().ToUnixTimeMilliseconds()}") > 0);
        Assert.Equal(1, await clinic.Store.CountAsync($"{leased}0"));
        advisor.Release.SetResult();
        await Eventually.TrueAsync(() => clinic.Receiver.Taken.Any(each => each.ClientId == "slow"));
    }

    private sealed class StuckAdvisor(DeskAdvisor real) : IAdvisor
    {
        public bool IsOverloaded => false;

        public bool IsStuck { get; set; }

        public TaskCompletionSource Release { get; } = new(TaskCreationOptions.RunContinuationsAsynchronously);

        public async Task<DayPlan> PlanAsync(Day day, PlanDepth depth, CancellationToken cancellation)
        {
            if (IsStuck && day.Clients.Any(client => client.Id == "slow"))
            {
                await Release.Task.WaitAsync(cancellation);
            }

            return await real.PlanAsync(day, depth, cancellation);
        }
    }
}
