using AdaptiveScheduling.Numerics;
using MathNet.Numerics.Distributions;

namespace AdaptiveScheduling.Tests.Numerics;

public class QuickNormalTests
{
    [Fact]
    public void It_keeps_its_stated_error_from_tail_to_tail()
    {
        var scores = Enumerable.Range(-1000, 2001).Select(step => step / 100.0).Concat([-1e30, 1e30]);

        Assert.All(scores, score => Assert.Equal(Normal.CDF(0, 1, score), QuickNormal.Below(score), 1.5e-7));
    }
}
