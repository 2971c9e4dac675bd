using AdaptiveScheduling.ServiceTimes;

namespace AdaptiveScheduling.Dynamic;

/// <summary>
/// All that the solver knows of a service time: its ages, and what happens in the cell above each. The step doubles
/// from zone to zone where the distribution allows, so a heavy tail or a spike at zero costs few rows.
/// </summary>
internal sealed class AgeGrid
{
    // A cell is at most this share of its age wide, once the step has begun to grow.
    private const double CellsPerAge = 16;

    // About 20 MB, and far more than any work limit lets the solver sweep. Only a long turnover after a short visit gets here.
    private const int MostCells = 200_000;

    /// <summary>Lays out the grid.</summary>
    /// <param name="service">The distribution.</param>
    /// <param name="steps">The problem's steps.</param>
    /// <param name="oldestAsked">An age up to which answers will be read, however unlikely it is.</param>
    /// <param name="finestLevel">A floor on the step.</param>
    public AgeGrid(ServiceTime service, GridStep steps, double oldestAsked = 0, int finestLevel = int.MinValue)
    {
        Service = service;
        var mostHalvings = steps.IdleWeight > 0.95 ? 8 : steps.IdleWeight > 0.7 ? 6 : 5;
        var level = Math.Max(finestLevel, steps.FirstLevel(service, mostHalvings));
        var tail = new Tail(0, service.Mean);
        List<double> ages = [0], residuals = [service.Mean];
        List<CellWeights> cells = [];
        List<Zone> zones = [];
        double longest = service.Mean, logAsked = service.TailAt(oldestAsked).LogSurvival;
        for (var zoneStart = 0; ;)
        {
            RequireRoom(cells.Count);
            var step = steps.Of(level);
            var age = ages[^1] + step;
            var next = service.TailAt(age);
            cells.Add(CellWeights.Between(tail, next, step));
            tail = next.MeanResidual > 0 ? next : next with { MeanResidual = double.Epsilon };
            ages.Add(age);
            residuals.Add(tail.MeanResidual);
            longest = Math.Max(longest, tail.MeanResidual);
            if (age - step <= oldestAsked || tail.LogSurvival > Math.Log(1e-3))
            {
                LongestLikelyResidual = longest;
            }

            var done = age > oldestAsked && IsNegligible(tail, logAsked, steps);

            // An age that is asked about needs the detail of a likely one.
            var shapeLevel = steps.LevelAt(service, age, age <= oldestAsked ? tail with { LogSurvival = 0 } : tail);
            if (done || Math.Min(steps.LevelOf(age / (CellsPerAge * steps.Refinement)), shapeLevel) > level)
            {
                zones.Add(new(zoneStart, cells.Count, level++, longest));
                zoneStart = cells.Count;
            }

            if (done)
            {
                Closure = CellWeights.Memoryless(tail.MeanResidual, step);
                break;
            }
        }

        (Ages, MeanResiduals, Cells, Zones) = ([.. ages], [.. residuals], [.. cells], [.. zones]);
    }

    public ServiceTime Service { get; }

    public double[] Ages { get; }

    public double[] MeanResiduals { get; }

    /// <summary>One fewer than the ages.</summary>
    public CellWeights[] Cells { get; }

    /// <summary>Stands for every cell beyond the oldest age.</summary>
    public CellWeights Closure { get; }

    /// <summary>From the youngest ages to the oldest; each step is twice the one before.</summary>
    public Zone[] Zones { get; }

    /// <summary>The largest mean residual at the ages that one service in a thousand reaches, or that are asked about.</summary>
    public double LongestLikelyResidual { get; }

    /// <summary>Reads values on this grid at any age, by a cubic through the nearest four.</summary>
    public double Interpolate(double[] values, double age)
    {
        var first = Math.Clamp(CellOf(age) - 1, 0, Ages.Length - 4);
        var sum = 0.0;
        for (var node = first; node < first + 4; node++)
        {
            var weight = 1.0;
            for (var other = first; other < first + 4; other++)
            {
                weight *= other == node ? 1 : (age - Ages[other]) / (Ages[node] - Ages[other]);
            }

            sum += weight * values[node];
        }

        return sum;
    }

    /// <summary>The index of the last age at or below this one.</summary>
    public int CellOf(double age)
    {
        var zone = Zones.Length - 1;
        while (zone > 0 && age < Ages[Zones[zone].Start])
        {
            zone--;
        }

        var start = Zones[zone].Start;
        return (int)Math.Min(start + (age - Ages[start]) / (Ages[start + 1] - Ages[start]), Cells.Length);
    }

    private static void RequireRoom(int cellCount)
    {
        if (cellCount > MostCells)
        {
            throw new WorkLimitException("A turnover is too long for the spread of its visit. Give both in one unit.");
        }
    }

    // The closure keeps the tail's mean, so what is left out is a fraction of its stop-loss.
    private bool IsNegligible(Tail tail, double logAsked, GridStep steps) =>
        tail.LogSurvival - logAsked < Math.Log(1e-2 / steps.Refinement)
        && tail.Survival * Math.Max(1, tail.MeanResidual / Service.Mean)
            < 2e-4 * Math.Min(0.5, steps.IdleWeight) / Math.Pow(steps.Refinement, 2);

    /// <summary>The cells from Start up to End, which share a step; and the largest mean residual up to there.</summary>
    public readonly record struct Zone(int Start, int End, int Level, double LongestResidual);
}
