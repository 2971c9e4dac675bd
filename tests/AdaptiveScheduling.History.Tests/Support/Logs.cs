using System.Text;
using AdaptiveScheduling.Import;

namespace AdaptiveScheduling.History.Tests.Support;

/// <summary>Reads logs written out in tests.</summary>
internal static class Logs
{
    public static readonly LogOptions WithDays = new() { NeedsDays = true };

    public static Task<LogFile> Read(string text, LogOptions? options = null) => Read(Encoding.UTF8.GetBytes(text), options);

    public static Task<LogFile> Read(byte[] file, LogOptions? options = null, LogLimits? limits = null) =>
        LogReader.ReadAsync(new MemoryStream(file), options ?? new(), limits ?? new(), CancellationToken.None);

    public static Task<LogException> Refusal(string text, LogOptions? options = null) =>
        Refusal(Encoding.UTF8.GetBytes(text), options);

    public static Task<LogException> Refusal(byte[] file, LogOptions? options = null, LogLimits? limits = null) =>
        Assert.ThrowsAsync<LogException>(() => Read(file, options, limits));

    public static List<double> Minutes(this LogFile log) => [.. log.Log.Visits.Select(visit => Math.Round(visit.Minutes, 9))];

    /// <summary>The days in order, each with its durations in order: "Mon: 1 2 | Tue: 3".</summary>
    public static string Diary(this LogFile log) => string.Join(
        " | ", log.Log.Days.Select(
            day => $"{day.Name}: {string.Join(' ', day.Visits.Select(visit => log.Log.Visits[visit].Minutes))}"));

    /// <summary>The skipped rows by reason: "ZeroDuration 3 4; TotalRow 9".</summary>
    public static string Skips(this LogFile log) =>
        string.Join("; ", log.Skipped.Select(skipped => $"{skipped.Reason} {string.Join(' ', skipped.Rows)}"));

    /// <summary>The values of the log's only note, which must have this code.</summary>
    public static IReadOnlyDictionary<string, string> OnlyNote(this LogFile log, string code)
    {
        var note = Assert.Single(log.Notes);
        Assert.Equal(code, note.Code);
        return note.Values;
    }
}
