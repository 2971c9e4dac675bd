using System.Runtime.Intrinsics;
using AdaptiveScheduling.Numerics;
using AdaptiveScheduling.ServiceTimes;

namespace AdaptiveScheduling.Static;

/// <summary>
/// Visit lengths for rounds of sampled days. In a round every client has each of their <see cref="Strata"/> once, in an
/// order of their own: a Latin hypercube. Starting each client's order at a new random place makes a new round for free.
/// </summary>
internal sealed class SampledVisits
{
    /// <summary>A multiple of 1,000, so that a chance of staying away in tenths of a percent is met exactly.</summary>
    public const int DaysPerRound = 4000;

    private const float Absent = -1;
    private const long Seed = 1;

    // Measured, in the units of a WorkBudget. Strata cost the most for a distribution made from many samples.
    private const double WorkPerShuffledDay = 15, WorkPerStrata = 3e6;

    private readonly Random _random = RandomStreams.Create(Seed, stream: 0);
    private readonly float[][] _lengths;

    public SampledVisits(FixedDay day, CancellationToken cancellation)
    {
        Dictionary<(ServiceTime, int), double[]> strata = [];
        _lengths = new float[day.ClientCount][];
        foreach (var (client, visit) in day.Visits.Index())
        {
            cancellation.ThrowIfCancellationRequested();
            var daysPresent = (int)Math.Round((1 - day.NoShowChance(client)) * DaysPerRound);
            if (!strata.TryGetValue((visit, daysPresent), out var durations))
            {
                strata[(visit, daysPresent)] = durations = Strata.Of(visit, daysPresent);
            }

            _lengths[client] = Shuffled(durations);
        }
    }

    public static double Work(FixedDay day) =>
        day.ClientCount * DaysPerRound * WorkPerShuffledDay + day.Visits.Distinct().Count() * WorkPerStrata;

    /// <summary>Where each client's order starts.</summary>
    public int[] NextRound() => Array.ConvertAll(_lengths, _ => _random.Next(DaysPerRound));

    /// <summary>A client's visits on eight days from this one on. Negative where they stay away.</summary>
    public Vector256<float> Lengths(int client, int[] round, int day) =>
        Vector256.Create(_lengths[client], (round[client] + day) % DaysPerRound);

    private float[] Shuffled(double[] durations)
    {
        var lengths = new float[DaysPerRound + Vector256<float>.Count];
        for (var day = 0; day < DaysPerRound; day++)
        {
            var other = (int)(_random.NextDouble() * (day + 1));
            lengths[day] = lengths[other];
            lengths[other] = day < durations.Length ? (float)durations[day] : Absent;
        }

        // The first days again, so that a vector can be read across the end.
        lengths.AsSpan(0, Vector256<float>.Count).CopyTo(lengths.AsSpan(DaysPerRound));
        return lengths;
    }
}
