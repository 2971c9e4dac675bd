namespace AdaptiveScheduling.History.Fitting;

/// <summary>The largest gap between the share of durations below a value and a distribution's chance of that.</summary>
internal static class KolmogorovSmirnov
{
    /// <summary>
    /// Exact, but evaluates few points: both curves rise, so the ends of a stretch bound the gap inside it,
    /// and a stretch that cannot beat the largest gap so far is passed over.
    /// </summary>
    public static double Distance(double[] sorted, Func<double, double> cumulative)
    {
        double n = sorted.Length, largest = 0;
        var stretches = new Queue<(int From, double AtFrom, int To, double AtTo)>();
        stretches.Enqueue((0, Visit(0), sorted.Length - 1, Visit(sorted.Length - 1)));
        while (stretches.TryDequeue(out var stretch))
        {
            var (from, atFrom, to, atTo) = stretch;
            if (to - from > 1 && Math.Max(to / n - atFrom, atTo - (from + 1) / n) > largest)
            {
                var middle = (from + to) / 2;
                var atMiddle = Visit(middle);
                stretches.Enqueue((from, atFrom, middle, atMiddle));
                stretches.Enqueue((middle, atMiddle, to, atTo));
            }
        }

        return largest;

        double Visit(int index)
        {
            var chance = cumulative(sorted[index]);
            largest = Math.Max(largest, Math.Max((index + 1) / n - chance, chance - index / n));
            return chance;
        }
    }

    /// <summary>The distance that 5% of samples from the distribution itself exceed, in Stephens's approximation.</summary>
    public static double Threshold(int count) => 1.358 / (Math.Sqrt(count) + 0.12 + 0.11 / Math.Sqrt(count));
}
