using AdaptiveScheduling.DayPlanning;
using AdaptiveScheduling.Desks.Planning;
using Microsoft.Extensions.DependencyInjection;

namespace AdaptiveScheduling.Desks.Tests.Calls;

public class ForecastWorkTests
{
    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task A_change_that_brings_a_call_is_forecast_once_and_answered_with_that_forecast(bool autoTell)
    {
        await using var clinic = new Clinic();
        clinic.Replace = services => services.AddSingleton<DeskAdvisor>().AddSingleton<IAdvisor, CountingAdvisor>();
        await clinic.RestartAsync();
        var advisor = (CountingAdvisor)clinic.Service.Services.GetRequiredService<IAdvisor>();
        var desk = await clinic.MakeDeskAsync(autoTell);
        await clinic.JumpToAsync("09:00");

        var day = await desk.ListAsync("a", "b", "c");

        Assert.Equal(autoTell, day.Record("a")["appointment"] is not null);
        Assert.Equal(!autoTell, day.All("calls").Length > 0);
        Assert.All(day["plan"].All("clients"), client => Assert.NotNull(client["startWindow"]));
        Assert.Equal(1, advisor.ForecastCount);
    }

    private sealed class CountingAdvisor(DeskAdvisor real) : IAdvisor
    {
        public bool IsOverloaded => false;

        public int ForecastCount { get; private set; }

        public async Task<DayPlan> PlanAsync(Day day, PlanDepth depth, CancellationToken cancellation)
        {
            var plan = await real.PlanAsync(day, depth, cancellation);
            ForecastCount += plan.Clients.Any(client => client.Start is not null) ? 1 : 0;
            return plan;
        }
    }
}
