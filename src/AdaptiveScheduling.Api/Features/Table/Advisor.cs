using AdaptiveScheduling.Api.Platform.Hosting;
using AdaptiveScheduling.Api.Platform.Requests;
using AdaptiveScheduling.Dynamic;
using AdaptiveScheduling.ServiceTimes;

namespace AdaptiveScheduling.Api.Features.Table;

/// <summary>Where an answer came from.</summary>
internal enum Source
{
    /// <summary>Interpolated from the precomputed table.</summary>
    Table,

    /// <summary>Solved for this request.</summary>
    Solver,
}

/// <summary>Identical phase-type clients: the kind of day that the table holds.</summary>
internal readonly record struct UniformDay(double Mean, double Scv, double IdleWeight, int ClientCount)
{
    /// <summary>The day, if the clients from this one on (counted from 0) are of that kind, however they were sent.</summary>
    public static UniformDay? Of(Problem problem, int firstClient = 0) =>
        problem.Clients[^1] is var last && problem.Clients.Skip(firstClient).All(client => IsLike(client, last))
            ? new(last.Mean, last.Scv, problem.IdleWeight, problem.ClientCount)
            : null;

    public static UniformDay Read(Query query) => new(
        query.Get(ModelKeys.Mean), query.Get(ModelKeys.Scv), query.Get(ModelKeys.IdleWeight), query.Get(ModelKeys.ClientCount));

    public Problem ToProblem() => Problem.Identical(ServiceTime.FromMoments(Mean, Scv), ClientCount, IdleWeight);

    // A deviation of 14 at mean 20 is an SCV of 0.49 only up to rounding.
    private static bool IsLike(ServiceTime client, ServiceTime other) =>
        client.Family == ServiceTimeFamily.PhaseType && client.Mean == other.Mean && Math.Abs(client.Scv / other.Scv - 1) < 1e-12;
}

/// <summary>The one place that decides between table and solver. Null means that the solver has to answer.</summary>
internal sealed class Advisor(TableKeeper keeper, Telemetry telemetry)
{
    public Decision? LookUp(UniformDay? day, ArrivalState state)
    {
        var decision = day is { } uniform ? Read(uniform, state.ClientIndex, state.InSystem, state.Elapsed) : null;
        telemetry.Answered(fromTable: decision is not null);
        return decision;
    }

    public PolicyTriangle? LookUp(UniformDay? day, double elapsed, bool aloneJustBegun)
    {
        var triangle = day is { } uniform ? ReadTriangle(uniform, elapsed, aloneJustBegun) : null;
        telemetry.Answered(fromTable: triangle is not null);
        return triangle;
    }

    private PolicyTriangle? ReadTriangle(UniformDay day, double elapsed, bool aloneJustBegun)
    {
        var count = day.ClientCount;
        var triangle = new PolicyTriangle(new double[count - 1][], new double[count][]);

        // From the longest queue down, as that is the likeliest to be outside the table.
        for (var client = count; client >= 1; client--)
        {
            var (gaps, costs) = (new double[client], new double[client]);
            for (var inSystem = client; inSystem >= 1; inSystem--)
            {
                if (Read(day, client, inSystem, aloneJustBegun && inSystem == 1 ? 0 : elapsed) is not { } decision)
                {
                    return null;
                }

                (gaps[inSystem - 1], costs[inSystem - 1]) = (
                    decision.InterarrivalTime.GetValueOrDefault(), decision.ExpectedCost);
            }

            triangle.ExpectedCosts[client - 1] = costs;
            if (client < count)
            {
                triangle.InterarrivalTimes[client - 1] = gaps;
            }
        }

        return triangle;
    }

    private Decision? Read(UniformDay day, int clientIndex, int inSystem, double elapsed) =>
        keeper.Table?.LookUp(new(day.Scv, day.IdleWeight, day.ClientCount - clientIndex, inSystem, elapsed / day.Mean))
            is { } atMeanOne
            ? new(atMeanOne.InterarrivalTime * day.Mean, atMeanOne.ExpectedCost * day.Mean)
            : null;
}
