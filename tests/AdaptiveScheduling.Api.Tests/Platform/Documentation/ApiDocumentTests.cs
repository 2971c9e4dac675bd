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
}
