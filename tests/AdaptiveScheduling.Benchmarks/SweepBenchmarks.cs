using System.Numerics;
using System.Runtime.Intrinsics;
using AdaptiveScheduling.Dynamic;
using AdaptiveScheduling.ServiceTimes;
using BenchmarkDotNet.Attributes;

namespace AdaptiveScheduling.Benchmarks;

/// <summary>Times are per cell. A cell is three multiply-adds and a minimum.</summary>
public class SweepBenchmarks
{
    private const int Cells = 512, Rows = 64;

    private readonly double[] _buffer = new double[Cells + Rows];
    private readonly double[] _g = [.. Enumerable.Range(0, Cells + 1).Select(t => 1 + Math.Pow((t - 100.0) / Cells, 2))];
    private readonly CellWeights _cell = CellWeights.Memoryless(1, 0.1);

    private interface IKernel
    {
        static abstract double Step(Span<double> row, ReadOnlySpan<double> g, CellWeights cell);
    }

    [Benchmark(Baseline = true, OperationsPerInvoke = Cells * Rows)]
    public double Scalar() => Sweep<ScalarKernel>();

    /// <summary><see cref="Vector{T}"/>: what a machine without AVX-512 runs.</summary>
    [Benchmark(OperationsPerInvoke = Cells * Rows)]
    public double Portable() => Sweep<PortableKernel>();

    [Benchmark(OperationsPerInvoke = Cells * Rows)]
    public double Widest() => Sweep<WidestKernel>();

    /// <summary>The machine's limit: three multiply-adds per cell, in twelve independent chains that touch no memory.</summary>
    [Benchmark(OperationsPerInvoke = Cells * Rows)]
    public double MultiplyAddLimit()
    {
        var (x, y) = (Vector512.Create(_cell.Continues), Vector512.Create(_cell.FinishesAtEnd));
        Vector512<double> a = x, b = y, c = x + y, d = x - y, e = x * y, f = x * x;
        Vector512<double> g = y * y, h = a + c, i = b + d, j = c + e, k = d + f, l = e + g;
        for (var cell = 0; cell < Cells * Rows; cell += 4 * Vector512<double>.Count)
        {
            (a, b, c, d, e, f) = (Next(a, x, y), Next(b, x, y), Next(c, x, y), Next(d, x, y), Next(e, x, y), Next(f, x, y));
            (g, h, i, j, k, l) = (Next(g, x, y), Next(h, x, y), Next(i, x, y), Next(j, x, y), Next(k, x, y), Next(l, x, y));
        }

        return Vector512.Sum(a + b + c + d + e + f + g + h + i + j + k + l);
    }

    private static Vector512<double> Next(Vector512<double> sum, Vector512<double> x, Vector512<double> y) =>
        Vector512.MultiplyAddEstimate(x, y, sum);

    /// <summary>The row slides back one cell per age, as it does in the solver.</summary>
    private double Sweep<TKernel>()
        where TKernel : IKernel
    {
        var sum = 0.0;
        for (var age = Rows - 1; age >= 0; age--)
        {
            sum += TKernel.Step(_buffer.AsSpan(age + 1, Cells), _g, _cell);
            _buffer[age] = 2;
        }

        return sum;
    }

    private struct ScalarKernel : IKernel
    {
        public static double Step(Span<double> row, ReadOnlySpan<double> g, CellWeights cell) =>
            SweepKernel.StepScalar(row, g, cell);
    }

    private struct PortableKernel : IKernel
    {
        public static double Step(Span<double> row, ReadOnlySpan<double> g, CellWeights cell) =>
            SweepKernel.StepPortable(row, g, cell);
    }

    private struct WidestKernel : IKernel
    {
        public static double Step(Span<double> row, ReadOnlySpan<double> g, CellWeights cell) => SweepKernel.Step(row, g, cell);
    }
}
