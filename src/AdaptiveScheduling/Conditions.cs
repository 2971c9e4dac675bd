namespace AdaptiveScheduling;

/// <summary>
/// What a real day adds to a <see cref="Problem"/>, in the unit of its means. The default is the paper's day. A day costs
/// ω · idle + (1 − ω) · (waiting + θ · delay) + γ · overtime.
/// </summary>
public sealed record Conditions
{
    /// <summary>The paper's day: one server, and nothing but idle time and waiting.</summary>
    public static Conditions Ideal { get; } = new();

    /// <summary>The servers who share one queue, from 1 to 20.</summary>
    public int ServerCount { get; init; } = 1;

    /// <summary>The chance, from 0 to 0.99, that a client does not come.</summary>
    public double NoShowProbability { get; init; }

    /// <summary>How long a server is kept after each visit. It is neither idle time nor part of the visit.</summary>
    public double Turnover { get; init; }

    /// <summary>The time from the opening at which overtime begins. It lasts until the last visit finishes.</summary>
    public double? ClosesAt { get; init; }

    /// <summary>γ, from 0 to 100. Above 0 it needs <see cref="ClosesAt"/>.</summary>
    public double OvertimeWeight { get; init; }

    /// <summary>θ, from 0 to 1: what standing by elsewhere costs, as a share of waiting on the spot.</summary>
    public double DelayWeight { get; init; }

    internal Conditions Checked()
    {
        Guard.InRange(ServerCount, 1, Limits.MaxServers);
        Guard.InRange(NoShowProbability, 0, Limits.MaxNoShowProbability);
        Guard.InRange(Turnover, 0, Limits.MaxMean);
        Guard.InRange(ClosesAt ?? 0, 0, Limits.MaxTime, nameof(ClosesAt));
        Guard.InRange(DelayWeight, 0, 1);
        return Guard.InRange(OvertimeWeight, 0, Limits.MaxOvertimeWeight) > 0 && ClosesAt is null
            ? throw new ArgumentException("An overtime weight needs a closing time.", nameof(ClosesAt))
            : this;
    }

    internal double Cost(double idleWeight, double idle, double waiting, double delay, double overtime) =>
        idleWeight * idle + (1 - idleWeight) * (waiting + DelayWeight * delay) + OvertimeWeight * overtime;
}
