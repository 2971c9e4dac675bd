using System.ComponentModel.DataAnnotations;
using AdaptiveScheduling.Api.Platform.Errors;
using AdaptiveScheduling.ServiceTimes;

namespace AdaptiveScheduling.Api.Platform.Requests;

/// <summary>A day: `idleWeight` with either `serviceTime` and `clientCount`, or `clients`.</summary>
internal abstract class ProblemRequest
{
    /// <summary>ω: a day costs ω × idle time + (1 − ω) × waiting. Higher books clients closer together.</summary>
    [Range(Limits.MinIdleWeight, Limits.MaxIdleWeight)]
    public required double IdleWeight { get; init; }

    /// <summary>The service time of every client. Goes with `clientCount`.</summary>
    public ServiceTimeRequest? ServiceTime { get; init; }

    /// <summary>n: the number of clients who share `serviceTime`.</summary>
    [Range(1, Limits.MaxIdenticalClients)]
    public int? ClientCount { get; init; }

    /// <summary>Clients with their own service times, in order of service.</summary>
    [Length(1, Limits.MaxListedClients)]
    public ListedClient[]? Clients { get; init; }

    /// <summary>The problem. Throws with these errors and its own if there are any.</summary>
    protected Problem CheckProblem(FieldErrors errors)
    {
        if (Clients is not null)
        {
            if (ServiceTime is not null || ClientCount is not null)
            {
                errors.Add(
                    ServiceTime is null ? "clientCount" : "serviceTime",
                    ErrorCodes.Conflict,
                    "Give clients, or serviceTime with clientCount, not both.");
            }

            var services = Clients
                .Select((client, index) => client.ServiceTime.Check($"clients[{index}].serviceTime", errors))
                .ToArray();
            errors.ThrowIfAny();
            return Problem.Mixed(services.OfType<ServiceTime>(), IdleWeight);
        }

        var service = ServiceTime?.Check("serviceTime", errors);
        if (ServiceTime is null)
        {
            errors.Add("serviceTime", ErrorCodes.Required, "Is required, with clientCount, unless there is a list of clients.");
        }
        else if (ClientCount is null)
        {
            errors.Add(
                "clientCount",
                ErrorCodes.Required,
                $"Is required with serviceTime: {Allowed.Number(1, Limits.MaxIdenticalClients, whole: true)}.");
        }

        errors.ThrowIfAny();
        return Problem.Identical(service ?? throw errors.ToException(), ClientCount.GetValueOrDefault(), IdleWeight);
    }
}

/// <summary>One client of a list.</summary>
internal sealed class ListedClient
{
    /// <summary>How long this client's service takes.</summary>
    public required ServiceTimeRequest ServiceTime { get; init; }
}
