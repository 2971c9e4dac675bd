namespace AdaptiveScheduling.History.Fitting;

/// <summary>Reasons to take care with a fit. A member's name is the note's code, which programs rely on.</summary>
internal static class FitNotes
{
    public static Note FewVisits => new("Too small to trust: {count:visit}, where {least} is the least for a usable SCV.");
    public static Note OneVisit => new("One visit has no spread, so serviceTime has the SCV of the whole log.");
    public static Note TooEven => new(
        "The SCV of {subject} is {scv:G3}, outside the {least} to {most} that schedules can be made for, so the nearest of "
        + "those is used. Durations this even may be booked lengths and not measured ones.");
    public static Note TooUneven => new(
        "The SCV of {subject} is {scv:G3}, outside the {least} to {most} that schedules can be made for, so the nearest of "
        + "those is used. Check the outliers.");
    public static Note OutliersKept => new(
        "Kept {count:suspicious duration} outside {below:0.##} to {above:0.#} minutes; the most extreme is {minutes:0.##} in "
        + "row {row}. Without them the mean is {meanWithout:0.##} and the SCV {scvWithout:G3}.");
    public static Note UnlikelyMedian => new(
        "The median duration is {minutes:G4} minutes. If that is not what you expect, check the unit.");
}
