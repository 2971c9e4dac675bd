namespace AdaptiveScheduling.Api.Tests.Platform.Documentation;

public class ExampleTests
{
    public static TheoryData<string, string> Routes => Examples.Routes;

    [Theory]
    [MemberData(nameof(Routes))]
    public async Task Every_example_works_and_answers_as_documented(string method, string path)
    {
        var answer = method == "get"
            ? await SharedService.Instance.GetAsync(Examples.Url(path, Examples.Query(path)))
            : await SharedService.Instance.PostAsync(path, Examples.Body(path));

        var document = Examples.Document;
        var name = document["paths"]![path]![method]!["responses"]!["200"]!["content"]!["application/json"]!
            ["schema"]
            .Text("$ref")!
            .Split('/')[^1];
        Assert.Equal(
            document["components"]!["schemas"]![name]!["properties"]!.AsObject().Select(member => member.Key),
            answer.Ok().AsObject().Select(member => member.Key));
    }

    [Theory]
    [InlineData("/v1/history/fit")]
    [InlineData("/v1/history/backtest")]
    public async Task The_example_log_works_too(string path)
    {
        var (type, content) = Examples.Document["paths"]![path]!["post"]!["requestBody"]!["content"]!.AsObject()
            .First(each => each.Value!["example"] is not null);

        var answer = await SharedService.Instance.SendAsync(
            new(HttpMethod.Post, path) { Content = new StringContent(content.Text("example")!, null, type) });

        Assert.Equal(64, answer.Ok().Number("rowsUsed"));
    }

    [Fact]
    public void Every_parameter_and_request_member_has_its_meaning()
    {
        var document = Examples.Document;
        var parameters = document["paths"]!.AsObject()
            .SelectMany(path => path.Value!.AsObject())
            .SelectMany(method => method.Value!["parameters"]?.AsArray() ?? []);
        var members = document["components"]!["schemas"]!.AsObject()
            .Where(schema => schema.Key.EndsWith("Request", StringComparison.Ordinal))
            .SelectMany(schema => schema.Value!["properties"]!.AsObject().Select(member => member.Value));

        Assert.All(parameters.Concat(members), each => Assert.Contains("\"description\"", each!.ToJsonString()));
    }

    [Fact]
    public async Task Swagger_is_on_in_production_unless_turned_off()
    {
        await using var without = new Service(("Swagger", "false"));

        Assert.Contains("swagger-ui", (await SharedService.Instance.GetAsync("/swagger/index.html")).Text);
        (await without.GetAsync("/swagger/index.html")).Problem(HttpStatusCode.NotFound);
        (await without.GetAsync("/openapi/v1.json")).Ok();
    }
}
