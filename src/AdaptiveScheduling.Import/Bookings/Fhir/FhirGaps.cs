using AdaptiveScheduling.History;
using Hl7.Fhir.Model;

namespace AdaptiveScheduling.Import.Bookings.Fhir;

/// <summary>Follows the pages of a search, and gathers the signs that they are not all of it.</summary>
internal sealed class FhirGaps
{
    // From the value set issue-type. These say that results are missing even where they are only a warning.
    private static readonly string[] Shortfalls = ["incomplete", "too-costly", "timeout", "throttled", "transient", "suppressed"];

    private readonly List<Note> causes = [];
    private readonly HashSet<string?> relations = [];
    private readonly HashSet<string> matches = [];
    private long? total;
    private bool goesOn;

    /// <summary>A note for each sign, once all pages are in.</summary>
    public IEnumerable<Note> Causes => causes.Concat(OfLastSearch).DistinctBy(note => note.Key);

    private IEnumerable<Note> OfLastSearch => goesOn ? [Notes.MorePages] : total > matches.Count
        ? [Notes.BelowTotal.With(total, matches.Count)]
        : [];

    /// <summary>A bundle that follows one with a next link is that next page.</summary>
    public void BeginPage()
    {
        if (!goesOn)
        {
            causes.AddRange(OfLastSearch);
            matches.Clear();
            total = null;
        }

        relations.Clear();
    }

    public void EndPage(long? pageTotal)
    {
        causes.AddRange(!goesOn && relations.Overlaps(["previous", "prev"]) ? [Notes.MorePages] : []);
        (goesOn, total) = (relations.Contains("next"), pageTotal ?? total);
    }

    public void Take(Bundle.LinkComponent link) => relations.Add(link.RelationElement.Text());

    public void Take(Bundle.EntryComponent entry, int number)
    {
        // The total counts what matched the search, and not what was included beside it.
        var mode = entry.Search?.ModeElement.Text();
        if (mode == "match" || (mode is null && (entry.Resource is Appointment || entry.Request is not null)))
        {
            matches.Add(entry.Request is null && entry.Resource?.IdElement.Text() is { } id ? id : $"#{number}");
        }

        var isDeletion = entry.Request?.MethodElement.Text() == "DELETE";
        if (!isDeletion && entry.Response?.StatusElement.Text() is ['4' or '5', _, _, ..] status)
        {
            causes.Add(Notes.RequestFailed.With(status[..3]));
        }

        var issues = new[] { entry.Resource, entry.Response?.Outcome }.OfType<OperationOutcome>()
            .SelectMany(outcome => outcome.Issue);
        if (issues.Any(issue => issue.SeverityElement.Text() is "error" or "fatal"
            || Shortfalls.Contains(issue.CodeElement.Text())))
        {
            causes.Add(Notes.PartialAnswer);
        }
    }

    public void Add(FhirGaps nested) => causes.AddRange(nested.Causes);
}
