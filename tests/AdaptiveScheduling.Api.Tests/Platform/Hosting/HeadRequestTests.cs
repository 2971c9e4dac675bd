namespace AdaptiveScheduling.Api.Tests.Platform.Hosting;

public class HeadRequestTests
{
    [Theory]
    [InlineData("/")]
    [InlineData("/health/live")]
    [InlineData("/health/ready")]
    [InlineData("/openapi/v1.json")]
    [InlineData("/swagger/index.html")]
    [InlineData("/swagger/swagger-ui.css")]
    [InlineData("/v1/table")]
    [InlineData("/v1/history/example")]
    [InlineData("/v1/next-appointment?scv=0.5&idleWeight=0.5&clientCount=9&clientIndex=1&inSystem=1")]
    [InlineData("/v1/policy?scv=0.5&idleWeight=0.5&clientCount=9")]
    [InlineData("/v1/stationary-policy?scv=0.5&idleWeight=0.5")]
    [InlineData("/v1/stationary-policy?scv=wrong")]
    [InlineData("/v1/day-plan")]
    [InlineData("/v1/nothing")]
    public async Task Head_is_answered_as_get_without_the_body(string url)
    {
        var get = await SharedService.Instance.GetAsync(url);
        var head = await SharedService.Instance.SendAsync(new(HttpMethod.Head, url));

        Assert.Equal(get.Status, head.Status);
        Assert.Equal(get.Response.Content.Headers.ContentType, head.Response.Content.Headers.ContentType);
        Assert.Empty(head.Text);
    }

    [Fact]
    public async Task A_refused_method_is_told_that_head_is_allowed()
    {
        var answer = await SharedService.Instance.SendAsync(new(HttpMethod.Delete, "/v1/policy"));

        answer.Problem(HttpStatusCode.MethodNotAllowed);
        Assert.Equal(["GET", "HEAD", "POST"], answer.Response.Content.Headers.Allow);
    }
}
