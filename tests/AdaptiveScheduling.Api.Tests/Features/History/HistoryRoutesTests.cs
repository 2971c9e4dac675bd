using System.Text;

namespace AdaptiveScheduling.Api.Tests.Features.History;

public class HistoryRoutesTests
{
    private const string FourDays = "Day,Minutes\n1,5\n2,15\n3,16\n3,4\n3,7\n4,2\n4,13\n4,3\n";

    private static Service Service => SharedService.Instance;

    [Fact]
    public async Task A_fit_accounts_for_the_rows_and_says_how_they_were_read()
    {
        const string File = "Type;Duration\nA;600\nA;NA\nA;1800\nB;1200\n";

        var fit = (await Service.UploadAsync("fit?groupColumn=type&unit=seconds", File)).Ok();

        Assert.Equal(3, fit.Number("rowsUsed"));
        Assert.Equal("""[{"reason":"missingDuration","count":1,"rows":[3]}]""", fit["skipped"]!.ToJsonString());
        Assert.Equal(["Type", "Duration"], fit["columns"].Texts());
        Assert.Equal((";", "Duration"), (fit["readAs"].Text("delimiter"), fit["readAs"].Text("durationColumn")));
        Assert.Equal((20, 0.25), (fit["overall"].Number("mean"), fit["overall"].Number("scv")));
        Assert.Equal([("A", 2), ("B", 1)], fit["groups"]!.AsArray().Select(group => (group.Text("name"), group.Number("count"))));
    }

    [Fact]
    public async Task The_example_gives_curves_and_service_times_that_other_routes_take()
    {
        var example = await Service.GetAsync("/v1/history/example");

        var fit = (await Service.UploadAsync("fit?groupColumn=Type", example.Text)).Ok();

        Assert.Equal("text/csv", example.Response.Content.Headers.ContentType?.MediaType);
        Assert.Equal(example.Text.Count('\n') - 1, fit.Number("rowsUsed"));
        Assert.Equal(3, fit["groups"]!.AsArray().Count);
        foreach (var group in fit["groups"]!.AsArray())
        {
            var bins = group!["histogram"]!["counts"].Numbers().Length;
            Assert.All(group["families"]!.AsArray(), family => Assert.Equal(bins, family!["expectedCounts"].Numbers().Length));
            var day = $$"""{ "serviceTime": {{group["serviceTime"]}}, "clientCount": 3, "idleWeight": 0.5 }""";
            Assert.Equal(3, (await Service.PostAsync("/v1/static-schedule", day)).Ok()["appointmentTimes"].Numbers().Length);
        }
    }

    [Fact]
    public async Task What_a_fit_learns_can_be_sent_to_the_day_plan_as_it_is()
    {
        const string File = """
            Date,Server,Booked,Arrived,Start,End,Status
            2026-03-02,a,09:00,08:56,09:01,09:21,done
            2026-03-02,a,09:15,09:17,09:24,09:34,done
            2026-03-02,a,,09:20,09:37,10:00,done
            2026-03-02,a,09:30,,,,no-show
            """;

        var fit = (await Service.UploadAsync("fit", File)).Ok();

        var day = fit["dayPlan"]!.DeepClone();
        Assert.Equal((3, -1, 1), (day.Number("turnoverMinutes"), day["lateness"].Number("mean"), day.Number("walkInsPerHour")));
        (day["idleWeight"], day["now"], day["opensAt"]) = (0.5, "2026-03-09T09:00Z", "2026-03-09T09:00Z");
        day["closesAt"] = "2026-03-09T12:00Z";
        var noShow = fit["attendance"].Number("noShowProbability");
        day["clients"] = new JsonArray(new JsonObject { ["id"] = "x", ["noShowProbability"] = noShow });
        Assert.Single((await Service.PostAsync("/v1/day-plan", day.ToJsonString())).Ok()["clients"]!.AsArray());
    }

