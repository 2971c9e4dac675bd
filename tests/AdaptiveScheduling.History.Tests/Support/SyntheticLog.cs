using System.Globalization;
using MathNet.Numerics.Distributions;

namespace AdaptiveScheduling.History.Tests.Support;

/// <summary>Generates a clinic's export: weekdays of 14 to 18 visits, of three types with lognormal durations.</summary>
internal static class SyntheticLog
{
    public const string Header = "Visit,Type,Start,End";

    public static readonly (string Name, double Share, double Mean, double Scv)[] Types =
        [("Follow-up", 0.55, 11, 0.25), ("New patient", 0.3, 22, 0.2), ("Procedure", 0.15, 30, 0.45)];

    /// <summary>The content of data/synthetic-clinic.csv.</summary>
    public static string Example() =>
        $"{Header}\n{string.Concat(Days(new DateTime(2026, 1, 5)).Take(40).SelectMany(rows => rows).Select(row => row + "\n"))}";

    /// <summary>Each day's rows, without end.</summary>
    public static IEnumerable<List<string>> Days(DateTime firstDay)
    {
        var random = new Random(1);
        var shares = Types.Select(type => type.Share).ToArray();
        var visits = 0;
        for (var day = firstDay; ; day = day.AddDays(day.DayOfWeek == DayOfWeek.Friday ? 3 : 1))
        {
            var rows = new List<string>();
            var end = day.AddHours(8.5);
            for (var left = random.Next(14, 19); left > 0; left--)
            {
                var (name, _, mean, scv) = Types[Categorical.Sample(random, shares)];
                var start = end.AddSeconds(random.Next(180));
                end = start.AddSeconds(Math.Round(60 * LogNormal.WithMeanVariance(mean, scv * mean * mean, random).Sample()));
                rows.Add(string.Create(CultureInfo.InvariantCulture, $"synthetic-{++visits},{name},{start:s},{end:s}"));
            }

            yield return rows;
        }
    }
}
