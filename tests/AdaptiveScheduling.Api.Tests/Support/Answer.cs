namespace AdaptiveScheduling.Api.Tests.Support;

public sealed record Answer(HttpResponseMessage Response, string Text)
{
    public HttpStatusCode Status => Response.StatusCode;

    /// <summary>The body of a 200.</summary>
    public JsonNode Ok()
    {
        Assert.True(Status == HttpStatusCode.OK, $"{Status}: {Text}");
        return JsonNode.Parse(Text)!;
    }

    /// <summary>The body of a problem with this status.</summary>
    public JsonNode Problem(HttpStatusCode status)
    {
        Assert.True(Status == status, $"{Status}: {Text}");
        Assert.Equal("application/problem+json", Response.Content.Headers.ContentType?.MediaType);
        var problem = JsonNode.Parse(Text)!;
        Assert.Equal((int)status, (int)problem["status"]!);
        Assert.NotEmpty((string)problem["detail"]!);
        return problem;
    }

    /// <summary>What a 400 says about a field.</summary>
    public string Error(string field)
    {
        var messages = Problem(HttpStatusCode.BadRequest)["errors"]![field];
        Assert.True(messages is not null, $"No error for {field} in {Text}");
        return string.Join(' ', messages.AsArray().Select(message => (string)message!));
    }

    /// <summary>The code of a 400's only error in a field.</summary>
    public string Code(string field)
    {
        var codes = Problem(HttpStatusCode.BadRequest)["codes"]![field];
        Assert.True(codes is not null, $"No code for {field} in {Text}");
        return (string)Assert.Single(codes.AsArray())!;
    }
}

public static class JsonReading
{
    public static double Number(this JsonNode? node, string name) => (double)node![name]!;

    public static string? Text(this JsonNode? node, string name) => (string?)node![name];

    public static DateTimeOffset Time(this JsonNode? node, string name) => (DateTimeOffset)node![name]!;

    public static double[] Numbers(this JsonNode? node) => [.. node!.AsArray().Select(item => (double)item!)];
}