    [Fact]
    public async Task A_backtest_gives_the_figures_worked_out_by_hand()
    {
        var backtest = (await Service.UploadAsync("backtest?idleWeight=0.8&family=gamma&noticeMinutes=0", FourDays)).Ok();

        // Slots at 0, 10, 20. Day 3 has 6 of waiting; day 4 has 8 idle and 3 of waiting. Bailey-Welch has 33 of waiting in all.
        var results = backtest["results"]!.AsArray().ToDictionary(result => result.Text("policy")!);
        Assert.Equal(["dynamic", "static", "myopic", "equalSlots", "baileyWelch", "callAhead", "runningLate"], results.Keys);
        Assert.Equal((4, 4.5), (results["equalSlots"].Number("idle"), results["equalSlots"].Number("waiting")));
        Assert.Equal(0.8, results["baileyWelch"]!["saving"].Number("mean"), 1e-12);
        Assert.Equal((2, 2), (backtest.Number("trainDays"), backtest.Number("testDays")));
        Assert.Equal("gamma", backtest["serviceTime"].Text("family"));
        Assert.Contains("punctual", backtest["assumptions"].Texts().First());
    }

    [Fact]
    public async Task The_terms_of_a_real_day_reach_the_replay()
    {
        const string File = """
            Date,Site,Booked,Start,End
            2026-03-02,x,09:00,09:00,09:19
            2026-03-02,x,09:05,09:19,09:40
            2026-03-03,x,09:00,09:00,09:19
            2026-03-03,x,09:05,09:19,09:40
            2026-03-03,y,09:05,09:06,09:41
            """;
        const string Terms = "filterColumn=Site&drop=y&turnoverMinutes=10&closesAt=9:45&overtimeWeight=0.01&delayWeight=0.1"
            + "&noticeMinutes=5&maxMovesPerClient=1&minMoveMinutes=5&roundToMinutes=15&tradeOff=true";

        var backtest = (await Service.UploadAsync($"backtest?{Terms}", File)).Ok();

        // The server is free at 9:29. Booked, the second client waits 24 and ends at 9:50; moved to 9:30, they end at 9:51.
        var (booked, moved) = (backtest["results"]![7], backtest["results"]![8]);
        Assert.Equal(("asBooked", 24, 5), (booked.Text("policy"), booked.Number("waiting"), booked.Number("overtime")));
        Assert.Equal((25, 1), (moved.Number("delay"), moved.Number("messages")));
        Assert.Equal(0.5 * 1 + 0.5 * 0.1 * 25 + 0.01 * 6, moved.Number("cost"), 1e-9);
        Assert.Equal((12, 1), (backtest["headline"].Number("waitingSavedPerClient"), backtest["headline"].Number("endsLater")));
        Assert.Equal(6, backtest["tradeOff"]!.AsArray().Count);
    }

    [Fact]
    public async Task A_backtest_without_options_says_what_it_used()
    {
        var backtest = (await Service.UploadAsync("backtest", FourDays)).Ok();

        Assert.Equal((0.5, "phaseType"), (backtest.Number("idleWeight"), backtest["serviceTime"].Text("family")));
        Assert.DoesNotContain(backtest["results"]!.AsArray(), result => result.Text("policy") == "callAhead");
    }

    [Theory]
    [InlineData("fit", "Who;Duration\na;600\nb;90\n", "missingUnit", "unit")]
    [InlineData("fit", "Who;Duration\na;12:30\nb;9:10\n", "ambiguousClock", "unit")]
    [InlineData("fit", "Who;Minutes\na;1.200\nb;900\n", "ambiguousDecimalSeparator", "decimalSeparator")]
    [InlineData("fit", "Chair minutes;Room minutes\n15;10\n15;20\n", "ambiguousColumn", "durationColumn")]
    [InlineData("backtest", "Date;Minutes\n1/2/26;5\n1/2/26;7\n2/1/26;9\n2/1/26;4\n", "ambiguousDateOrder", "dateOrder")]
    public async Task Each_choice_that_a_refusal_offers_settles_it(string route, string file, string fault, string key)
    {
        var problem = (await Service.UploadAsync(route, file)).Problem(HttpStatusCode.UnprocessableEntity);

        var option = Assert.Single(problem["options"]!.AsArray());
        Assert.Equal((fault, key, ";"), (problem.Text("fault"), option.Text("name"), problem["readAs"].Text("delimiter")));
        Assert.Equal(file.Split('\n')[0].Split(';'), problem["columns"].Texts());
        Assert.InRange(option!["choices"].Texts().Count(), 2, 3);
        foreach (var choice in option["choices"].Texts())
        {
            Assert.Equal(choice, (await Service.UploadAsync($"{route}?{key}={choice}", file)).Ok()["readAs"].Text(key));
        }
    }

