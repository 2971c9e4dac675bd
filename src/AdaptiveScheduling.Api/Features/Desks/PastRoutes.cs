using AdaptiveScheduling.Api.Features.Desks.Guarding;
using AdaptiveScheduling.Api.Platform.Requests;
using AdaptiveScheduling.Desks.Access;
using AdaptiveScheduling.Desks.Showing;
using NodaTime;

namespace AdaptiveScheduling.Api.Features.Desks;

/// <summary>The routes by which a desk learns from its own past.</summary>
internal sealed class PastRoutes(DeskGate gate, VisitsCsv visits)
{
    public void Map(IEndpointRouteBuilder routes)
    {
        routes.MapGet("/desks/{desk}/visits.csv", GetVisitsAsync)
            .DeskRoute<string>(
                "getDeskVisits",
                TokenKind.Desk,
                "The desk's past as a log",
                "A row for each visit, no-show and cancellation up to now. The history routes read it as it is.")
            .Answers(StatusCodes.Status200OK, typeof(string), "text/csv");
    }

    private async Task GetVisitsAsync(HttpContext context, string desk)
    {
        var pass = await gate.OpenDeskAsync(context, desk);
        new Query(context.Request, []).Errors.ThrowIfAny();
        context.Response.ContentType = "text/csv; charset=utf-8";
        context.Response.Headers.ContentDisposition = "attachment; filename=visits.csv";
        await visits.WriteAsync(pass.Desk, LocalDate.MinIsoValue, context.Response.Body, context.RequestAborted);
    }
}
