namespace AdaptiveScheduling.Api.Tests.Support;

public static class Eventually
{
    /// <summary>The limit only turns a hang into a failure.</summary>
    public static async Task TrueAsync(Func<Task<bool>> condition)
    {
        using var giveUp = new CancellationTokenSource(TimeSpan.FromMinutes(2));
        while (!await condition())
        {
            await Task.Delay(20, giveUp.Token);
        }
    }

    public static Task TrueAsync(Func<bool> condition) => TrueAsync(() => Task.FromResult(condition()));
}
