using System.Text.Json;

namespace AdaptiveScheduling.Web.Tests.Support;

/// <summary>Holds back the service's answers to some requests, and delivers them even if the page has cancelled since.</summary>
internal static class SlowAnswers
{
    public static Task InstallAsync(IPage page, string bodiesWith) => page.AddInitScriptAsync($$"""
        window.held = [];
        const send = fetch;
        window.fetch = async (request) => {
          if (!(await request.clone().text()).includes({{JsonSerializer.Serialize(bodiesWith)}})) return send(request);
          const answer = await send(request, { signal: null });
          const text = await answer.text();
          await new Promise((release) => held.push({ url: request.url, release }));
          return new Response(text, answer);
        };
        """);

    public static async Task WaitUntilHeldAsync(IPage page, string route) => await page.EvaluateAsync(
        """
        async (route) => {
          for (let tries = 0; !held.some(({ url }) => url.endsWith(route)); tries++) {
            if (tries > 1000) throw new Error(`No answer from ${route} was held.`);
            await new Promise((resume) => setTimeout(resume, 25));
          }
        }
        """,
        route);

    /// <summary>Returns once the page has had some frames in which to show the answers.</summary>
    public static async Task ReleaseAsync(IPage page) => await page.EvaluateAsync("""
        async () => {
          for (const { release } of held) release();
          for (let frame = 0; frame < 10; frame++) await new Promise(requestAnimationFrame);
        }
        """);
}
