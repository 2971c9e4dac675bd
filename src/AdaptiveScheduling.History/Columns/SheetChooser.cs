using AdaptiveScheduling.History.Cells;
using AdaptiveScheduling.History.Files;

namespace AdaptiveScheduling.History.Columns;

/// <summary>Takes the sheet that the options name, or else the only visible one that looks like a log.</summary>
internal static class SheetChooser
{
    public static async Task<int> ChooseAsync(
        WorkbookRows workbook, LogOptions options, LogLimits limits, CancellationToken token)
    {
        var names = workbook.Sheets.Select(sheet => sheet.Name).ToList();
        if (options.Sheet is { } wanted)
        {
            var index = names.FindIndex(name =>
                CleanText.Of(name).Equals(CleanText.Of(wanted), StringComparison.OrdinalIgnoreCase));
            return index >= 0 ? index
                : int.TryParse(wanted, out var number) && number >= 1 && number <= names.Count ? number - 1
                : throw new LogException(
                    LogFault.UnknownSheet,
                    $"No sheet is called {Wording.Quote(wanted)}. Set sheet to one of {Wording.List(names)}.", "sheet", names);
        }

        var (tables, logs) = (new List<int>(), new List<int>());
        for (var index = 0; index < names.Count && names.Count > 1; index++)
        {
            if (!workbook.Sheets[index].IsVisible)
            {
                continue;
            }

            workbook.MoveTo(index);
            if (await TableHead.ReadAsync(workbook, options, limits, token) is { } head
                && head.Columns.Any(column => column.Kind > ValueKind.Text))
            {
                tables.Add(index);
                logs.AddRange(new LayoutChooser(head, options).LooksLikeLog ? [index] : []);
            }
        }

        var candidates = logs.Count > 0 ? logs : tables;
        var choices = candidates.Select(index => names[index]).ToList();
        return candidates.Count <= 1 ? candidates.FirstOrDefault() : throw new LogException(
            LogFault.AmbiguousSheet,
            $"Several sheets could hold the log: {Wording.List(choices)}. Choose with sheet.",
            "sheet",
            choices);
    }
}
