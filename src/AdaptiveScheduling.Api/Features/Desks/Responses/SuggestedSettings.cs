using AdaptiveScheduling.Api.Features.Desks.Requests;
using AdaptiveScheduling.Desks.Learning;
using AdaptiveScheduling.History;

namespace AdaptiveScheduling.Api.Features.Desks.Responses;

/// <summary>What a desk's last 90 days suggest. Nothing changes until the settings are sent back.</summary>
/// <param name="DayCount">The days that have a visit with a start and a finish.</param>
/// <param name="VisitCount">Those visits.</param>
/// <param name="Settings">The present settings with the changes made, ready for `PUT`; null if there is no change.</param>
/// <param name="Changes">Each member that differs, with its evidence.</param>
/// <param name="Notes">Why there is little or nothing to suggest, and reasons to take care.</param>
/// <param name="NoteDetails">`notes`, each with a code and its values.</param>
internal sealed record SuggestedSettings(
    int DayCount,
    int VisitCount,
    DeskSettings? Settings,
    IReadOnlyList<SuggestedChange> Changes,
    IReadOnlyList<string> Notes,
    IReadOnlyList<NoteDetail> NoteDetails)
{
    public static SuggestedSettings Of(Suggestion found) => new(
        found.DayCount,
        found.VisitCount,
        found.Settings is null ? null : DeskSettings.Of(found.Settings),
        found.Changes,
        found.Notes.Messages(),
        found.Notes);
}
