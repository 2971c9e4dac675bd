using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;
using AdaptiveScheduling.Api.Platform.Page;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;

namespace AdaptiveScheduling.Web.Tests.Serving;

[Collection(nameof(Stage))]
public sealed class ServingTests(Stage stage)
{
    [Fact]
    public async Task The_policy_allows_nothing_unsafe_and_nothing_from_elsewhere()
    {
        var headers = (await stage.Service.GetAsync("/")).Response.Headers;
        var policy = headers.GetValues("Content-Security-Policy").Single();
        Assert.StartsWith("default-src 'none';", policy);
        Assert.Contains("frame-ancestors 'none'", policy);
        Assert.All(
            policy.Split("; ").SelectMany(directive => directive.Split(' ').Skip(1)),
            source => Assert.Matches("^'(none|self|script|sha256-.+)'$", source));
        Assert.Equal("nosniff", headers.GetValues("X-Content-Type-Options").Single());
    }

    [Fact]
    public async Task The_document_is_checked_at_every_visit_and_sent_only_when_it_has_changed()
    {
        var first = (await stage.Service.GetAsync("/")).Response.Headers;
        var again = await stage.Service.SendAsync(new(HttpMethod.Get, "/") { Headers = { IfNoneMatch = { first.ETag! } } });
        Assert.True(first.CacheControl!.NoCache);
        Assert.Equal(HttpStatusCode.NotModified, again.Status);
    }

    [SkippableFact]
    public async Task The_script_is_compressed_on_request_and_may_be_cached_for_good()
    {
        Needs.Page();
        var script = Regex.Match((await stage.Service.GetAsync("/")).Text, @"\./(assets/[^""]+\.js)").Groups[1].Value;
        var plain = await stage.Service.GetAsync(script);
        var packed = await stage.Service.Http.SendAsync(
            new(HttpMethod.Get, script) { Headers = { AcceptEncoding = { new("gzip") } } });
        var body = await packed.Content.ReadAsStreamAsync();
        using var unpacked = new StreamReader(new GZipStream(body, CompressionMode.Decompress));
        Assert.Equal(plain.Text, await unpacked.ReadToEndAsync());
        Assert.Equal("text/javascript", packed.Content.Headers.ContentType?.MediaType);
        Assert.Contains("immutable", packed.Headers.CacheControl?.ToString());
    }

    [Fact]
    public async Task An_unknown_file_is_a_problem_and_not_the_page() =>
        (await stage.Service.GetAsync("/assets/gone.js")).Problem(HttpStatusCode.NotFound);

    [Fact]
    public async Task A_build_without_the_page_says_what_is_missing()
    {
        var app = new ApplicationBuilder(stage.Service.Services);
        app.UsePage(typeof(ServingTests).Assembly);
        using var body = new MemoryStream();
        var context = new DefaultHttpContext { RequestServices = stage.Service.Services };
        (context.Request.Method, context.Request.Path, context.Response.Body) = ("GET", "/", body);
        await app.Build()(context);
        Assert.Equal(StatusCodes.Status200OK, context.Response.StatusCode);
        Assert.Contains("Node.js", Encoding.UTF8.GetString(body.ToArray()));
    }

    [Fact]
    public void The_lock_file_names_no_registry() =>
        Assert.DoesNotContain("\"resolved\"", File.ReadAllText(Repository.PathOf("src/web/package-lock.json")));
}
