using System.Text;
using AdaptiveScheduling.History;
using NodaTime;

namespace AdaptiveScheduling.Import.Files.Calendars;

/// <summary>The events of an iCalendar file, which may hold several calendars.</summary>
internal sealed class CalendarFile
{
    /// <summary>The years in which a calendar's times are read, as for other files.</summary>
    public const int FirstYear = 1900, LastYear = 2200;

    // They are all held, since any of them may change an occurrence of another.
    private const int MostEvents = 200_000;

    private readonly UploadText text;
    private readonly Recurrences recurrences;
    private readonly CalendarZones zones;
    private readonly List<CalendarEntry> entries = [];
    private readonly List<(EventDetails Details, int Line)> notices = [];
    private string? name, fileName;
    private bool cancels;

    private CalendarFile(UploadText text, DateTimeZone local, CancellationToken cancellation)
    {
        (this.text, recurrences) = (text, new Recurrences(cancellation));
        zones = new CalendarZones(local, recurrences);
    }

    public List<EventSeries> Series { get; } = [];

    /// <summary>Where events begin that have no start, or a time or rule that cannot be read.</summary>
    public List<int> UnreadableLines { get; } = [];

    /// <summary>Where events begin of which the file has a later version.</summary>
    public List<int> SupersededLines { get; } = [];

    /// <summary>The events that are cancelled by their UID alone, and of which the file has nothing else.</summary>
    public List<(string Uid, int Line)> CancelledUids { get; } = [];

    /// <summary>What its calendars call themselves.</summary>
    public List<string> Names { get; } = [];

    public string EncodingName => text.EncodingName;

    /// <summary>What was assumed, once the occurrences have been asked for.</summary>
    public IEnumerable<Note> Notes => text.Notes.Concat(zones.Notes);

    /// <summary><paramref name="local"/> is the zone of times that name none.</summary>
    public static async Task<CalendarFile> ReadAsync(
        UploadStream upload, Encoding? encoding, DateTimeZone local, CancellationToken cancellation)
    {
        var calendar = new CalendarFile(new UploadText(upload, encoding), local, cancellation);
        await foreach (var block in CalendarBlocks.ReadAsync(upload, calendar.text.Encoding, cancellation))
        {
            calendar.Add(block);
        }

        calendar.ApplyNotices();
        calendar.GatherSeries();
        return calendar;
    }

    private void Add(CalendarBlock block)
    {
        switch (block)
        {
            case { Name: CalendarBlocks.Event }:
                AddEvent(block);
                break;
            case { Name: CalendarBlocks.Zone }:
                zones.Define(block);
                break;
            case { Name: "BEGIN", Lines: ["VCALENDAR"] }:
                (name, cancels) = (fileName, false);
                break;
            case { Name: CalendarArchive.FileName, Lines: [var value] }:
                fileName = value;
                break;
            case { Name: "X-WR-CALNAME" or "NAME", Lines: [var value] }:
                name = ContentLine.Unescaped(value);
                break;
            case { Name: "END", Lines: ["VCALENDAR"] } when name is { Length: > 0 } && name != fileName:
                Names.Add(name);
                break;
            case { Name: "METHOD", Lines: [var value] }:
                cancels = value.Equals("CANCEL", StringComparison.OrdinalIgnoreCase);
                break;
        }
    }

    private void AddEvent(CalendarBlock block)
    {
        if (entries.Count + notices.Count + UnreadableLines.Count >= MostEvents)
        {
            throw new LogException(
                LogFault.TooManyRows, $"The calendar has more than {MostEvents:N0} events. Export a shorter period.");
        }

        var lines = block.Lines.Select(ContentLine.Parse).Where(line => line.Value.Length > 0).ToLookup(line => line.Name);
        var details = new EventDetails(lines, name, cancels);
        if (details is { Uid: not null } and ({ IsCancelled: true } or { IsDeclined: true })
            && !lines.Contains("DTSTART") && !lines.Contains("RECURRENCE-ID"))
        {
            notices.Add((details, block.Line));
        }
        else if (CalendarEntry.Parse(block, lines, details) is { } entry
            && entry.Years.All(year => year is >= FirstYear and <= LastYear))
        {
            entries.Add(entry);
        }
        else
        {
            UnreadableLines.Add(block.Line);
        }
    }

    /// <summary>A cancellation needs no more than the event's UID (RFC 5546, 3.2.5).</summary>
    private void ApplyNotices()
    {
        var byUid = entries.ToLookup(entry => entry.Details.Uid);
        foreach (var (notice, line) in notices)
        {
            CancelledUids.AddRange(byUid.Contains(notice.Uid) ? [] : [(notice.Uid!, line)]);
            SupersededLines.AddRange(byUid.Contains(notice.Uid) ? [line] : []);
            foreach (var older in byUid[notice.Uid].Where(entry => entry.Details.Version.CompareTo(notice.Version) <= 0))
            {
                older.Details.IsCancelled = true;
            }
        }
    }

    private void GatherSeries()
    {
        foreach (var sameUid in entries.GroupBy(entry => entry.Details.Uid ?? (object)entry))
        {
            var latest = sameUid.GroupBy(OccurrenceChanged).SelectMany(Latest).ToList();
            var main = latest.Find(entry => entry.Replaces is null);
            foreach (var change in latest.Where(entry => entry.Replaces is not null))
            {
                change.Details.Inherit((main ?? change).Details);
            }

            SupersededLines.AddRange(sameUid.Except(latest).Select(entry => entry.Line));

            // Careless exports give different events one UID. The changes then go with the first of them.
            var others = latest.Where(entry => entry.Replaces is null).Skip(1).ToList();
            Series.Add(new EventSeries([.. latest.Except(others)], zones, recurrences));
            Series.AddRange(others.Select(entry => new EventSeries([entry], zones, recurrences)));
        }
    }

    private Instant? OccurrenceChanged(CalendarEntry entry) =>
        entry.Replaces is { } original ? zones.InstantOf(original.StartTime) : null;

    /// <summary>Where the versions are equal, a cancellation outranks the event at its own time.</summary>
    private static IEnumerable<CalendarEntry> Latest(IEnumerable<CalendarEntry> versions)
    {
        var latest = versions.GroupBy(entry => entry.Details.Version).MaxBy(same => same.Key)!;
        var cancelled = latest.Where(entry => entry.IsCancelled).Select(entry => entry.Start).ToHashSet();
        return latest.Where(entry => entry.IsCancelled || !cancelled.Contains(entry.Start));
    }
}
