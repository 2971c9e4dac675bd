using AdaptiveScheduling.Api.Platform.Errors;
using AdaptiveScheduling.Api.Platform.Hosting;
using AdaptiveScheduling.Api.Platform.Requests;
using AdaptiveScheduling.Desks.Days;

namespace AdaptiveScheduling.Api.Features.Desks.Guarding;

/// <summary>Turns a desk's refusal into a problem, with the reason as `code`.</summary>
internal static class Refusals
{
    /// <summary>An endpoint filter. What a desk answers is private, so it also forbids caching.</summary>
    public static async ValueTask<object?> FilterAsync(EndpointFilterInvocationContext call, EndpointFilterDelegate next)
    {
        call.HttpContext.Response.Headers.CacheControl = "no-store";
        try
        {
            return await next(call);
        }
        catch (RefusedException refused)
        {
            if (refused.Refusal is Refusal.LimitReached or Refusal.TooManyRequests or Refusal.TooManyStreams or Refusal.NoStore)
            {
                call.HttpContext.RequestServices.GetRequiredService<Telemetry>().Refused(CodeOf(refused));
            }

            throw ToProblem(refused, fault => fault.Field);
        }
    }

    /// <summary>Runs a change, and names its faults by where the request has them.</summary>
    public static async Task<T> NamingAsync<T>(Task<T> change, Func<Fault, string> pathOf)
    {
        try
        {
            return await change;
        }
        catch (RefusedException refused) when (refused.Faults.Count > 0)
        {
            throw ToProblem(refused, pathOf);
        }
    }

    private static ProblemException ToProblem(RefusedException refused, Func<Fault, string> pathOf)
    {
        var errors = new FieldErrors();
        foreach (var fault in refused.Faults)
        {
            var code = refused.Refusal == Refusal.CannotBeTrue ? ApiJson.Name(fault.Code.ToString()) : CodeOf(refused);
            errors.Add(pathOf(fault), code, fault.Message);
        }

        var problem = refused.Faults.Count > 0 ? errors.ToException() : new(StatusOf(refused.Refusal), refused.Message);
        problem.Problem.Extensions["code"] = CodeOf(refused);
        return problem;
    }

    private static string CodeOf(RefusedException refused) => ApiJson.Name(refused.Refusal.ToString());

    private static int StatusOf(Refusal refusal) => refusal switch
    {
        Refusal.UnknownDesk => StatusCodes.Status404NotFound,
        Refusal.LimitReached => StatusCodes.Status422UnprocessableEntity,
        Refusal.TooManyRequests or Refusal.TooManyStreams => StatusCodes.Status429TooManyRequests,
        Refusal.NoStore => StatusCodes.Status503ServiceUnavailable,
        _ => StatusCodes.Status409Conflict,
    };
}
