using System.Text;
using AdaptiveScheduling.History.Tests.Support;

namespace AdaptiveScheduling.Api.Tests.Features.History;

/// <summary>Seeded damage to logs and their options. Each upload must get an answer or a refusal.</summary>
public class LogFuzzTests
{
    private static readonly string[] Cells =
    [
        "",
        "NaN",
        "1e308",
        "1e-320",
        "-0",
        "1e999",
        "99999999999999999999",
        "0001-01-01T00:00+14:00",
        "9999-12-31T23:59:59-12:00",
        "31/02/2026", "24:00", "99:99:99", "PT1E9H", "\"", "\0", "1,2,3", "Total", "2958466", "٣", "=1+1",
    ];

    private static readonly string[] Options =
    [
        "",
        "",
        "groupColumn=Type",
        "groupColumn=3",
        "unit=hours",
        "durationColumn=4&unit=seconds",
        "startColumn=End&endColumn=Start",
        "timeZone=Pacific/Apia", "encoding=utf-16", "dateOrder=monthFirst", "sheet=2", "durationColumn=2147483648",
    ];

    private static readonly string[] BacktestOptions =
        ["", "", "noticeMinutes=0", "noticeMinutes=10080", "idleWeight=0.99&family=weibull", "dayColumn=1", "dayColumn=Type"];

    [Theory]
    [InlineData("fit", 1)]
    [InlineData("backtest", 2)]
    public async Task Nothing_breaks_a_route(string route, int seed)
    {
        await using var service = new Service(("MaxWorkSeconds", "0.2"));
        var (random, answered) = (new Random(seed), 0);
        var rows = File.ReadLines(Repository.PathOf("data/synthetic-clinic.csv"))
            .Take(40)
            .Select(line => line.Split(','))
            .ToArray();
        var oldWorkbook = await File.ReadAllBytesAsync(
            Repository.PathOf("tests/AdaptiveScheduling.History.Tests/Fixtures/visits.xls"));
        List<string> failures = [];
        for (var round = 0; round < Fuzzing.Rounds; round++)
        {
            var cells = Array.ConvertAll(rows, row => Array.ConvertAll(row, cell => random.Next(60) == 0 ? Pick(Cells) : cell));
            var file = (round % 6) switch
            {
                0 => Damage(oldWorkbook, random),
                1 => Damage(
                    new Workbook().Sheet("Log", [.. cells.Select(row => row.Cast<object?>().ToArray())]).ToBytes(), random),
                2 => Damage(Csv(cells), random),
                _ => Csv(cells),
            };
            var url = $"/v1/history/{route}?{Pick(Options)}&{(route == "fit" ? "" : Pick(BacktestOptions))}";
            HttpContent body = round % 5 == 0
                ? new MultipartFormDataContent { { new ByteArrayContent(file), "file", "log" } }
                : new ByteArrayContent(file);

            var answer = await service.SendAsync(new(HttpMethod.Post, url) { Content = body });

            answered += answer.Status == HttpStatusCode.OK ? 1 : 0;
            failures.AddRange(Fuzzing.IsFine(answer) ? [] : [$"Round {round}, {url}: {service.Logs.LastOrDefault().Text}"]);
        }

        Assert.True(failures.Count == 0, string.Join('\n', failures));
        Assert.True(answered > Fuzzing.Rounds / 10, $"Only {answered} logs were read.");

        string Pick(string[] choices) => random.GetItems(choices, 1)[0];
    }

    private static byte[] Csv(string[][] cells) =>
        Encoding.UTF8.GetBytes(string.Join('\n', cells.Select(row => string.Join(',', row))));

    private static byte[] Damage(byte[] file, Random random)
    {
        var damaged = file[..(random.Next(4) == 0 ? random.Next(1, file.Length) : file.Length)];
        for (var left = random.Next(4); left > 0; left--)
        {
            damaged[random.Next(damaged.Length)] = (byte)random.Next(256);
        }

        return damaged;
    }
}
