using System.Numerics.Tensors;
using System.Runtime.InteropServices;
using AdaptiveScheduling.Numerics;
using AdaptiveScheduling.ServiceTimes;

namespace AdaptiveScheduling.Dynamic;

/// <summary>Carries one row of Q, over the time to the next arrival, from the oldest age of a service down to zero.</summary>
internal sealed class RowSweeper(GridStep steps, double idleCost, CancellationToken cancellation)
{
    private readonly Scratch[] _buffers = [new(), new()];
    private (int Buffer, int Length, int Level) _youngest;

    /// <summary>Sweeps all ages.</summary>
    /// <param name="grid">The client in service.</param>
    /// <param name="horizon">How far the rows reach.</param>
    /// <param name="after">G: the cost once this service has ended.</param>
    /// <param name="stillBusy">Q[m, 0]: the cost if the next client arrives at this age.</param>
    /// <param name="given">The gap at each age under a rule to evaluate, or null to find the best.</param>
    public Sweep Run(AgeGrid grid, RowHorizon horizon, Continuation after, ReadOnlySpan<double> stillBusy, double[]? given)
    {
        var result = new Sweep(grid, given ?? new double[grid.Ages.Length], new double[grid.Ages.Length]);
        Span<double> row = default;
        for (var index = grid.Zones.Length - 1; index >= 0; index--)
        {
            cancellation.ThrowIfCancellationRequested();
            var zone = grid.Zones[index];
            var step = steps.Of(zone.Level);
            var cells = (int)horizon.Cells(grid, zone, step);
            var g = after.Sharpened(zone.Level, cells + 1);
            var buffer = _buffers[index % 2].Take(zone.End - zone.Start + cells + 1);
            var older = row;
            row = buffer[^(cells + 1)..];
            var best = 0;
            if (older.IsEmpty)
            {
                Close(row, g, grid.Closure, stillBusy[^1]);
                Decide(row, TensorPrimitives.Min(row), zone.End);
            }
            else
            {
                Lattice.Refine(older, row);
            }

            for (var age = zone.End - 1; age >= zone.Start; age--)
            {
                row = buffer.Slice(age - zone.Start, cells + 1);
                var least = SweepKernel.Step(row[1..], g, grid.Cells[age]);
                row[0] = stillBusy[age];
                Decide(row, double.MinNative(least, row[0]), age);
            }

            _youngest = (index % 2, row.Length, zone.Level);

            void Decide(ReadOnlySpan<double> values, double least, int age)
            {
                if (given is not null)
                {
                    var position = given[age] / step;
                    result.Future[age] =
                        Quartic.Read(values, Math.Min(position, cells)) + Math.Max(0, position - cells) * step * idleCost;
                    return;
                }

                best = IndexOf(values, least, best);
                (var at, result.Future[age]) = Quartic.Minimize(values, best);
                result.Interarrival[age] = at * step;
            }
        }

        return result;
    }

    /// <summary>The last sweep's row at age zero is G for the client ahead.</summary>
    public void PassOn(Continuation next) => next.Set(_buffers[_youngest.Buffer].Take(_youngest.Length), _youngest.Level);

    /// <summary>Beyond the oldest age nothing depends on the age, so the row is its own predecessor.</summary>
    private static void Close(Span<double> row, ReadOnlySpan<double> g, CellWeights cell, double stillBusy)
    {
        var value = row[0] = stillBusy;
        for (var t = 1; t < row.Length; t++)
        {
            row[t] = value = cell.Continues * value + (cell.FinishesAtStart * g[t] + cell.FinishesAtEnd * g[t - 1]);
        }
    }

    // The minimum rarely moves more than a cell from one age to the next.
    private static int IndexOf(ReadOnlySpan<double> row, double value, int hint) =>
        row[hint] == value ? hint
        : hint + 1 < row.Length && row[hint + 1] == value ? hint + 1
        : hint > 0 && row[hint - 1] == value ? hint - 1
        : MemoryMarshal.Cast<double, long>(row).IndexOf(BitConverter.DoubleToInt64Bits(value));
}
