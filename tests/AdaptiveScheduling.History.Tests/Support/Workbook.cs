using System.IO.Compression;
using System.Security;

namespace AdaptiveScheduling.History.Tests.Support;

/// <summary>Writes small .xlsx files, with typed cells as Excel stores them.</summary>
internal sealed class Workbook
{
    private const string Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    private const string Relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    // Built-in number formats: general, date, date and time, time of day, elapsed time.
    private static readonly int[] Formats = [0, 14, 22, 21, 46];

    private readonly List<(string Name, bool Hidden, string Xml)> sheets = [];

    public bool Uses1904 { get; init; }

    public Workbook Sheet(string name, object?[][] rows, bool hidden = false, string? merge = null)
    {
        var body = string.Concat(rows.Select((cells, index) => Row(index + 1, cells)));
        var merges = merge is null ? "" : $"<mergeCells><mergeCell ref='{merge}'/></mergeCells>";
        return RawSheet(name, $"<sheetData>{body}</sheetData>{merges}", hidden);
    }

    public Workbook RawSheet(string name, string xml, bool hidden = false)
    {
        sheets.Add((name, hidden, $"<worksheet xmlns='{Main}'>{xml}</worksheet>"));
        return this;
    }

    public byte[] ToBytes()
    {
        var list = sheets.Select((sheet, i) =>
            $"<sheet name='{sheet.Name}' sheetId='{i + 1}' state='{(sheet.Hidden ? "hidden" : "visible")}' r:id='s{i}'/>");
        var links = sheets.Select((_, i) =>
            $"<Relationship Id='s{i}' Type='{Relations}/worksheet' Target='worksheets/sheet{i}.xml'/>");
        var styles = Formats.Select(format => $"<xf numFmtId='{format}' applyNumberFormat='1'/>");
        return Zip(
        [
            ("xl/workbook.xml", $"<workbook xmlns='{Main}' xmlns:r='{Relations}'><workbookPr date1904='{(Uses1904 ? 1 : 0)}'/>"
                + $"<sheets>{string.Concat(list)}</sheets></workbook>"),
            ("xl/_rels/workbook.xml.rels", "<Relationships xmlns='http://schemas.openxmlformats.org/package/2006/relationships'>"
                + $"{string.Concat(links)}<Relationship Id='t' Type='{Relations}/styles' Target='styles.xml'/></Relationships>"),
            ("xl/styles.xml", $"<styleSheet xmlns='{Main}'><cellXfs>{string.Concat(styles)}</cellXfs></styleSheet>"),
            .. sheets.Select((sheet, i) => ($"xl/worksheets/sheet{i}.xml", sheet.Xml)),
        ]);
    }

    public static byte[] Zip((string Path, string Text)[] parts)
    {
        var file = new MemoryStream();
        using (var archive = new ZipArchive(file, ZipArchiveMode.Create))
        {
            foreach (var (path, text) in parts)
            {
                using var writer = new StreamWriter(archive.CreateEntry(path).Open());
                writer.Write(text);
            }
        }

        return file.ToArray();
    }

    private string Row(int number, object?[] cells) =>
        $"<row r='{number}'>{string.Concat(cells.Select((cell, column) => Cell($"{(char)('A' + column)}{number}", cell)))}</row>";

    private string Cell(string place, object? content)
    {
        var epoch = Uses1904 ? 1462 : 0;
        var (style, number) = content switch
        {
            DateOnly date => (1, date.ToDateTime(default).ToOADate() - epoch),
            DateTime time => (2, time.ToOADate() - epoch),
            TimeOnly time => (3, time.ToTimeSpan().TotalDays),
            TimeSpan span => (4, span.TotalDays),
            int whole => (0, whole),
            double real => (0, real),
            _ => (0, 0),
        };
        return content switch
        {
            null => "",
            string text => $"<c r='{place}' t='inlineStr'><is><t>{SecurityElement.Escape(text)}</t></is></c>",
            _ => $"<c r='{place}' s='{style}'><v>{number:R}</v></c>",
        };
    }
}
