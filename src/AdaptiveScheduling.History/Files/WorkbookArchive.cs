using System.IO.Compression;

namespace AdaptiveScheduling.History.Files;

/// <summary>
/// Checks an .xlsx file's directory before anything is unpacked. The sizes there can be trusted as upper bounds,
/// because <see cref="ZipArchive"/> stops unpacking an entry at its declared size.
/// </summary>
internal static class WorkbookArchive
{
    // Real workbooks unpack to 5 to 20 times their size.
    private const int MaxRatio = 100;
    private const long AlwaysAllowed = 16L * LogLimits.Megabyte;
    private const long MaxUnpacked = 800L * LogLimits.Megabyte;

    // Sheets are streamed, but shared strings and styles are held in memory.
    private const long MaxHeldInMemory = 100L * LogLimits.Megabyte;

    public static void Check(Stream file)
    {
        using var archive = new ZipArchive(file, ZipArchiveMode.Read, leaveOpen: true);
        var unpacked = archive.Entries.Sum(entry => (double)entry.Length);
        var held = archive.Entries
            .Where(entry => entry.Name.StartsWith("sharedStrings", StringComparison.OrdinalIgnoreCase)
                || entry.Name.StartsWith("styles", StringComparison.OrdinalIgnoreCase))
            .Sum(entry => (double)entry.Length);
        if (unpacked > Math.Clamp(file.Length * MaxRatio, AlwaysAllowed, MaxUnpacked) || held > MaxHeldInMemory)
        {
            throw new LogException(
                LogFault.UnpacksTooLarge,
                $"The workbook of {file.Length:N0} bytes unpacks to {unpacked / LogLimits.Megabyte:N0} MB, which is too large. "
                + $"Allowed are {MaxRatio} times its size, up to {MaxUnpacked / LogLimits.Megabyte} MB in all "
                + $"and {MaxHeldInMemory / LogLimits.Megabyte} MB of text and styles. Save the log's sheet as CSV.");
        }

        if (!archive.Entries.Any(entry => entry.Name.StartsWith("workbook.", StringComparison.OrdinalIgnoreCase)))
        {
            throw FileFormats.NotATable("a zip archive or a document, but not an Excel workbook");
        }
    }
}
