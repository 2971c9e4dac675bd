namespace AdaptiveScheduling.Tests.Dynamic;

public class SweepKernelTests
{
    [Theory]
    [InlineData(16)]
    [InlineData(48)]
    [InlineData(1024)]
    public void The_vector_loops_equal_the_scalar_one(int length)
    {
        var random = new Random(length);
        double[] Noise(int count) => [.. Enumerable.Range(0, count).Select(_ => random.Between(-5, 5))];
        var (row, g) = (Noise(length), Noise(length + 1));
        var cell = CellWeights.Memoryless(1, 0.3);
        double[] scalar = [.. row], widest = [.. row], portable = [.. row];

        var least = SweepKernel.StepScalar(scalar, g, cell);

        Assert.Equal(scalar.Min(), least);
        Assert.Equal(least, SweepKernel.Step(widest, g, cell), 1e-14);
        Assert.Equal(least, SweepKernel.StepPortable(portable, g, cell), 1e-14);
        Assert.Equal(scalar, widest, (a, b) => Math.Abs(a - b) < 1e-14);
        Assert.Equal(scalar, portable, (a, b) => Math.Abs(a - b) < 1e-14);
    }
}
