namespace AdaptiveScheduling.Dynamic;

/// <summary>
/// The solution at one client's arrival, by queue length (k − 1) and by the age of the service under way:
/// ξ = that client's own expected wait × its weight + <see cref="Sweep.Future"/> + <see cref="Offset"/>.
/// </summary>
/// <param name="Index">The client who has just arrived, from 0.</param>
/// <param name="Fresh">Ages count from the start of the service.</param>
/// <param name="Aged">If asked for: ages count from one given elapsed time.</param>
/// <param name="Offset">ξ of the next arrival when it finds the server free.</param>
internal sealed record Stage(int Index, Sweep[] Fresh, Sweep[] Aged, double Offset)
{
    /// <summary>What the stage adds to the cost of a day when its client finds the server free.</summary>
    public double Growth => Fresh.Length == 0 ? 0 : Fresh[0].Future[0];

    /// <summary>The sweeps that start at the elapsed time asked about.</summary>
    public Sweep[] Asked => Aged.Length > 0 ? Aged : Fresh;
}

/// <summary>One queue length's results at each age of the grid of the client in service.</summary>
internal sealed record Sweep(AgeGrid Grid, double[] Interarrival, double[] Future);
