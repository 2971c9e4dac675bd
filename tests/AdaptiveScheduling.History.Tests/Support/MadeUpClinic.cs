using System.Globalization;

namespace AdaptiveScheduling.History.Tests.Support;

/// <summary>One clinic's visits, to be exported under any headers. Each field has the values that its meaning gives it.</summary>
internal static class MadeUpClinic
{
    private const int Opening = 8 * 60;

    private static readonly List<Dictionary<string, string>> Visits = [.. Enumerable.Range(13, 4).SelectMany(Day)];

    public static List<double> Minutes => Visits.ConvertAll(visit => double.Parse(visit["length"], CultureInfo.InvariantCulture));

    /// <param name="columns">Each header with its field: "Seen=start,Done=end".</param>
    public static string Export(string columns)
    {
        var pairs = columns.Split(',').Select(column => column.Split('=')).Prepend(["Date", "date"]).ToList();
        var rows = Visits.Select(visit => string.Join(',', pairs.Select(pair => visit[pair[1]])));
        return string.Join('\n', rows.Prepend(string.Join(',', pairs.Select(pair => pair[0]))));
    }

    private static IEnumerable<Dictionary<string, string>> Day(int date)
    {
        var random = new Random(date);
        var (booked, free, lastArrival) = (Opening, Opening, Opening - 20);
        for (var place = 0; place < 10; place++)
        {
            var (slot, arrival) = (5 * random.Next(3, 7), booked + random.Next(-7, 7));
            var start = Math.Max(free, Math.Max(booked, arrival)) + random.Next(1, 5);
            var end = start + slot + random.Next(-9, 10);
            yield return new()
            {
                ["date"] = $"2026-03-{date}",
                ["start"] = Clock(start),
                ["end"] = Clock(end),
                ["length"] = $"{end - start}",
                ["booked"] = Clock(booked),
                ["bookedEnd"] = Clock(booked + slot),
                ["slot"] = $"{slot}",
                ["arrival"] = Clock(arrival),
                ["departure"] = Clock(end + random.Next(2, 12)),
                ["wait"] = $"{start - arrival}",
                ["stay"] = $"{end - arrival}",
                ["gap"] = $"{arrival - lastArrival}",
                ["id"] = $"{10 * date + place}",
                ["minuteOfDay"] = $"{start}",
                ["compactStart"] = $"{start / 60}{start % 60:00}",
                ["compactEnd"] = $"{end / 60}{end % 60:00}",
                ["opens"] = Clock(Opening),
                ["closes"] = Clock(Opening + 300),
            };
            (booked, free, lastArrival) = (booked + slot, end, arrival);
        }
    }

    private static string Clock(int minutes) => $"{minutes / 60:00}:{minutes % 60:00}";
}
