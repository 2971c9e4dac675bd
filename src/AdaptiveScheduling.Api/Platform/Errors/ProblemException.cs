using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.WebUtilities;

namespace AdaptiveScheduling.Api.Platform.Errors;

/// <summary>Ends a request with this answer. The problem may be of a derived type, whose members are all written.</summary>
internal sealed class ProblemException(ProblemDetails problem) : Exception(problem.Detail)
{
    public ProblemException(int status, string detail)
        : this(Describe(status, detail))
    {
    }

    public ProblemDetails Problem => problem;

    public static ProblemDetails Describe(int status, string detail) =>
        new() { Status = status, Title = ReasonPhrases.GetReasonPhrase(status), Detail = detail };
}
