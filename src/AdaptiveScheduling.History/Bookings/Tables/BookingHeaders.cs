using System.Text.RegularExpressions;
using AdaptiveScheduling.History.Columns;

namespace AdaptiveScheduling.History.Bookings.Tables;

/// <summary>What a header says that its column holds.</summary>
internal enum Heading
{
    Unknown,

    /// <summary>Something that is never read unasked, such as a phone number, a date of birth or the time of arrival.</summary>
    Other,
    Status,
    CancelledFlag,
    BookingId,
    ClientId,
    Length,
    End,
    Start,
    Time,
    Date,
    Server,
    Room,
    Kind,
    Reason,
    GivenName,
    FamilyName,
    Name,

    /// <summary>A word that may stand over names, such as "Subject".</summary>
    Subject,
}

/// <summary>Reads the headers of a list of bookings, in English, German, Dutch, French and Spanish.</summary>
internal static class BookingHeaders
{
    private const string Number = "(id|no|nr|num|number|nummer|ref|reference|code)";
    private const string Client = "(patient|patiënt|paciente|client|cliente|cliënt|customer|kunde|klant|guest|invitee|pt)";
    private const string Visit = "(appointment|appt|booking|event|visit|encounter|termin|afspraak|rdv|cita)";
    private const string Server = "(doctor|provider|physician|practitioner|clinician|consultant|dentist|surgeon|therapist|staff"
        + "|stylist|server|nurse|employee|technician|arzt|ärzt|behandel|behandler|médecin|medecin|praticien|médico|medico|医生)";

    // The first match decides: "Patient phone" is no name, and "Service provider" no kind.
    private static readonly (Heading Heading, Regex Pattern)[] Rules = Array.ConvertAll<(Heading Heading, string Pattern), (Heading, Regex)>(
        [
            (Heading.CancelledFlag, "^(is)?(cancell?ed|storniert|abgesagt|annulé)$"),
            (Heading.Other, "phone|telefo|teléfo|téléph|mobile|handy|mail|address|adres|direcci|street|zip|postcode|birth|geburt"
                + "|geboorte|naissance|nacimiento|^(patient|client)?(tel|cell|dob|age|sex|gender|city)$|created|updated|modified"
                + "|printed|booked(on|by)|datebooked|made|arriv|checkin|checkedin|checkout|actual|wait|note|comment|insur|pay"
                + "|referr|remind|timezone|cancel|(last|next|previous)(visit|app|seen)|marital|contact(no|num)"),
            (Heading.Status, "status|statut|^estado$|状态"),
            (Heading.BookingId, $"^({Visit}|confirmation)?(id|uid|ref|reference)$|^({Visit}|confirmation){Number}$"),
            (Heading.ClientId, $"^({Client}(en)?|nhs|chart){Number}$|^mrn$"),
            (Heading.Length, "duration|length|dauer|duur|dur[ée]e|duraci|时长|^(booked|slot)?(min|mins|minutes|minuten|minutos|dur)$"),
            (Heading.End, $"^({Visit}|scheduled|planned|slot|booked)?(ends?|finish|ende|eind|einde|fin)(time|at|tijd|zeit|datetime)?$"
                + "|^(to|until|bis|tot)$"),
            (Heading.Start, $"start|begin|début|inicio|^({Visit}|scheduled|slot|booked)(time|datetime|dateandtime|for)$"),
            (Heading.Time, "(time|zeit|tijd)(slot)?$|heure|^hora|时间|время|^(when|at|from|von|van|slot)$"),
            (Heading.Date, "date|datum|fecha|日期|дата|^(day|tag|dag|jour|día)$"),
            (Heading.Kind, $"^({Visit}|service|consultation)?(type|kind|category|art|typ|soort|tipo)(of{Visit})?(name)?$"),
            (Heading.Server, $"{Server}|^(dr|doc|gp|vet|arts|with|seenby|assignedto|bookedwith|врач)$"),
            (Heading.Room, "^(room|chair|resource|calendar|raum|kamer|salle|sala)(name|no|id)?$"),
            (Heading.Reason, "reason|^service|treatment|procedure|purpose|behandlung|leistung|grund|motif|motivo"),
            (Heading.GivenName, "(first|given|fore)name|vorname|voornaam|prénom|prenom|^first$"),
            (Heading.FamilyName, "(last|family|sur)name|nachname|achternaam|apellido|^last$"),
            (Heading.Name, $"^({Client}(en|in|s)?)?(full)?(name|naam|nom|nombre)?$|^nameof{Client}$|^(who|label|姓名|患者|пациент|фио)$"),
            (Heading.Time, $"^({Visit}|scheduled)$"),
            (Heading.Subject, "^(subject|summary|betreff|onderwerp|objet|asunto)$"),
        ],
        rule => (rule.Heading, new Regex(rule.Pattern, RegexOptions.ExplicitCapture)));

    // Longer text is a sentence, in which any word may turn up.
    private const int LongestHeader = 50;

    public static Heading Of(string header)
    {
        // "Time (EST)" and "Patient #" say what "Time" and "Patient no" do.
        var name = header.IndexOfAny(['(', '[']) is > 0 and var bracket ? header[..bracket] : header;
        var key = HeaderWords.Key(name.Replace("#", "no", StringComparison.Ordinal));
        return key.Length is 0 or > LongestHeader ? Heading.Unknown : Array.Find(Rules, rule => rule.Pattern.IsMatch(key)).Heading;
    }
}
