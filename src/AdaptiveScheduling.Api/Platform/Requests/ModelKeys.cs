namespace AdaptiveScheduling.Api.Platform.Requests;

/// <summary>The query keys that the model routes share.</summary>
internal static class ModelKeys
{
    public static readonly NumberKey Mean = new(
        "mean",
        "The mean service time, in any unit. Every time and cost in the answer is in this unit.",
        Limits.MinMean,
        Limits.MaxMean)
    { Default = 1, Example = 20 };

    public static readonly NumberKey Scv = new(
        "scv", "The squared coefficient of variation of a service time: variance ÷ mean². No unit.", Limits.MinScv, Limits.MaxScv)
    { Required = true, Example = 0.5 };

    public static readonly NumberKey IdleWeight = new(
        "idleWeight",
        "ω: a day costs ω × idle time + (1 − ω) × waiting. Higher books clients closer together. No unit.",
        Limits.MinIdleWeight,
        Limits.MaxIdleWeight)
    { Required = true, Example = 0.5 };

    public static readonly IntegerKey ClientCount = new(
        "clientCount", "n: the clients of the whole day.", 1, Limits.MaxIdenticalClients)
    { Required = true, Example = 15 };

    public static readonly NumberKey Elapsed = new(
        "elapsed", "u: how long the service under way has lasted, in the unit of the mean.", 0, double.MaxValue)
    { Example = 5 };
}
