using System.Text;

namespace AdaptiveScheduling.Api.Tests.Features.History;

public class LogUploadTests
{
    private const string File = "Minutes\n10\n30\n";
    private const long Limit = 100 << 20;

    private static Service Service => SharedService.Instance;

    [Theory]
    [InlineData(null)]
    [InlineData("text/csv")]
    [InlineData("application/json")]
    [InlineData("application/x-www-form-urlencoded")]
    [InlineData("not a type")]
    public async Task The_body_is_the_file_whatever_its_content_type(string? type) =>
        Assert.Equal(20, (await Service.UploadAsync("fit", Body(File, type))).Ok()["overall"].Number("mean"));

    [Fact]
    public async Task A_form_gives_the_same_answer_as_the_file_itself() => Assert.Equal(
        (await Service.UploadAsync("fit", File)).Ok().ToJsonString(),
        (await Service.UploadAsync("fit", Uploads.Form(("file", File)))).Ok().ToJsonString());

    [Theory]
    [InlineData("log", "log", "named file")]
    [InlineData("file unit", "unit", "options go in the query")]
    [InlineData("file file", "file", "more than once")]
    public async Task A_form_with_other_fields_is_refused(string fields, string culprit, string advice)
    {
        var form = Uploads.Form([.. fields.Split(' ').Select(name => (name, File))]);

        Assert.Contains(advice, (await Service.UploadAsync("fit", form)).Error(culprit));
    }

    [Theory]
    [InlineData("", File, "body", "boundary of 1 to 70")]
    [InlineData("; boundary=b", File, "body", "whole multipart form")]
    [InlineData("; boundary=b", "--b\r\nContent-Disposition: form-data; name=file\r\n\r\n" + File, "body", "whole")]
    [InlineData("; boundary=b", "--b--\r\n", "file", "required")]
    public async Task A_broken_form_is_refused(string boundary, string body, string field, string advice) =>
        Assert.Contains(advice, (await Service.UploadAsync("fit", Body(body, "multipart/form-data" + boundary))).Error(field));

    [Fact]
    public async Task An_empty_body_is_refused() =>
        Assert.Equal("noRows", (await Service.UploadAsync("fit", "")).Problem(HttpStatusCode.UnprocessableEntity).Text("fault"));

    [Fact]
    public async Task A_file_that_is_declared_too_large_is_refused_before_it_is_sent()
    {
        var file = new LongFile(Limit + 1, declared: true);
        using var http = new HttpClient(new SocketsHttpHandler { Expect100ContinueTimeout = Timeout.InfiniteTimeSpan });
        var request = new HttpRequestMessage(HttpMethod.Post, new Uri(Service.Http.BaseAddress!, "/v1/history/fit"))
        {
            Content = file,
            Headers = { ExpectContinue = true },
        };

        var response = await http.SendAsync(request);

        var problem = new Answer(response, await response.Content.ReadAsStringAsync())
            .Problem(HttpStatusCode.RequestEntityTooLarge);
        Assert.Contains("100 MB", problem.Text("detail"));
        Assert.False(file.WasSent);
    }

    [Theory]
    [InlineData("fit", Limit + 1, HttpStatusCode.RequestEntityTooLarge)]
    [InlineData("fit?unti=minutes", Limit, HttpStatusCode.BadRequest)]
    public async Task A_caller_that_sends_everything_first_reads_its_refusal(string route, long size, HttpStatusCode status) =>
        (await Service.UploadAsync(route, new LongFile(size, declared: true))).Problem(status);

    [Fact]
    public async Task A_file_of_unknown_length_is_read_up_to_the_limit_and_no_further()
    {
        var whole = await Service.UploadAsync("fit", new LongFile(Limit, declared: false));
        var over = await Service.UploadAsync("fit", new LongFile(Limit + 1, declared: false));

        Assert.Equal(Limit / LongFile.RowLength, whole.Ok().Number("rowsUsed"));
        Assert.Equal("tooLarge", over.Problem(HttpStatusCode.RequestEntityTooLarge).Text("fault"));
    }

    private static ByteArrayContent Body(string text, string? type)
    {
        var body = new ByteArrayContent(Encoding.UTF8.GetBytes(text));
        if (type is not null)
        {
            body.Headers.TryAddWithoutValidation("Content-Type", type);
        }

        return body;
    }

    /// <summary>A log of an exact size, made as it is sent. Its rows are wide, so that there are few to parse.</summary>
    private sealed class LongFile(long size, bool declared) : HttpContent
    {
        public const int RowLength = 16 << 10;

        public bool WasSent { get; private set; }

        protected override async Task SerializeToStreamAsync(Stream stream, TransportContext? context)
        {
            WasSent = true;
            var header = "Minutes,Note\n"u8.ToArray();
            var row = Encoding.UTF8.GetBytes("5,".PadRight(RowLength - 1, 'x') + "\n");
            await stream.WriteAsync(header);
            for (var left = size - header.Length; left > 0; left -= RowLength)
            {
                await stream.WriteAsync(row.AsMemory(0, (int)Math.Min(left, RowLength)));
            }
        }

        protected override bool TryComputeLength(out long length)
        {
            length = size;
            return declared;
        }
    }
}
