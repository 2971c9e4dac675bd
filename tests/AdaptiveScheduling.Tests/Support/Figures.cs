using System.Globalization;

namespace AdaptiveScheduling.Tests.Support;

/// <summary>
/// The figures in Reference/, all at mean 1: "printed" is the paper's, and the rest come from an independent solver.
/// With a rateSpread d, exponential rates run evenly from 1 − d/2 to 1 + d/2.
/// </summary>
public static class Figures
{
    public static TheoryData<string> Rows(string file) =>
        [.. File.ReadLines(Path.Combine(AppContext.BaseDirectory, "Reference", file)).Skip(1)];

    public static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    public static ServiceTime Service(string family, string scv) =>
        ServiceTime.FromMoments(1, Number(scv), Enum.Parse<ServiceTimeFamily>(family, ignoreCase: true));

    public static void AssertCost(double expected, double actual) => Assert.Equal(expected, actual, 0.001 + 0.001 * expected);

    /// <summary>The solver's promise: τ within 0.002 means and ξ within 0.05%.</summary>
    public static void AssertPromise(Decision expected, Decision actual, double mean = 1)
    {
        Assert.Equal(expected.InterarrivalTime is null, actual.InterarrivalTime is null);
        Assert.Equal(expected.InterarrivalTime ?? 0, actual.InterarrivalTime ?? 0, 0.002 * mean);
        Assert.Equal(expected.ExpectedCost, actual.ExpectedCost, 0.0005 * expected.ExpectedCost);
    }

    /// <summary>Four standard errors, and the solver's own 0.05%.</summary>
    public static void AssertAgrees(double computed, Estimate simulated) =>
        Assert.Equal(computed, simulated.Mean, 4 * simulated.StandardError + 0.0005 * computed);
}
