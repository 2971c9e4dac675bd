namespace AdaptiveScheduling.Dynamic;

/// <summary>What is known at the moment a client arrives.</summary>
public sealed record ArrivalState
{
    /// <summary>Creates a state.</summary>
    /// <param name="clientIndex">i: the client who has just arrived, from 1.</param>
    /// <param name="inSystem">k: the clients present, that one included; from 1 to i.</param>
    /// <param name="elapsed">u: how long the service under way has lasted; zero or more.</param>
    public ArrivalState(int clientIndex, int inSystem, double elapsed = 0)
    {
        ClientIndex = Guard.InRange(clientIndex, 1, Limits.MaxIdenticalClients);
        InSystem = Guard.InRange(inSystem, 1, clientIndex);
        Elapsed = Guard.NotNegative(elapsed);
    }

    /// <summary>The start of the day: the first client has just arrived.</summary>
    public static ArrivalState Start { get; } = new(1, 1);

    /// <summary>i: the client who has just arrived, from 1.</summary>
    public int ClientIndex { get; }

    /// <summary>k: the clients present, that one included.</summary>
    public int InSystem { get; }

    /// <summary>u: how long the service under way has lasted.</summary>
    public double Elapsed { get; }
}
