using AdaptiveScheduling.ServiceTimes;

namespace AdaptiveScheduling.DayPlanning.Outlooks;

/// <summary>
/// The mean and variance of (X − threshold)⁺ for a gamma X of given mean and variance, read from one shared table.
/// </summary>
internal static class GammaExcess
{
    // Rows are even in cv / (1 + cv); columns in deviations from the mean.
    private const int Rows = 40, Columns = 256;
    private const double Lowest = -5, ColumnsPerDeviation = 16;

    private static readonly (double First, double Second)[] Moments = Tabulate();

    public static (double Mean, double Variance) Of(double mean, double variance, double threshold)
    {
        var deviation = Math.Sqrt(variance);
        var column = ((threshold - mean) / deviation - Lowest) * ColumnsPerDeviation;
        if (!(column > 0 && column < Columns - 1))
        {
            return threshold < mean ? (mean - threshold, variance) : (0, 0);
        }

        var row = Math.Clamp(Rows * deviation / (mean + deviation) - 0.5, 0, Rows - 1.001);
        var (across, down, at) = (column - (int)column, row - (int)row, (int)row * Columns + (int)column);
        var (first, second) = Blend(
            Blend(Moments[at], Moments[at + 1], across), Blend(Moments[at + Columns], Moments[at + Columns + 1], across), down);
        return (deviation * first, variance * Math.Max(0, second - first * first));
    }

    private static (double First, double Second) Blend(
        (double First, double Second) from,
        (double First, double Second) to,
        double share
    ) => (from.First + share * (to.First - from.First), from.Second + share * (to.Second - from.Second));

    private static (double, double)[] Tabulate()
    {
        var moments = new (double, double)[Rows * Columns];
        for (var row = 0; row < Rows; row++)
        {
            var deviation = (Rows - row - 0.5) / (row + 0.5);
            var gamma = new UnitGamma(deviation * deviation);
            for (var column = 0; column < Columns; column++)
            {
                var x = gamma.Shape + (Lowest + column / ColumnsPerDeviation) * deviation;
                var (first, survival) = x <= 0 ? (gamma.Shape - x, 1) : (gamma.TailAt(x).StopLoss, gamma.TailAt(x).Survival);
                var second = (gamma.Shape + 1 - x) * first + x * survival;
                moments[row * Columns + column] = (first / deviation, second / gamma.Shape);
            }
        }

        return moments;
    }
}
