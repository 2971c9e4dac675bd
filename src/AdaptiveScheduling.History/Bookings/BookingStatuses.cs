using System.Text.RegularExpressions;
using AdaptiveScheduling.History.Columns;

namespace AdaptiveScheduling.History.Bookings;

/// <summary>Reads what a status, or a text in the place of a name, says about whether anyone is coming.</summary>
internal static partial class BookingStatuses
{
    /// <summary>False for a status that is not known. <paramref name="skip"/> is null if the client is expected.</summary>
    public static bool TryRead(string status, out BookingSkip? skip)
    {
        var key = HeaderWords.Key(status);
        skip = Cancelled().IsMatch(key) ? BookingSkip.Cancelled
            : NoShow().IsMatch(key) ? BookingSkip.NoShow
            : Finished().IsMatch(key) ? BookingSkip.Finished
            : Unbooked().IsMatch(key) ? BookingSkip.NotBooked
            : null;
        return skip is not null || Expected().IsMatch(key);
    }

    /// <summary>Diaries put "Lunch" or "Free" where a name would be.</summary>
    public static bool IsNoClient(string name) => NoClient().IsMatch(HeaderWords.Key(name));

    /// <summary>Splits "Canceled: Ann Lee", as Outlook and some people mark a cancellation, into the name and the mark.</summary>
    public static (string Name, bool IsCancelled) WithoutMark(string name) =>
        CancelledMark().Match(name) is { Success: true } mark ? (name.Remove(mark.Index, mark.Length), true) : (name, false);

    [GeneratedRegex("^(?!not|un).*(cancel|annul|storn|abgesagt|取消|отмен)|^(cxl|canc|deleted|declined|void|enteredinerror)$")]
    private static partial Regex Cancelled();

    [GeneratedRegex("noshow|didnot(attend|come|show)|notattended|nichterschienen|^(dna|ns|missed|absent)$")]
    private static partial Regex NoShow();

    [GeneratedRegex("^(completed?|finished|fulfilled|done|seen|checkedout|discharged|left|erledigt|terminé|voltooid)$")]
    private static partial Regex Finished();

    [GeneratedRegex("^(free|available|blocked|unavailable|break|proposed|wait(ing)?list(ed)?|frei|libre|vrij)$")]
    private static partial Regex Unbooked();

    [GeneratedRegex("^((un|not)?confirmed|booked|scheduled|pending|tentative|accepted|active|busy|planned|ok|arrived|checkedin"
        + "|waiting|inprogress|inroom|attended|late|notcancell?ed"
        + "|bestätigt|gebucht|geplant|confirmée?|confirmad[oa]|bevestigd)$")]
    private static partial Regex Expected();

    [GeneratedRegex("^(lunch(break)?|(coffee|tea)?break|free(slot)?|available|blocked|unavailable|closed|outofoffice|admin"
        + "|(staff|team)meeting|(mittags)?pause|frei|pauze|déjeuner|almuerzo)$")]
    private static partial Regex NoClient();

    [GeneratedRegex(@"^(cancell?ed|abgesagt|annulé|geannuleerd|cancelad[oa])( event)? ?[:–-] *| *[(\[]cancell?ed[)\]]",
        RegexOptions.IgnoreCase)]
    private static partial Regex CancelledMark();
}
