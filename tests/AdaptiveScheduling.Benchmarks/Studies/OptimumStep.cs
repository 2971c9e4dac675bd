using MathNet.Numerics.LinearAlgebra;

namespace AdaptiveScheduling.Benchmarks.Studies;

/// <summary>What pooled exponential servers of mean 1 do in one time step without arrivals, by the clients present.</summary>
internal sealed class OptimumStep
{
    // The series of a matrix exponential. This many terms reach rounding for up to ten expected departures in a step.
    private const int Terms = 80;

    public OptimumStep(int servers, int mostPresent, double step)
    {
        var rates = Matrix<double>.Build.Dense(
            mostPresent + 1, mostPresent + 1, (from, to) => Math.Min(from, servers) * (to == from ? -1 : to == from - 1 ? 1 : 0));
        var term = Matrix<double>.Build.DenseIdentity(mostPresent + 1);
        Matrix<double> chances = term, timeSpent = term * step;
        for (var power = 1; power <= Terms; power++)
        {
            term = term * rates * (step / power);
            chances += term;
            timeSpent += term * (step / (power + 1));
        }

        double[] Accrued(Func<int, double> rate) => [.. timeSpent * Vector<double>.Build.Dense(mostPresent + 1, rate)];
        Chances = chances.ToRowArrays();
        Idle = Accrued(present => Math.Max(0, servers - present));
        Waiting = Accrued(present => Math.Max(0, present - servers));
        Occupied = Accrued(present => Math.Min(1, present));
    }

    /// <summary>By those present before and after.</summary>
    public double[][] Chances { get; }

    /// <summary>Expected idle time, summed over servers.</summary>
    public double[] Idle { get; }

    /// <summary>Expected waiting, summed over clients.</summary>
    public double[] Waiting { get; }

    /// <summary>Expected time for which anyone is present.</summary>
    public double[] Occupied { get; }
}
