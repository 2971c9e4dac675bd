namespace AdaptiveScheduling.ServiceTimes;

/// <summary>A service time plus a constant: how long a visit and its turnover keep a server.</summary>
internal sealed class Extended(ServiceTime visit, double turnover)
    : ServiceTime(visit.Mean + turnover, visit.Variance / Math.Pow(visit.Mean + turnover, 2), family: null)
{
    private ServiceTime Visit => visit;

    private double Turnover => turnover;

    public override bool Equals(ServiceTime? other) =>
        other is Extended extended && extended.Turnover == turnover && extended.Visit.Equals(visit);

    internal override Tail TailAt(double age) => age <= turnover ? new(0, Mean - age) : visit.TailAt(age - turnover);

    internal override double Draw(Random random) => visit.Draw(random) + turnover;

    internal override double DetailAt(double age, double meanResidual) =>
        age <= turnover ? visit.DetailAt(0, visit.Mean) : visit.DetailAt(age - turnover, meanResidual);
}

internal static class Turnovers
{
    public static ServiceTime WithTurnover(this ServiceTime visit, double turnover) =>
        turnover == 0 ? visit : new Extended(visit, turnover);
}
