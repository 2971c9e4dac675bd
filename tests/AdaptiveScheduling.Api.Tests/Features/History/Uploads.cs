namespace AdaptiveScheduling.Api.Tests.Features.History;

internal static class Uploads
{
    public static Task<Answer> UploadAsync(this Service service, string route, string file) =>
        service.UploadAsync(route, new StringContent(file));

    public static Task<Answer> UploadAsync(this Service service, string route, HttpContent body) =>
        service.SendAsync(new(HttpMethod.Post, $"/v1/history/{route}") { Content = body });

    public static MultipartFormDataContent Form(params (string Name, string Text)[] fields)
    {
        var form = new MultipartFormDataContent();
        Array.ForEach(fields, field => form.Add(new StringContent(field.Text), field.Name, "log.csv"));
        return form;
    }

    public static IEnumerable<string?> Texts(this JsonNode? node) => node!.AsArray().Select(item => (string?)item);
}
