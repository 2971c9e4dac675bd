namespace AdaptiveScheduling.ServiceTimes;

/// <summary>The two-moment fit of Mahes, Mandjes, Boon and Taylor, section 5.1.</summary>
internal static class PhaseTypeFit
{
    public static GammaComponent[] Components(double mean, double scv) =>
        [.. (scv <= 1 ? ErlangMixture(mean, scv) : Hyperexponential(mean, scv)).Where(part => part.Weight > 1e-12)];

    private static GammaComponent[] ErlangMixture(double mean, double scv)
    {
        var phases = Math.Floor(1 / scv);

        // At SCV = 1/K both the root's argument and the chance can round just out of range.
        var root = Math.Sqrt(Math.Max(0, (phases + 1) * (1 - phases * scv)));
        var shorter = Math.Clamp(((phases + 1) * scv - root) / (scv + 1), 0, 1);
        var rate = (phases + 1 - shorter) / mean;
        return [new(shorter, phases, rate), new(1 - shorter, phases + 1, rate)];
    }

    private static GammaComponent[] Hyperexponential(double mean, double scv)
    {
        var fast = (1 + Math.Sqrt((scv - 1) / (scv + 1))) / 2;
        return [new(fast, 1, 2 * fast / mean), new(1 - fast, 1, 2 * (1 - fast) / mean)];
    }
}
