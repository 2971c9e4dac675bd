namespace AdaptiveScheduling.Api.Tests.Platform.Hosting;

public class TelemetryTests
{
    private const string Ask = "/v1/next-appointment?idleWeight=0.5&clientCount=9&clientIndex=1&inSystem=1&scv=";

    [Fact]
    public async Task Answers_are_counted_by_source_and_solves_are_timed()
    {
        await using var service = new Service(("TablePath", SharedService.TablePath));
        using var seen = new Measurements(service);

        foreach (var scv in new[] { "0.5", "0.6", "5" })
        {
            (await service.GetAsync(Ask + scv)).Ok();
        }

        Assert.Equal((2, 1), (seen.Count("scheduling.answers", "table"), seen.Count("scheduling.answers", "solver")));
        Assert.Equal(1, seen.Count("scheduling.work.duration", "/next-appointment"));
    }
}
