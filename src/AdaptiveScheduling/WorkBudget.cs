namespace AdaptiveScheduling;

/// <summary>
/// Bounds and cancels a computation. Each step estimates its work before it starts, in units of about one
/// nanosecond on one core of a current server. Calls that share a budget add up.
/// </summary>
public sealed class WorkBudget
{
    private long _spent;

    /// <summary>Creates a budget.</summary>
    /// <param name="limit">The most work to accept; a billion is roughly a second.</param>
    /// <param name="cancellation">Stops the computation with an <see cref="OperationCanceledException"/>.</param>
    public WorkBudget(double limit = double.PositiveInfinity, CancellationToken cancellation = default)
    {
        Limit = Guard.InRange(limit, 0, double.PositiveInfinity);
        Cancellation = cancellation;
    }

    /// <summary>The most work that is accepted.</summary>
    public double Limit { get; }

    /// <summary>The token that stops the computation.</summary>
    public CancellationToken Cancellation { get; }

    /// <summary>The estimated work of all steps so far.</summary>
    public double Spent => Interlocked.Read(ref _spent);

    /// <summary>Refuses now what would be refused half-way.</summary>
    internal void Require(double work, string advice)
    {
        Cancellation.ThrowIfCancellationRequested();
        if (!(Spent + work <= Limit))
        {
            throw new WorkLimitException(FormattableString.Invariant(
                $"This needs about {Math.Max(1.1, (Spent + work) / Limit):0.#} times the work limit. {advice}"));
        }
    }

    internal void Spend(double work, string advice)
    {
        Require(work, advice);
        Interlocked.Add(ref _spent, (long)Math.Min(work, 1e15));
    }
}
