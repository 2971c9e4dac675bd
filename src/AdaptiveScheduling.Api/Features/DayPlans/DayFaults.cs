using AdaptiveScheduling.Api.Platform.Errors;
using AdaptiveScheduling.Api.Platform.Requests;
using AdaptiveScheduling.DayPlanning;

namespace AdaptiveScheduling.Api.Features.DayPlans;

/// <summary>Puts the faults in a day's records into the request's own names.</summary>
internal static class DayFaults
{
    public static Exception ToProblem(InvalidDayException invalid)
    {
        var errors = new FieldErrors();
        foreach (var fault in invalid.Faults)
        {
            errors.Add(PathOf(fault), CodeOf(fault), fault.Message);
        }

        return errors.ToException();
    }

    public static string PathOf(DayFault fault)
    {
        var path = string.Join('.', fault.Field.Split('.').Select(ApiJson.Name));
        return fault.Client is { } client ? $"clients[{client}].{path}" : path;
    }

    public static string CodeOf(DayFault fault) => ApiJson.Name(fault.Code.ToString());
}
