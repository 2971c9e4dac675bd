using AdaptiveScheduling.Dynamic;
using AdaptiveScheduling.ServiceTimes;
using Dapper;
using Microsoft.Data.Sqlite;

namespace AdaptiveScheduling.Tables.Tests.Precompute;

public class CommandTests : TableInFolder
{
    private const string Worker = "AdaptiveScheduling.Precompute";

    [Fact]
    public async Task A_killed_build_leaves_the_old_table_whole_and_the_next_one_resumes()
    {
        const string Build = "build --min-scv 0.5 --max-scv 2 --min-idle-weight 0.4 --max-idle-weight 0.8 --max-in-system 8";
        var before = await File.ReadAllBytesAsync(Table);
        using (var doomed = new Child(Worker, Arguments(Build)))
        {
            await doomed.ReadUntilAsync("%");
        }

        Assert.Equal(before, await File.ReadAllBytesAsync(Table));

        var (exitCode, output, _) = await RunAsync(Build);

        Assert.Equal(0, exitCode);
        Assert.Matches(@"^Resuming: [1-9]\d* of \d+ blocks", output);
        Assert.DoesNotContain('\e', output);
        Assert.Equal(2, TableFile.Load(Table).Ranges.MaxScv);
    }

    [Fact]
    public async Task The_answers_are_the_same_without_hardware_intrinsics()
    {
        const string Build = "build --min-scv 0.9 --max-scv 1.1 --min-idle-weight 0.45 --max-idle-weight 0.55 --max-in-system 3";
        const string Export = "export --scv 1.05 --idle-weight 0.5 --client-count 3 --elapsed 0 2.5";
        async Task<double[]> NumbersAsync(params (string, string)[] environment)
        {
            Assert.Equal(0, (await RunAsync(Build, environment)).ExitCode);
            var rows = Rows((await RunAsync(Export, environment)).Output);
            return [.. rows.SelectMany(row => row).Where(cell => cell.Length > 0).Select(double.Parse)];
        }

        var (vector, scalar) = (await NumbersAsync(), await NumbersAsync(("DOTNET_EnableHWIntrinsic", "0")));

        Assert.Equal(54, vector.Length);
        Assert.Equal(vector, scalar, (a, b) => Math.Abs(a - b) <= 3e-6);
    }

    [Fact]
    public async Task Verify_passes_a_good_table_and_fails_one_that_is_whole_but_wrong()
    {
        var good = await RunAsync("verify --points 50");
        using (var connection = TableFile.Open(Table, SqliteOpenMode.ReadWrite))
        {
            var rows = connection.Query<BlockRow>(BlockRow.Select).Select(row => row.ToBlock())
                .Select(block => BlockRow.Of(block with { Cells = [.. block.Cells.Select(cell => cell * 1.01f)] })).ToArray();
            var checksum = connection.QuerySingle<GridRow>(GridRow.Select).ChecksumWith(rows.Select(row => row.Checksum));
            connection.Execute("DELETE FROM block; UPDATE grid SET checksum = @checksum", new { checksum });
            connection.Execute(BlockRow.Insert, rows);
        }

        var wrong = await RunAsync("verify --points 50");

        Assert.Equal((0, 1), (good.ExitCode, wrong.ExitCode));
        Assert.Matches(@"Worst expected cost: off by (0\.99|1\.0)", wrong.Output);
        Assert.Contains("promise is broken", wrong.Errors);
    }

    [Fact]
    public async Task Info_describes_a_table_and_names_the_damage_of_a_truncated_one()
    {
        var whole = await RunAsync("info");
        await File.WriteAllBytesAsync(Table, (await File.ReadAllBytesAsync(Table))[..20_000]);

        var truncated = await RunAsync("info");

        Assert.Matches(@"Format version +1\s+SCV +0.45 to 0.55", whole.Output);
        Assert.Equal((0, 1), (whole.ExitCode, truncated.ExitCode));
        Assert.Contains("is damaged", Assert.Single(truncated.Errors.Trim().Split('\n')));
    }

    [Fact]
    public async Task Export_writes_a_slice_and_says_what_it_leaves_out()
    {
        var (_, output, errors) = await RunAsync("export --scv 0.47 --idle-weight 0.5 --client-count 4 --mean 20 --elapsed 6");

        var rows = Rows(output);
        var solved = DynamicScheduler.NextAppointment(Problem.Identical(ServiceTime.FromMoments(20, 0.47), 4, 0.5), new(2, 2, 6));
        Assert.StartsWith("clientIndex,inSystem,elapsed,interarrivalTime,expectedCost", output);
        Assert.Equal(["2", "2", "6"], rows[2][..3]);
        Assert.Equal(solved.InterarrivalTime!.Value, Array.ConvertAll(rows[2], double.Parse)[3], 0.005 * 20);
        Assert.Equal(["4", "2", "6", ""], rows[^1][..4]);
        Assert.Contains("longer than 2", errors);
    }

    [Theory]
    [InlineData("build --max-scv 0,5", "--max-scv must be a number from 0.01 to 10, not '0,5'")]
    [InlineData("build --min-scv NaN", "--min-scv must be")]
    [InlineData("build --min-scv 4", "must be below --max-scv")]
    [InlineData("build --max-in-system 2.5", "whole number")]
    [InlineData("build --max-svc 2", "--max-svc")]
    [InlineData("export --scv 0.9 --idle-weight 0.5", "outside this table")]
    [InlineData("export --scv 0.5", "--idle-weight")]
    public async Task Wrong_usage_is_named(string command, string words)
    {
        var (exitCode, _, errors) = await RunAsync(command);

        Assert.Equal(2, exitCode);
        Assert.Contains(words, errors);
    }

    private static string[][] Rows(string csv) => [.. csv.Trim().Split('\n').Skip(1).Select(line => line.Trim().Split(','))];

    private string[] Arguments(string command) => [.. command.Split(' '), "--table", Table];

    private async Task<(int ExitCode, string Output, string Errors)> RunAsync(
        string command, params (string, string)[] environment)
    {
        using var worker = new Child(Worker, Arguments(command), environment);
        return await worker.FinishAsync();
    }
}
