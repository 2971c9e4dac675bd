using AdaptiveScheduling.Api.Platform.Answers;
using AdaptiveScheduling.Api.Platform.Documentation;
using AdaptiveScheduling.Api.Platform.Requests;

namespace AdaptiveScheduling.Api.Features.History;

/// <summary>Documents what the routes that read a file share.</summary>
internal static class UploadDocs
{
    /// <summary><paramref name="content"/> begins a sentence, and <paramref name="example"/> gives CSV.</summary>
    public static void TakesFile(this RouteHandlerBuilder route, QueryKey[] keys, string content, Func<string> example) => route
        .Computes()
        .Produces<LogProblem>(StatusCodes.Status413PayloadTooLarge, ProblemAnswers.MediaType)
        .Produces<LogProblem>(StatusCodes.Status422UnprocessableEntity, ProblemAnswers.MediaType)
        .Takes(keys)
        .Edit(operation => operation.RequestBody = FileBody.Of(
            $"{content} of up to 100 MB: in a form, or as the body with any content type. It is never stored or logged.",
            LogUpload.FileField,
            example()));
}
