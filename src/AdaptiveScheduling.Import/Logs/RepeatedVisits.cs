using AdaptiveScheduling.History;
using AdaptiveScheduling.History.Visits;

namespace AdaptiveScheduling.Import.Logs;

/// <summary>Billing exports have a row for each procedure, and so give the longer visits several times.</summary>
internal static class RepeatedVisits
{
    // Servers whom the log does not name start and end together by chance, though seldom this often.
    private const double ShareWorthNoting = 0.02;

    public static Note? Note(IReadOnlyList<LoggedVisit> visits, Diary diary)
    {
        var repeats = diary.Days.Where(_ => diary.HasStarts).SelectMany(diary.ByServer)
            .SelectMany(run => run.Zip(run.Skip(1)))
            .Where(pair => AreAlike(pair.First, pair.Second))
            .Select(pair => visits[pair.Second].Row);
        return repeats.Count() is var count && count > ShareWorthNoting * visits.Count
            ? LogNotes.RepeatedVisits.With(count, visits.Count, repeats.Min())
            : null;

        bool AreAlike(int one, int other) =>
            diary.Times[one].Start == diary.Times[other].Start && visits[one].Minutes == visits[other].Minutes;
    }
}
