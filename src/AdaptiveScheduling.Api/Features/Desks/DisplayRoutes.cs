using AdaptiveScheduling.Api.Features.Desks.Guarding;
using AdaptiveScheduling.Api.Features.Desks.Responses;
using AdaptiveScheduling.Api.Platform.Requests;
using AdaptiveScheduling.Desks.Access;
using AdaptiveScheduling.Desks.Keeping;

namespace AdaptiveScheduling.Api.Features.Desks;

/// <summary>The routes of a waiting room's display.</summary>
internal sealed class DisplayRoutes(DeskGate gate, DayReader reader, DayStreams streams, TimeProvider clock)
{
    public void Map(IEndpointRouteBuilder routes)
    {
        routes.MapGet("/display", (Delegate)GetAsync).DeskRoute<DisplayResponse>(
            "getDisplay", TokenKind.Display, "Tickets and times for a waiting room", "It takes a desk's `displayToken`.");
        routes.MapGet("/display/stream", (Delegate)StreamAsync)
            .DeskRoute<string>(
                "streamDisplay", TokenKind.Display, "Follow the display", DayStreams.Describe("display", "/v1/display"))
            .Streams();
    }

    private async Task<IResult> GetAsync(HttpContext context)
    {
        var pass = await gate.OpenAsync(context, TokenKind.Display);
        new Query(context.Request, []).Errors.ThrowIfAny();
        return DeskJson.Answer(DisplayResponse.Of(await reader.ReadAsync(pass.Desk, null, context.RequestAborted), clock.Now()));
    }

    private async Task StreamAsync(HttpContext context)
    {
        var pass = await gate.OpenAsync(context, TokenKind.Display);
        await streams.WriteAsync(context, pass, new(pass.Desk.Id, null), "display", DisplayResponse.Of);
    }
}
