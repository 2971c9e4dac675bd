using AdaptiveScheduling.Api.Platform.Errors;
using AdaptiveScheduling.Api.Platform.Hosting;
using AdaptiveScheduling.Api.Platform.Requests;
using Microsoft.AspNetCore.Mvc;

namespace AdaptiveScheduling.Api.Platform.Answers;

/// <summary>Gives every failure an RFC 9457 body, in every environment and whatever the caller accepts.</summary>
internal static partial class ProblemAnswers
{
    public const string MediaType = "application/problem+json";

    public static void UseProblemAnswers(this WebApplication app)
    {
        var telemetry = app.Services.GetRequiredService<Telemetry>();
        app.Use(async (context, next) =>
        {
            ProblemDetails? problem;
            try
            {
                await next(context);
                problem = context.Response is { HasStarted: false, StatusCode: >= 400 } ? Explain(context) : null;
            }
            catch (Exception error)
                when (error is OperationCanceledException or IOException && context.RequestAborted.IsCancellationRequested)
            {
                context.Response.StatusCode = context.Response.HasStarted
                    ? context.Response.StatusCode
                    : StatusCodes.Status499ClientClosedRequest;
                return;
            }
            catch (Exception error) when (!context.Response.HasStarted)
            {
                problem = Explain(error, telemetry, app.Logger);
            }

            if (problem is not null)
            {
                await WriteAsync(context, problem);
            }
        });
    }

    public static Task WriteAsync(HttpContext context, ProblemDetails problem)
    {
        context.Response.StatusCode = problem.Status ?? StatusCodes.Status500InternalServerError;
        if (problem.Status is StatusCodes.Status429TooManyRequests or StatusCodes.Status503ServiceUnavailable)
        {
            context.Response.Headers.RetryAfter = problem.Status == StatusCodes.Status429TooManyRequests ? "1" : "5";
        }

        // Most callers read no answer until they have sent everything. Kestrel discards an unread body for up to five seconds,
        // but drops the connection at once if the body is past its own limit.
        BodyLimit.Allow(context, bytes: null);

        problem.Type ??= "about:blank";
        return context.Response.WriteAsJsonAsync(problem, problem.GetType(), ApiJson.Options, MediaType, context.RequestAborted);
    }

    private static ProblemDetails Explain(HttpContext context)
    {
        var response = context.Response;
        if (response.StatusCode == StatusCodes.Status405MethodNotAllowed)
        {
            response.Headers.Allow = HeadRequests.WithHead(response.Headers.Allow.ToString());
        }

        return ProblemException.Describe(response.StatusCode, response.StatusCode switch
        {
            StatusCodes.Status404NotFound => "There is no such route. /openapi/v1.json lists them.",
            StatusCodes.Status405MethodNotAllowed => $"This route takes {response.Headers.Allow}.",
            StatusCodes.Status415UnsupportedMediaType => "Send the body with Content-Type: application/json.",
            _ => "The request could not be answered.",
        });
    }

    private static ProblemDetails Explain(Exception error, Telemetry telemetry, ILogger logger)
    {
        switch (error)
        {
            case ProblemException known:
                return known.Problem;
            case WorkLimitException:
                telemetry.Refused("workLimit");
                return ProblemException.Describe(StatusCodes.Status422UnprocessableEntity, error.Message);
            case BadHttpRequestException { StatusCode: StatusCodes.Status400BadRequest }:
                return FieldErrors.Of("body", ErrorCodes.Malformed, error.Message).Problem;
            case BadHttpRequestException request:
                return ProblemException.Describe(request.StatusCode, error.Message);
            case OutOfMemoryException:
                telemetry.Refused("memory");
                return ProblemException.Describe(
                    StatusCodes.Status503ServiceUnavailable, "The service is short of memory. Try again.");
            default:
                // An exception's message may quote the request, so only its type and place are logged.
                LogFault(logger, error.GetType().FullName, error.StackTrace);
                return ProblemException.Describe(
                    StatusCodes.Status500InternalServerError, "The service failed. Its log says where.");
        }
    }

    [LoggerMessage(LogLevel.Error, "A request failed with {ExceptionType} {StackTrace}")]
    private static partial void LogFault(ILogger logger, string? exceptionType, string? stackTrace);
}
