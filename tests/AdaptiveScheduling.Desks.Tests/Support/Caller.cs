using System.Net.Http.Json;

namespace AdaptiveScheduling.Desks.Tests.Support;

/// <summary>Someone who calls the service with a token, a key or neither.</summary>
public sealed record Caller(Func<HttpClient> Http, string? Token = null, string? Key = null)
{
    public Task<Answer> GetAsync(string path) => SendAsync(HttpMethod.Get, path);

    public Task<Answer> PostAsync(string path, object? body = null) => SendAsync(HttpMethod.Post, path, body);

    public Task<Answer> PutAsync(string path, object body) => SendAsync(HttpMethod.Put, path, body);

    public async Task<Answer> SendAsync(HttpMethod method, string path, object? body = null)
    {
        var response = await Http().SendAsync(Request(method, path, body), HttpCompletionOption.ResponseHeadersRead);
        if (response.Content.Headers.ContentType?.MediaType != "text/event-stream")
        {
            return new(response, await response.Content.ReadAsStringAsync());
        }

        response.Dispose();
        return new(response, "");
    }

    public async Task<Feed> FollowAsync(string path)
    {
        var response = await Http().SendAsync(Request(HttpMethod.Get, path, null), HttpCompletionOption.ResponseHeadersRead);
        Assert.Equal("text/event-stream", response.Content.Headers.ContentType?.MediaType);
        return new(response, await response.Content.ReadAsStreamAsync());
    }

    /// <summary>A desk with one server, visits of 15 minutes and 20 minutes' notice, but for the settings given.</summary>
    public async Task<TestDesk> MakeDeskAsync(bool autoTell = false, object? settings = null, string date = Clinic.Date)
    {
        var made = await PostAsync("/v1/desks", TestDesk.Profile(autoTell, settings));
        Assert.True(made.Status == HttpStatusCode.Created, made.Text);
        var tokens = JsonNode.Parse(made.Text);
        return new(tokens.Text("id")!, new(Http, tokens.Text("deskToken")), new(Http, tokens.Text("displayToken")), date);
    }

    private HttpRequestMessage Request(HttpMethod method, string path, object? body)
    {
        var request = new HttpRequestMessage(method, path) { Content = body is null ? null : JsonContent.Create(body) };
        request.Headers.Authorization = Token is null ? null : new("Bearer", Token);
        if (Key is not null)
        {
            request.Headers.Add("X-Api-Key", Key);
        }

        return request;
    }
}
