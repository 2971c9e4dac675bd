using System.Text.RegularExpressions;
using AdaptiveScheduling.History.Cells;

namespace AdaptiveScheduling.History.Columns;

/// <summary>What a column's name says about its content.</summary>
internal sealed partial class HeaderWords
{
    private readonly string[] words;
    private readonly string joined;

    public HeaderWords(string name)
    {
        words = [.. Word().Matches(name).Select(match => match.Value.ToLowerInvariant())];
        joined = string.Concat(words);
        Unit = UnitOf(name);
    }

    public Unit? Unit { get; }

    public bool SaysDuration => !SaysSomethingElse && (
        Contains("duration dauer duur durée duree duración duracion duração durata длительность 时长 servtime servicetime "
            + "consultationtime consulttime treatmenttime handletime handlingtime talktime processingtime timespent timetaken "
            + "elapsed length")
        || Has("dur stay los")
        || (Unit is not null && !SaysStart && !SaysEnd && !SaysArrival && !SaysDeparture));

    public bool SaysStart => Contains("start begin début debut inicio início inizio начало 开始");

    /// <summary>A weaker word than <see cref="SaysStart"/>: a client may arrive long before being served.</summary>
    public bool SaysArrival => Contains("arriv checkin timein ankunft aankomst") || Has("entry") || Is("in from von van");

    public bool SaysEnd => Contains("endtime finish complet конец окончание 结束")
        || Has("end ended ends ende endzeit eind einde eindtijd stop stopped stoptime fin fine fim");

    public bool SaysDeparture =>
        Contains("depart checkout timeout abfahrt vertrek") || Has("exit left") || Is("out to until bis tot");

    public bool SaysDay =>
        Is("day date datum tag dag jour fecha día dia data дата 日期 dayno daynumber dayid visitdate servicedate");

    /// <summary>A time that was agreed beforehand, not one at which something happened.</summary>
    public bool SaysPlanned => Contains("appoint book schedul plan slot termin afspraak") || Has("appt due");

    public bool SaysAnything => SaysDuration || SaysStart || SaysArrival || SaysEnd || SaysDeparture || SaysDay;

    /// <summary>Lengths and moments that a booking system records beside the service itself.</summary>
    public bool SaysSomethingElse =>
        Contains("wait wartezeit wachttijd attente espera delay queue idle travel birth geburt geboorte created updated modified")
        || Has("late lateness dob age break hold");

    /// <summary>The form in which a name in an option is compared with a name in the file.</summary>
    public static string Key(string name) =>
        string.Concat(CleanText.Of(name).Where(char.IsLetterOrDigit)).ToLowerInvariant();

    private Unit? UnitOf(string name)
    {
        if (ClockPattern().Match(name) is { Success: true } pattern)
        {
            return pattern.Value[0] is 'h' or 'H' ? Unit.Hour : Unit.Minute;
        }

        // A lone letter is a unit only in brackets or after a word for time: "Duration_s", but not "M.Cancer" or "Client's".
        var units = words
            .Where((word, index) => word.Length > 1 || word[0] > 127
                || (index > 0 && index == words.Length - 1 && (name[^1] is ')' or ']' || Contains("dur time start end"))))
            .Where(word => word is not ("second" or "hour" or "std") || name[^1] is ')' or ']')
            .Select(word => Unit.Named(word))
            .OfType<Unit>()
            .Distinct()
            .ToList();
        return units is [var only] ? only : null;
    }

    private bool Contains(string stems) => stems.Split(' ').Any(stem => joined.Contains(stem, StringComparison.Ordinal));

    private bool Has(string wholeWords) => wholeWords.Split(' ').Intersect(words).Any();

    private bool Is(string names) => names.Split(' ').Contains(joined);

    [GeneratedRegex(@"\p{Lu}+(?!\p{Ll})|\p{Lu}?\p{Ll}+|\p{Lo}+")]
    private static partial Regex Word();

    [GeneratedRegex(@"\b(hh?:mm|mm?:ss)", RegexOptions.IgnoreCase)]
    private static partial Regex ClockPattern();
}
