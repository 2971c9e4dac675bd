using System.Text.Encodings.Web;
using System.Text.Json;

namespace AdaptiveScheduling.Api.Tests.Platform.Documentation;

public class ApiDocumentTests
{
    private static readonly JsonSerializerOptions Readable =
        new() { WriteIndented = true, NewLine = "\n", Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    [Fact]
    public async Task The_committed_document_is_the_served_one()
    {
        var served = (await SharedService.Instance.GetAsync("/openapi/v1.json")).Ok().ToJsonString(Readable) + "\n";
        var path = Repository.PathOf("docs/openapi.json");
        if (Environment.GetEnvironmentVariable("UPDATE_OPENAPI") == "1")
        {
            await File.WriteAllTextAsync(path, served);
        }

        Assert.True(
            served == (await File.ReadAllTextAsync(path)).ReplaceLineEndings("\n"),
            "docs/openapi.json is stale. Run this test with UPDATE_OPENAPI=1, then `npm run generate` in src/web.");
    }

    [Theory]
    [InlineData("DayPlanRequest", false)]
    [InlineData("ListedClient", false)]
    [InlineData("ServiceTimeRequest", false)]
    [InlineData("DayPlanResponse", null)]
    [InlineData("HttpValidationProblemDetails", null)]
    public void Requests_take_no_other_members_and_answers_may_gain_some(string schema, bool? additional) =>
        Assert.Equal(additional, (bool?)Examples.Document["components"]!["schemas"]![schema]!["additionalProperties"]);

    [Fact]
    public void Every_route_that_takes_json_alone_lists_its_415()
    {
        var takingJson = Operations().Where(operation => BodyTypes(operation) is ["application/json"]).ToList();

        Assert.NotEmpty(takingJson);
        Assert.All(takingJson, operation => Assert.NotNull(operation["responses"]!["415"]));
    }

    [Fact]
    public void Every_upload_offers_bytes_first()
    {
        var uploads = Operations().Select(BodyTypes).Where(types => types.Contains("text/csv")).ToList();

        Assert.NotEmpty(uploads);
        Assert.All(uploads, types => Assert.Equal("application/octet-stream", types[0]));
    }

    private static IEnumerable<JsonNode> Operations() =>
        Examples.Document["paths"]!.AsObject().SelectMany(path => path.Value!.AsObject()).Select(method => method.Value!);

    private static string[] BodyTypes(JsonNode operation) =>
        [.. (operation["requestBody"]?["content"]?.AsObject() ?? []).Select(type => type.Key)];
}
