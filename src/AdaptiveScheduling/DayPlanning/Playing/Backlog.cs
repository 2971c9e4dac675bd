namespace AdaptiveScheduling.DayPlanning.Playing;

/// <summary>A number of visits, and the mean and variance of the work in them.</summary>
internal readonly record struct Backlog(int Count, double Work, double Variance)
{
    public Backlog With(Visitor client) => Plus(client, 1);

    public Backlog Without(Visitor client) => Plus(client, -1);

    private Backlog Plus(Visitor client, int sign)
    {
        var comes = 1 - client.NoShow;
        var variance = comes * (client.Service.Variance + client.NoShow * client.Work * client.Work);
        return client.IsSpare ? this : new(Count + sign, Work + sign * comes * client.Work, Variance + sign * variance);
    }
}
