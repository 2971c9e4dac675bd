using System.Text;
using AdaptiveScheduling.History.Tests.Support;
using AdaptiveScheduling.Import;
using AdaptiveScheduling.Import.Files;

namespace AdaptiveScheduling.History.Tests.Reading;

public class TextFileTests
{
    private const string Clean =
        "Date,Type,Duration (min)\n2026-03-02,Révision,12.5\n2026-03-02,New,31\n2026-03-13,Révision,18.25\n";

    private static readonly LogOptions ByType = new() { GroupColumn = "type", NeedsDays = true };

    private static readonly Dictionary<string, string> Spellings = new()
    {
        ["Windows line ends"] = Clean.Replace("\n", "\r\n"),
        ["old Mac line ends"] = Clean.Replace('\n', '\r'),
        ["no final line end"] = Clean.TrimEnd(),
        ["tabs"] = Clean.Replace(',', '\t'),
        ["bars"] = Clean.Replace(',', '|'),
        ["semicolons and decimal commas"] = Clean.Replace(',', ';').Replace('.', ','),
        ["a sep line"] = "sep=;\n" + Clean.Replace(',', ';'),
        ["every field quoted"] = $"\"{Clean.TrimEnd().Replace(",", "\", \"").Replace("\n", "\"\n\"")}\"",
        ["quoted decimal commas"] = Clean.Replace("12.5", "\"12,5\"").Replace("18.25", "\"18,25\""),
        ["padding"] = Clean.Replace(",", " ,\u00A0"),
        ["capitals in the header"] = Clean.Replace("Date,Type,Duration (min)", "DATE,TYPE,DURATION (MIN)"),
        ["full-width forms"] = Clean.Replace("(min)", "（min）").Replace("31", "３１"),
        ["an accent stored apart"] = Clean.Replace("13,Ré", "13,Re\u0301"),
        ["a label in another case"] = Clean.Replace("13,Révision", "13,RÉVISION."),
        ["titles"] = "Visit duration report, March\nExported:,2026-04-01\n\n" + Clean,
        ["titles with commas over semicolons"] = "Smith, Jones\nMarch 2, 2026\n" + Clean.Replace(',', ';').Replace('.', ','),
        ["a row of group names"] = "When,What,How long\n" + Clean,
        ["a title over a header that is a unit"] = "Duration report,,\n,,\n" + Clean.Replace("Duration (min)", "Minutes"),
        ["comments over a header that is a unit"] = "# Exported: 2026-04-01\n" + Clean.Replace("Duration (min)", "Minutes"),
        ["group names over a header that is a unit"] = "When,What,How long\n" + Clean.Replace("Duration (min)", "Minutes"),
        ["a row of units"] = Clean.Replace("Duration (min)\n", "Duration\n,,[min]\n"),
        ["units in the cells"] = Clean.Replace(" (min)", "").Replace("5\n", "5 min\n").Replace("31", "1860s"),
        ["blank rows"] = Clean.Replace("31\n", "31\n\n   \n,,\n") + ",,\n\n",
        ["a delimiter after each row"] = Clean.Replace("\n", ",\n"),
        ["a total"] = Clean + "Total,,61.75\n",
        ["a total without a label"] = Clean + ",,61.75\n",
        ["subtotals"] = Clean.Replace("31\n", "31\n,Monday total,43.5\n") + "Grand Total:,3,61.75\n",
        ["a repeated header"] = Clean.Replace("31\n", "31\nDate,Type,Duration (min)\n"),
        ["a label that only a skipped row has"] = Clean.Replace("(min)\n", "(min)\n2026-03-02,Cancelled,NA\n"),
        ["a code fence"] = $"```csv\n{Clean}```\n",
    };

    public static TheoryData<string> SpellingNames => [.. Spellings.Keys];

    [Theory]
    [MemberData(nameof(SpellingNames))]
    public async Task A_file_gives_the_result_of_the_clean_one_despite(string spelling) =>
        AssertClean(await Logs.Read(Spellings[spelling], ByType));

    [Theory]
    [InlineData("utf-8", false)]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("utf-16BE", false)]
    [InlineData("utf-32", true)]
    [InlineData("windows-1252", false)]
    public async Task The_encoding_is_found_and_reported(string name, bool marked)
    {
        var encoding = TextEncodings.Find(name)!;

        var log = await Logs.Read([.. marked ? encoding.GetPreamble() : [], .. encoding.GetBytes(Clean)], ByType);

        AssertClean(log);
        Assert.Equal(name, log.ReadAs.Encoding, ignoreCase: true);
        Assert.Equal(name == "windows-1252", log.Notes.Any(note => note.Code == "windows1252"));
    }

    [Fact]
    public async Task A_code_page_byte_is_read_even_far_into_a_UTF8_file()
    {
        var start = Encoding.UTF8.GetBytes("Type,Minutes\n" + string.Concat(Enumerable.Repeat("Café,1\n", 20_000)));

        var log = await Logs.Read([.. start, .. "Caf"u8, 0xE9, .. ",2\n"u8], new LogOptions { GroupColumn = "Type" });

        Assert.Equal(["Café"], log.Log.Groups);
        Assert.Equal(20_001, log.Log.Visits.Count);
    }

    [Fact]
    public async Task Another_code_page_is_read_when_named()
    {
        var cyrillic = TextEncodings.Find("windows-1251")!;
        var options = new LogOptions { Encoding = cyrillic, GroupColumn = "тип" };

        var log = await Logs.Read(cyrillic.GetBytes("Тип;Длительность, мин\nПриём;12,5\nОсмотр;7\n"), options);

        Assert.Equal(["Приём", "Осмотр"], log.Log.Groups);
        Assert.Equal([12.5, 7], log.Minutes());
    }

    [Fact]
    public async Task One_column_of_decimal_commas_is_not_split() =>
        Assert.Equal([12.5, 31, 18.25], (await Logs.Read("Minuten\n12,5\n31\n18,25\n")).Minutes());

    [Fact]
    public async Task Rows_are_numbered_as_a_spreadsheet_shows_them()
    {
        var log = await Logs.Read("Report\n\nNote,Minutes\n\"two\nlines\",5\n5'11\" tall,6\n\nx,0\n");

        Assert.Equal([5, 6], log.Minutes());
        Assert.Equal(3, log.ReadAs.HeaderRow);
        Assert.Equal("ZeroDuration 7", log.Skips());
    }

    [Theory]
    [InlineData("Minutes,Note\n1,a\n2,b\n3,\"open\n4,d\n5,e\n")]
    [InlineData("Minutes,Note\n1,a\n2,b\n3,\"open\n4,d\n5,\"e\"\n6,f\n")]
    public async Task An_unclosed_quote_is_refused_and_does_not_hide_rows(string file) =>
        Assert.Contains("Row 4 opens a quote", (await Logs.Refusal(file)).Message);

    [Theory]
    [InlineData("", "empty")]
    [InlineData("\n \n", "empty")]
    [InlineData("Date,Duration\n", "no rows")]
    [InlineData("%PDF-1.7 ...", "PDF")]
    [InlineData("<html><table><tr><td>12", "HTML")]
    [InlineData("[{\"minutes\": 12}]", "JSON")]
    [InlineData("\u0001\u0002\u0003\u0004\u0005", "binary")]
    public async Task What_is_no_log_is_named(string file, string cause) =>
        Assert.Contains(cause, (await Logs.Refusal(file)).Message);

    private static void AssertClean(LogFile log)
    {
        Assert.Equal("2026-03-02: 12.5 31 | 2026-03-13: 18.25", log.Diary());
        Assert.Equal(["Révision", "New", "Révision"], log.Log.Visits.Select(visit => log.Log.Groups[visit.Group]));
        Assert.Equal(["Révision", "New"], log.Log.Groups);
    }
}
