namespace AdaptiveScheduling.Tests.Support;

/// <summary>Seeded random inputs. A failing case is named by its seed.</summary>
public static class Draw
{
    public static TheoryData<int> Seeds(int count) => [.. Enumerable.Range(1, count)];

    public static double Between(this Random random, double low, double high) => low + (high - low) * random.NextDouble();

    public static double LogBetween(this Random random, double low, double high) =>
        low * Math.Pow(high / low, random.NextDouble());

    public static ServiceTime Service(this Random random, double mean, double maxScv = 3) =>
        ServiceTime.FromMoments(mean, random.LogBetween(0.03, maxScv), (ServiceTimeFamily)random.Next(4));

    public static Problem MixedDay(this Random random) => Problem.Mixed(
        Enumerable.Range(0, random.Next(2, 13)).Select(_ => random.Next(6) == 0
            ? ServiceTime.FromSamples(Enumerable.Range(0, 60).Select(_ => random.LogBetween(5, 50)))
            : random.Service(random.LogBetween(5, 60), maxScv: 2)),
        random.Between(0.1, 0.9));

    public static ArrivalState State(this Random random, int clientCount, double mean = 1)
    {
        var client = random.Next(1, clientCount);
        return new(client, random.Next(1, Math.Min(client, 6) + 1), random.Between(0, 3 * mean));
    }
}
