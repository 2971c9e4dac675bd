using AdaptiveScheduling.ServiceTimes;

namespace AdaptiveScheduling.Static;

/// <summary>All that the cost of a fixed schedule depends on, but for the gaps between its appointments.</summary>
/// <param name="Visits">In order of service. Of a visit under way, what remains.</param>
/// <param name="IdleWeight">ω.</param>
/// <param name="Conditions">Servers, turnover, no-shows and overtime.</param>
/// <param name="Present">How many of the first clients are here already, and so cannot stay away.</param>
/// <param name="FirstTime">The first client's appointment.</param>
internal sealed record FixedDay(
    ServiceTime[] Visits, double IdleWeight, Conditions Conditions, int Present = 0, double FirstTime = 0)
{
    public int ClientCount => Visits.Length;

    public double NoShowChance(int client) => client < Present ? 0 : Conditions.NoShowProbability;

    /// <summary>How long a client is expected to keep a server.</summary>
    public double MeanWork(int client) => (1 - NoShowChance(client)) * (Visits[client].Mean + Conditions.Turnover);

    /// <summary>The standard deviation of that time.</summary>
    public double WorkSpread(int client)
    {
        var (visit, absent) = (Visits[client], NoShowChance(client));
        return absent == 0
            ? visit.StandardDeviation
            : Math.Sqrt((1 - absent) * (visit.Variance + absent * Math.Pow(visit.Mean + Conditions.Turnover, 2)));
    }

    public double[] Times(double[] gaps)
    {
        var time = FirstTime;
        return [time, .. gaps.Select(gap => time += gap)];
    }

    public double Cost(Expectation expected) =>
        Conditions.Cost(IdleWeight, expected.Idle, expected.Waits.Sum(), delay: 0, expected.Overtime);
}

/// <summary>What a schedule comes to on average.</summary>
/// <param name="Idle">From the first appointment to the last.</param>
/// <param name="Waits">One per client; staying away counts as no wait.</param>
/// <param name="Overtime">Zero without a closing time.</param>
/// <param name="CostStandardError">Null unless the figures come from sampled days.</param>
internal sealed record Expectation(double Idle, double[] Waits, double Overtime, double? CostStandardError = null);
