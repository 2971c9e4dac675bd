using System.Collections.Immutable;
using AdaptiveScheduling.ServiceTimes;

namespace AdaptiveScheduling;

/// <summary>One server's day: the clients in order of service, and the balance of idle time against waiting.</summary>
public sealed class Problem
{
    private Problem(ImmutableArray<ServiceTime> clients, double idleWeight)
    {
        Clients = clients;
        IdleWeight = Guard.InRange(idleWeight, Limits.MinIdleWeight, Limits.MaxIdleWeight);
        CommonServiceTime = clients.All(clients[0].Equals) ? clients[0] : null;
    }

    /// <summary>Each client's service time, in order of service.</summary>
    public ImmutableArray<ServiceTime> Clients { get; }

    /// <summary>The number of clients, n.</summary>
    public int ClientCount => Clients.Length;

    /// <summary>ω. A day costs ω × idle time + (1 − ω) × the clients' total waiting time.</summary>
    public double IdleWeight { get; }

    /// <summary>The service time that all clients share, or null if they differ.</summary>
    public ServiceTime? CommonServiceTime { get; }

    /// <summary>A day of clients who share one service time.</summary>
    /// <param name="serviceTime">The distribution of every service.</param>
    /// <param name="clientCount">n, from 1 to 1,000.</param>
    /// <param name="idleWeight">ω, from 0.01 to 0.99.</param>
    public static Problem Identical(ServiceTime serviceTime, int clientCount, double idleWeight)
    {
        ArgumentNullException.ThrowIfNull(serviceTime);
        Guard.InRange(clientCount, 1, Limits.MaxIdenticalClients);
        return new([.. Enumerable.Repeat(serviceTime, clientCount)], idleWeight);
    }

    /// <summary>A day of clients who each have their own service time.</summary>
    /// <param name="clients">From 1 to 200 service times, in order of service.</param>
    /// <param name="idleWeight">ω, from 0.01 to 0.99.</param>
    public static Problem Mixed(IEnumerable<ServiceTime> clients, double idleWeight)
    {
        ImmutableArray<ServiceTime> list = [.. clients];
        Guard.InRange(list.Length, 1, Limits.MaxListedClients, nameof(clients));
        return list.Any(client => client is null) ? throw new ArgumentNullException(nameof(clients)) : new(list, idleWeight);
    }

    /// <summary>A day of clients who have been checked elsewhere, however many.</summary>
    internal static Problem Of(IEnumerable<ServiceTime> clients, double idleWeight) => new([.. clients], idleWeight);

    internal double Cost(double idle, double waiting) => IdleWeight * idle + (1 - IdleWeight) * waiting;

    /// <summary>The day as it really is: this one, unless another service time is known to hold for all.</summary>
    internal Problem Under(ServiceTime? actual) =>
        actual is null || actual.Equals(CommonServiceTime) ? this : Identical(actual, ClientCount, IdleWeight);
}
