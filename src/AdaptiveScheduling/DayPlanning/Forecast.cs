using AdaptiveScheduling.Numerics;
using AdaptiveScheduling.ServiceTimes;

namespace AdaptiveScheduling.DayPlanning;

/// <summary>
/// The rest of the day, played many times under the rule that the desk follows. Each client's durations are the middles
/// of equally likely slices of their distribution, in a fixed shuffle, so the same day always gets the same forecast.
/// </summary>
internal sealed class Forecast
{
    public const int Runs = 400;

    public Forecast(Roster roster, Desk desk, ICallRule? rule, ResidualTables tables, CancellationToken cancellation)
    {
        var count = roster.Line.Length;
        Starts = [.. roster.Line.Select(_ => new double[Runs])];
        MeanReadyAt = new double[count];
        var (durations, missing) = Scenarios(roster, tables);
        var played = new Desk(count);
        for (var run = 0; run < Runs; run++)
        {
            cancellation.ThrowIfCancellationRequested();
            played.CopyFrom(desk);
            missing.AsSpan(run * count, count).CopyTo(played.Missing);
            played.PlayOut(rule, durations.AsSpan(run * count, count));
            WalkInStarts[run] = desk.ServerFrom;
            for (var client = 0; client < count; client++)
            {
                var end = (Starts[client][run] = played.Starts[client]) + durations[run * count + client];
                MeanReadyAt[client] += played.ReadyAt[client] / Runs;
                Ends[run] = Math.Max(Ends[run], played.Missing[client] ? played.ReadyAt[client] : end);
                WalkInStarts[run] = client < roster.Present ? end : WalkInStarts[run];
            }
        }
    }

    /// <summary>By client and run. A client who stays away has the start that they would have had.</summary>
    public double[][] Starts { get; }

    public double[] MeanReadyAt { get; }

    /// <summary>By run: when the last service ends, or the last client who stays away was due.</summary>
    public double[] Ends { get; } = new double[Runs];

    /// <summary>By run: when somebody who came in now would start.</summary>
    public double[] WalkInStarts { get; } = new double[Runs];

    private static (double[] Durations, bool[] Missing) Scenarios(Roster roster, ResidualTables tables)
    {
        var count = roster.Line.Length;
        var (durations, missing) = (new double[Runs * count], new bool[Runs * count]);
        Dictionary<ServiceTime, double[]> slicesOf = [];
        foreach (var (turn, client) in roster.Turns.Index())
        {
            var elapsed = client == 0 ? roster.Elapsed : 0;
            var service = roster.Services[client].After(elapsed);
            var slices = slicesOf.GetValueOrDefault(service) ?? (slicesOf[service] = Slices(tables.Of(service)));

            // Counted from the end of the day, a client keeps their stream while those ahead finish.
            var random = RandomStreams.Create(seed: 0, stream: count - turn);
            int[] order = [.. Enumerable.Range(0, Runs)];
            random.Shuffle(order);
            for (var run = 0; run < Runs; run++)
            {
                durations[run * count + client] = elapsed + slices[order[run]];
            }

            if (roster.NoShows[client] > 0)
            {
                random.Shuffle(order);
                for (var run = 0; run < Runs; run++)
                {
                    missing[run * count + client] = order[run] + 0.5 < roster.NoShows[client] * Runs;
                }
            }
        }

        return (durations, missing);
    }

    private static double[] Slices(ResidualTable table)
    {
        var slices = new double[Runs];
        for (var slice = 0; slice < Runs; slice++)
        {
            slices[slice] = table.AgeAt(Math.Log(1 - (slice + 0.5) / Runs));
        }

        // The last slice is open-ended, and its middle would understate a heavy tail.
        var lastBegins = table.AgeAt(-Math.Log(Runs));
        slices[^1] = lastBegins + table.At(lastBegins).Mean;
        var scale = table.Fresh.Mean / slices.Average();
        return Array.ConvertAll(slices, slice => slice * scale);
    }
}
