using AdaptiveScheduling.Api.Features.Table;
using AdaptiveScheduling.Api.Platform.Hosting;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;

namespace AdaptiveScheduling.Api.Tests.Features.Table;

public sealed class TableKeeperTests : IDisposable
{
    private static readonly byte[] Small = File.ReadAllBytes(Repository.PathOf("tests/Compatibility/format-1.db"));

    private readonly TempFolder _folder = new();

    private string Table => _folder.PathOf("table.db");

    public void Dispose() => _folder.Dispose();

    [Fact]
    public async Task With_no_table_the_solver_answers_until_one_is_built()
    {
        // Holding the lock, as another builder would, keeps the service in its first state for as long as the test needs.
        var otherBuilder = File.Open(Table + ".lock", FileMode.Create, FileAccess.Write, FileShare.None);
        await using var service = Start(Table);
        await AssertAnswersAsync(service, "building", "solver");

        await otherBuilder.DisposeAsync();

        await WaitForAsync(service, state => state.Text("status") == "ready");
        await AssertAnswersAsync(service, "ready", "table");
        Assert.Empty(Warnings(service));
    }

    [Fact]
    public async Task A_damaged_table_gets_one_log_line_and_is_rebuilt()
    {
        await File.WriteAllBytesAsync(Table, Small[..30_000]);
        await using var service = Start(Table);

        await WaitForAsync(service, state => state.Text("status") == "ready");

        await AssertAnswersAsync(service, "ready", "table");
        Assert.Contains("is damaged", Assert.Single(Warnings(service)));
    }

    [Fact]
    public async Task A_newer_format_gets_one_log_line_and_is_left_alone()
    {
        byte[] newer = [.. Small[..63], 2, .. Small[64..]];
        await File.WriteAllBytesAsync(Table, newer);
        await using var service = Start(Table);

        await AssertAnswersAsync(service, "unavailable", "solver");

        Assert.Contains("newer format 2", Assert.Single(Warnings(service)));
        Assert.Equal(newer, await File.ReadAllBytesAsync(Table));
    }

    [Fact]
    public async Task A_folder_that_cannot_be_written_gets_one_log_line()
    {
        // Permissions do not stop root, but nobody can make a folder where a file is.
        await File.WriteAllTextAsync(_folder.PathOf("data"), "");
        await using var service = Start(_folder.PathOf("data/table.db"));

        await WaitForAsync(service, state => state.Text("status") == "unavailable");

        await AssertAnswersAsync(service, "unavailable", "solver");
        Assert.Contains("cannot be written", Assert.Single(Warnings(service)));
    }

    [Fact]
    public async Task A_new_file_is_taken_up_without_a_restart_and_a_half_copied_one_is_not()
    {
        await File.WriteAllBytesAsync(Table, Small);
        await using var service = Start(Table);
        await AssertAnswersAsync(service, "ready", "table");

        await File.WriteAllBytesAsync(Table, Small[..30_000]);
        await Eventually.TrueAsync(() => Warnings(service).Any(line => line.Contains("stays in use")));
        await AssertAnswersAsync(service, "ready", "table");

        File.Copy(SharedService.TablePath, Table, overwrite: true);
        await WaitForAsync(service, state => state["ranges"].Number("maxScv") == SharedService.Ranges.MaxScv);
    }

    private static Service Start(string path) => new(
        services => services.AddSingleton(provider =>
            new TableKeeper(provider.GetRequiredService<ServiceSettings>(), provider.GetRequiredService<ILogger<TableKeeper>>())
            {
                Ranges = new(0.45, 0.55, 0.45, 0.55, 2, 0.9),
            }),
        ("TablePath", path),
        ("BuildTable", "true"),
        ("TableCheckSeconds", "0.05"));

    private static string[] Warnings(Service service) =>
        [
            .. service
                .Logs.Where(line => line.Level >= LogLevel.Warning && line.Category.Contains("Table"))
                .Select(line => line.Text),
        ];

    private static Task WaitForAsync(Service service, Func<JsonNode, bool> condition) =>
        Eventually.TrueAsync(async () => condition((await service.GetAsync("/v1/table")).Ok()));

    private static async Task AssertAnswersAsync(Service service, string status, string source)
    {
        var answer = (
            await service.GetAsync("/v1/next-appointment?scv=0.5&idleWeight=0.5&clientCount=15&clientIndex=1&inSystem=1")
        ).Ok();
        Assert.Equal((status, source), ((await service.GetAsync("/v1/table")).Ok().Text("status"), answer.Text("source")));
        Assert.Equal(4.336, answer.Number("expectedCost"), 0.005);
        Assert.Equal(HttpStatusCode.OK, (await service.GetAsync("/health/ready")).Status);
    }
}