    [Fact]
    public async Task The_encoding_and_the_time_zone_reach_the_reader()
    {
        // The clocks went forward at 2:00 that night.
        const string Rows = "Type,Start,End\nПриём,2026-03-08 01:50,2026-03-08 03:10\nПриём,2026-03-08 03:10,2026-03-08 03:20\n";
        var file = new ByteArrayContent(CodePagesEncodingProvider.Instance.GetEncoding(1251)!.GetBytes(Rows));

        var fit = (await Service.UploadAsync("fit?encoding=windows-1251&timeZone=America/New_York&groupColumn=1", file)).Ok();

        Assert.Equal(("Приём", 15), (fit["groups"]![0].Text("name"), fit["overall"].Number("mean")));
    }

    [Theory]
    [InlineData("fit?durationcolumn=Minutes", "durationcolumn", "durationColumn")]
    [InlineData("fit?idleWeight=0.5", "idleWeight", "not known")]
    [InlineData("fit?pooled=yes", "pooled", "true or false")]
    [InlineData("fit?keep=A", "filterColumn", "needed with keep")]
    [InlineData("fit?filterColumn=Day", "filterColumn", "keep or drop")]
    [InlineData("fit?filterColumn=Day&keep=1&drop=2", "drop", "either")]
    [InlineData("fit?durationColumn=Minutes&eventColumn=Day", "eventColumn", "either")]
    [InlineData("fit?unit=days", "unit", "seconds, minutes, hours")]
    [InlineData("fit?encoding=utf-7", "encoding", "windows-1251")]
    [InlineData("fit?timeZone=Mars", "timeZone", "IANA")]
    [InlineData("fit?durationColumn=1&endColumn=2", "endColumn", "either")]
    [InlineData("backtest?idleWeight=0,5", "idleWeight", "0.01 to 0.99")]
    [InlineData("backtest?closesAt=1020", "closesAt", "time of day")]
    [InlineData("backtest?overtimeWeight=1", "overtimeWeight", "Needs closesAt")]
    [InlineData("backtest?maxMovesPerClient=1", "maxMovesPerClient", "Needs noticeMinutes")]
    [InlineData("backtest?noticeMinutes=NaN", "noticeMinutes", "0 to 10080")]
    public async Task A_bad_option_is_named(string route, string key, string advice) =>
        Assert.Contains(advice, (await Service.UploadAsync(route, FourDays)).Error(key));

    [Fact]
    public async Task A_simulation_says_that_the_log_s_own_policies_are_for_backtests()
    {
        const string Day =
            """{ "policy": "asBooked", "serviceTime": { "mean": 1, "scv": 1 }, "clientCount": 3, "idleWeight": 0.5 }""";

        Assert.Contains("only /v1/history/backtest", (await Service.PostAsync("/v1/simulation", Day)).Error("policy"));
    }

    [Fact]
    public async Task Too_much_work_is_refused_in_the_terms_of_a_backtest()
    {
        using var service = new Service(("MaxWorkSeconds", "0.001"));
        var example = await service.GetAsync("/v1/history/example");

        var problem = (await service.UploadAsync("backtest?groupColumn=Type", example.Text))
            .Problem(HttpStatusCode.UnprocessableEntity);

        Assert.Equal("tooMuchWork", problem.Text("fault"));
        Assert.Contains("Leave out groupColumn", problem.Text("detail"));
    }

    [Fact]
    public async Task Text_from_a_file_comes_back_as_text_and_is_not_logged()
    {
        const string Label = "=1+1<b>Secret</b>";
        using var service =
            new Service(("/Logging:LogLevel:Default", "Trace"), ("/Logging:LogLevel:Microsoft.AspNetCore", "Trace"));

        var fit = await service.UploadAsync("fit?groupColumn=1", $"Type,Minutes\n{Label},5\n{Label},7\n");
        var refusal = await service.UploadAsync("fit", $"{Label},Duration\na,5\nb,7\n");

        Assert.Equal(Label, fit.Ok()["groups"]![0].Text("name"));
        Assert.Equal(Label, refusal.Problem(HttpStatusCode.UnprocessableEntity)["columns"].Texts().First());
        Assert.Equal("application/json", fit.Response.Content.Headers.ContentType?.MediaType);
        Assert.All(
            [fit, refusal], answer => Assert.Equal(["nosniff"], answer.Response.Headers.GetValues("X-Content-Type-Options")));
        Assert.True(fit.Response.Headers.CacheControl?.NoStore);
        Assert.Contains(service.Logs, entry => entry.Text.Contains("/v1/history/fit"));
        Assert.DoesNotContain(service.Logs, entry => entry.Text.Contains("Secret"));
    }
}
