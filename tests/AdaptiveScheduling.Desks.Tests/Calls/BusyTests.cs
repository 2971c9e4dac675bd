using AdaptiveScheduling.DayPlanning;
using AdaptiveScheduling.Desks.Planning;
using Microsoft.Extensions.DependencyInjection;

namespace AdaptiveScheduling.Desks.Tests.Calls;

public class BusyTests
{
    [Fact]
    public async Task An_overloaded_service_refuses_events_and_still_makes_its_calls()
    {
        await using var clinic = new Clinic();
        var desk = await clinic.MakeDeskAsync(autoTell: true);
        await desk.ListSecondAsync("a");
        (await SlowDownAsync(clinic)).IsOverloaded = true;

        await clinic.JumpToAsync("09:05");

        Assert.Equal("tooManyRequests", (await desk.TryAsync("arrived", "a")).Refusal(HttpStatusCode.TooManyRequests));
        Assert.Equal(["client.told a 09:25"], await clinic.MessagesAsync());
    }

    [SkippableTheory, OnBothStores]
    public async Task A_desk_whose_plan_takes_for_ever_holds_up_no_other(Store store)
    {
        await using var clinic = new Clinic(store);
        var advisor = await SlowDownAsync(clinic);
        var (slow, quick) = (await clinic.MakeDeskAsync(), await clinic.MakeDeskAsync(autoTell: true));
        Task[] stuck = [.. Enumerable.Range(0, 30).Select(number => slow.SayAsync("added", $"slow{number}"))];

        await quick.ListSecondAsync("a");
        await clinic.JumpToAsync("09:05");

        Assert.Equal(["client.told a 09:25"], await clinic.MessagesAsync());
        Assert.DoesNotContain(stuck, each => each.IsCompleted);
        advisor.Release.SetResult();
        await Task.WhenAll(stuck);
    }

    private static async Task<SlowAdvisor> SlowDownAsync(Clinic clinic)
    {
        clinic.Replace = services => services.AddSingleton<DeskAdvisor>().AddSingleton<IAdvisor, SlowAdvisor>();
        await clinic.RestartAsync();
        return (SlowAdvisor)clinic.Service.Services.GetRequiredService<IAdvisor>();
    }

    /// <summary>Holds back the plan of any day with a client whose id begins with "slow".</summary>
    private sealed class SlowAdvisor(DeskAdvisor real) : IAdvisor
    {
        public bool IsOverloaded { get; set; }

        public TaskCompletionSource Release { get; } = new(TaskCreationOptions.RunContinuationsAsynchronously);

        public async Task<DayPlan> PlanAsync(Day day, PlanDepth depth, CancellationToken cancellation)
        {
            if (depth != PlanDepth.Calls && day.Clients.Any(client => client.Id.StartsWith("slow", StringComparison.Ordinal)))
            {
                await Release.Task.WaitAsync(cancellation);
            }

            return await real.PlanAsync(day, depth, cancellation);
        }
    }
}
