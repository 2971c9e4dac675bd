using System.ComponentModel.DataAnnotations;
using AdaptiveScheduling.Api.Features.Table;
using AdaptiveScheduling.Api.Platform.Errors;
using AdaptiveScheduling.Api.Platform.Requests;
using AdaptiveScheduling.Dynamic;

namespace AdaptiveScheduling.Api.Features.NextAppointments;

/// <summary>A day, and its state at the moment a client arrives.</summary>
internal sealed class NextAppointmentRequest : ProblemRequest, IRequest<(Problem Problem, ArrivalState State)>
{
    /// <summary>i: the client who has just arrived, from 1 to the number of clients.</summary>
    [Range(1, Limits.MaxIdenticalClients)]
    public required int ClientIndex { get; init; }

    /// <summary>k: the clients present, that one included; from 1 to `clientIndex`.</summary>
    [Range(1, Limits.MaxIdenticalClients)]
    public required int InSystem { get; init; }

    /// <summary>u: how long the service under way has lasted, in the unit of the mean; 0 by default.</summary>
    [Range(0, double.MaxValue)]
    public double? Elapsed { get; init; }

    public static ArrivalState CheckState(int clientCount, int clientIndex, int inSystem, double elapsed, FieldErrors errors)
    {
        if (clientIndex > clientCount)
        {
            errors.Add("clientIndex", ErrorCodes.OutOfRange, $"Must be from 1 to the number of clients, {clientCount}.");
        }

        if (inSystem > clientIndex)
        {
            errors.Add(
                "inSystem",
                ErrorCodes.OutOfRange,
                $"Must be from 1 to clientIndex, {clientIndex}: no more can be present than have arrived.");
        }

        errors.ThrowIfAny();
        return new(clientIndex, inSystem, elapsed);
    }

    public (Problem Problem, ArrivalState State) Check()
    {
        var problem = CheckProblem(new());
        return (problem, CheckState(problem.ClientCount, ClientIndex, InSystem, Elapsed ?? 0, new()));
    }
}

/// <summary>When the next client should come.</summary>
/// <param name="InterarrivalTime">
/// τ: the time from now to the next appointment, in the unit of the mean; null for the last client.
/// </param>
/// <param name="ExpectedCost">ξ: the weighted idle time from now on, and waiting of this client and all later ones.</param>
/// <param name="Source">Where the answer came from.</param>
internal sealed record NextAppointmentResponse(double? InterarrivalTime, double ExpectedCost, Source Source)
{
    public static NextAppointmentResponse Of(Decision decision, Source source) =>
        new(decision.InterarrivalTime, decision.ExpectedCost, source);
}
