namespace AdaptiveScheduling.Desks.Tests.Storage;

public class OpeningTests
{
    private const string Lookup = "/v1/next-appointment?mean=20&scv=0.5&idleWeight=0.5&clientCount=3&clientIndex=1&inSystem=1";

    [Fact]
    public async Task By_default_the_store_lies_beside_the_table_and_only_once_a_desk_needs_it()
    {
        using var folder = new TempFolder();
        await using var service = new Service(("TablePath", folder.PathOf("table.db")));
        (await service.GetAsync(Lookup)).Ok();
        Assert.Empty(Directory.GetFiles(folder.Root));

        await new Caller(() => service.Http).MakeDeskAsync();

        Assert.True(File.Exists(folder.PathOf("desks.db")));
        Assert.True(OperatingSystem.IsWindows()
            || File.GetUnixFileMode(folder.PathOf("desks.db")) == (UnixFileMode.UserRead | UnixFileMode.UserWrite));
    }

    [SkippableTheory, OnBothStores]
    public async Task A_store_from_a_later_release_is_refused_untouched(Store store)
    {
        await using var clinic = new Clinic(store);
        var desk = await clinic.MakeDeskAsync();
        await desk.ListAsync("a");
        await clinic.RestartAsync(() => clinic.Store.QueryAsync<int>("INSERT INTO desk_formats VALUES (99)"));
        clinic.Clock.Advance(TimeSpan.FromDays(1000));

        Assert.Contains("format 99", await RefusalAsync(clinic, clinic.Store.Setting.Key));

        Assert.Equal(1, await clinic.Store.CountAsync("desk_days WHERE wake_at IS NOT NULL AND leased_until = 0"));
    }

    [Theory]
    [InlineData("tests/Compatibility/format-1.db", "another database")]
    [InlineData("LICENSE", "not a database")]
    public async Task Another_file_is_refused_untouched(string file, string reason)
    {
        var store = new TestStore(Store.Sqlite);
        File.Copy(Repository.PathOf(file), store.FilePath);
        await using var clinic = new Clinic(store);

        Assert.Contains(reason, await RefusalAsync(clinic, "StorePath"));

        Assert.Equal(await File.ReadAllBytesAsync(Repository.PathOf(file)), await File.ReadAllBytesAsync(store.FilePath));
    }

    [Fact]
    public async Task A_store_that_cannot_be_made_is_used_once_it_can()
    {
        using var folder = new TempFolder();
        await File.WriteAllTextAsync(folder.PathOf("blocked"), "");
        await using var clinic = new Clinic(Store.Sqlite, ("/AdaptiveScheduling:StorePath", folder.PathOf("blocked/desks.db")));

        Assert.DoesNotContain(folder.Root, await RefusalAsync(clinic, "StorePath"));

        File.Delete(folder.PathOf("blocked"));
        await clinic.MakeDeskAsync();
    }

    [Theory]
    [InlineData("Host=127.0.0.1;Port={0};Username=desks;Password=hunter2")]
    [InlineData("postgres://desks:hunter2@127.0.0.1:{0}/desks")]
    [InlineData("Host=127.0.0.1;Port=none;Password=hunter2")]
    public async Task A_database_out_of_reach_is_named_without_its_password(string pattern)
    {
        var connection = string.Format(null, pattern, PostgresCluster.FreePort());
        await using var clinic = new Clinic(Store.Sqlite, ("/ConnectionStrings:Desks", connection));

        var detail = await RefusalAsync(clinic, "ConnectionStrings:Desks");

        Assert.All(clinic.Service.Logs.Select(line => line.Text).Append(detail), text => Assert.DoesNotContain("hunter2", text));
    }

    /// <summary>The desk routes answer 503 and name the setting, and the rest works.</summary>
    private static async Task<string> RefusalAsync(Clinic clinic, string setting)
    {
        var answer = await clinic.Operator.PostAsync("/v1/desks", TestDesk.Profile());
        Assert.Equal("noStore", answer.Refusal(HttpStatusCode.ServiceUnavailable));
        Assert.Contains(setting, answer.Text);
        (await clinic.Operator.GetAsync("/v1/display/stream")).Problem(HttpStatusCode.ServiceUnavailable);
        (await clinic.Operator.GetAsync(Lookup)).Ok();
        Assert.Equal(HttpStatusCode.OK, (await clinic.Operator.GetAsync("/health/ready")).Status);
        return answer.Text;
    }
}
