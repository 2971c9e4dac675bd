using System.Net.Http.Headers;
using AdaptiveScheduling.Api.Platform.Access;
using AdaptiveScheduling.Api.Platform.Errors;
using AdaptiveScheduling.Desks.Access;
using AdaptiveScheduling.Desks.Days;
using AdaptiveScheduling.Desks.Storage;

namespace AdaptiveScheduling.Api.Features.Desks.Guarding;

/// <summary>A caller who was let in.</summary>
/// <param name="Desk">The desk that they may use.</param>
/// <param name="Token">What opened it; null for an API key.</param>
internal sealed record Pass(Desk Desk, Token? Token);

/// <summary>Decides who may use a desk route. Every refusal of a token is the same, so that none tells of a desk.</summary>
internal sealed class DeskGate(Database database, DeskStore desks, ApiKeys keys, Allowances allowances)
{
    /// <summary>For the desk in the route: its token, or a key.</summary>
    public async Task<Pass> OpenDeskAsync(HttpContext context, string deskId)
    {
        if (!keys.Accepts(context.Request))
        {
            return await OpenAsync(context, TokenKind.Desk, deskId);
        }

        return Token.IsDeskId(deskId)
            ? new(await desks.GetAsync(deskId), null)
            : throw new RefusedException(Refusal.UnknownDesk, "There is no such desk.");
    }

    /// <summary>For a route at which the token says which desk is meant.</summary>
    public Task<Pass> OpenAsync(HttpContext context, TokenKind kind) => OpenAsync(context, kind, deskId: null);

    /// <summary>A key if any is set. Callers without one share one token's allowance.</summary>
    public void AllowMaking(HttpContext context)
    {
        if (keys.AreSet)
        {
            RequireKey(context);
        }
        else
        {
            allowances.CountRequest(caller: "anyone");
        }
    }

    public void RequireKey(HttpContext context)
    {
        if (!keys.Accepts(context.Request))
        {
            context.Response.Headers.WWWAuthenticate = $"ApiKey header=\"{ApiKeys.Header}\"";
            throw new ProblemException(
                StatusCodes.Status401Unauthorized, $"Send one of the service's ApiKeys in the {ApiKeys.Header} header.");
        }
    }

    public static ProblemException Unauthorized(HttpContext context)
    {
        context.Response.Headers.WWWAuthenticate = "Bearer";
        return new(StatusCodes.Status401Unauthorized, "Send a token that opens this route, as Authorization: Bearer TOKEN.");
    }

    private static Token? TokenOf(HttpRequest request) =>
        AuthenticationHeaderValue.TryParse(request.Headers.Authorization, out var header)
        && header.Scheme.Equals("Bearer", StringComparison.OrdinalIgnoreCase)
            ? Token.Parse(header.Parameter ?? "")
            : null;

    private async Task<Pass> OpenAsync(HttpContext context, TokenKind kind, string? deskId)
    {
        await database.OpenAsync();
        var token = TokenOf(context.Request);
        var desk = token?.Kind == kind && token.DeskId == (deskId ?? token.DeskId) ? await desks.FindAsync(token.DeskId) : null;
        if (desk is null || !token!.Opens(desk))
        {
            throw Unauthorized(context);
        }

        allowances.CountRequest(token.Fingerprint);
        return new(desk, token);
    }
}
