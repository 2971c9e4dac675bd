using AdaptiveScheduling.DayPlanning;
using AdaptiveScheduling.Desks.Planning;
using Microsoft.Extensions.DependencyInjection;

namespace AdaptiveScheduling.Desks.Tests.Days;

public class LargeDayTests
{
    [Fact]
    public async Task Taps_on_a_large_day_are_answered_with_their_calls_and_share_the_forecast_that_follows()
    {
        await using var clinic = new Clinic();
        clinic.Replace = services => services.AddSingleton<DeskAdvisor>().AddSingleton<IAdvisor, HeldForecasts>();
        await clinic.RestartAsync();
        var advisor = (HeldForecasts)clinic.Service.Services.GetRequiredService<IAdvisor>();
        var desk = await clinic.MakeDeskAsync(settings: new { moves = new { } });
        await clinic.JumpToAsync("09:00");
        var first = Clinic.Moment("09:30");
        await desk.BookAsync(
            [.. Enumerable.Range(0, 62).Select(turn => new { id = $"{turn}", appointment = first.AddMinutes(15 * turn) })]);

        var answers = await Task.WhenAll(Enumerable.Range(50, 10).Select(turn => desk.SayAsync("dropped", $"{turn}")));
        await desk.SayAsync("added", "last", new { client = new { appointment = Clinic.At("16:00") } });
        var day = await desk.SayAsync("calledAway", more: new { until = Clinic.At("10:00") });

        Assert.Equal(("0", "10:00"), (day.All("calls")[0].Text("clientId"), day.All("calls")[0].Clock("appointment")));
        Assert.All(answers.Append(day), each => Assert.Null(each["forecastAt"]));
        Assert.Null((await desk.Display.GetAsync("/v1/display")).Ok()["forecastAt"]);
        Assert.Equal(1, advisor.Count);
        advisor.Release.SetResult();
        await Eventually.TrueAsync(async () => (await desk.DayAsync()).Planned("last")["expectedStart"] is not null);
    }

    /// <summary>Holds back the forecasts, and counts them.</summary>
    private sealed class HeldForecasts(DeskAdvisor real) : IAdvisor
    {
        private int _count;

        public bool IsOverloaded => false;

        public int Count => _count;

        public TaskCompletionSource Release { get; } = new(TaskCreationOptions.RunContinuationsAsynchronously);

        public async Task<DayPlan> PlanAsync(Day day, PlanDepth depth, CancellationToken cancellation)
        {
            if (depth != PlanDepth.Calls)
            {
                Interlocked.Increment(ref _count);
                await Release.Task.WaitAsync(cancellation);
            }

            return await real.PlanAsync(day, depth, cancellation);
        }
    }
}
