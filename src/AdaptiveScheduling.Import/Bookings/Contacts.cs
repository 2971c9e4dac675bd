using System.Net.Mail;
using System.Text.RegularExpressions;
using AdaptiveScheduling.History;
using AdaptiveScheduling.Import.Words;

namespace AdaptiveScheduling.Import.Bookings;

/// <summary>Tidies how to reach a client. A number stays as it was typed, since only a desk knows its country.</summary>
internal static partial class Contacts
{
    // E.164 allows 15 digits, and the shortest local numbers have 6. RFC 5321 allows an address 254 characters.
    private const int FewestDigits = 6, MostDigits = 15, LongestPhone = 40, LongestEmail = 254;

    private static readonly Dictionary<string, string> Tags = new[]
        {
            "en eng english englisch anglais inglés engels", "es spa spanish español castellano spanisch espagnol spaans",
            "fr fra fre french français französisch francés frans", "de deu ger german deutsch allemand alemán duits",
            "nl nld dut dutch nederlands niederländisch néerlandais", "pt por portuguese português portugiesisch portugais",
            "zh zho chi chinese mandarin cantonese 中文 chinesisch chinois chino", "ar ara arabic العربية arabisch arabe",
        }
        .Select(line => Phrase.Fold(line).Split(' '))
        .SelectMany(names => names.Select(name => (name, names[0])))
        .ToDictionary();

    /// <summary>What the file has for it, and else what is typed beside the name. Null if there is nothing.</summary>
    public static BookedContact? Of(Booking booking, NoteBook notes)
    {
        var (given, typed) = (booking.Contact ?? new(), ContactDetails.In(booking.Name ?? ""));
        var contact = new BookedContact
        {
            Phone = Phone(given.Phone ?? typed.Phone),
            Email = Checked(given.Email ?? typed.Email, Email, Notes.BadEmail),
            Language = Checked(given.Language, TagOf, Notes.UnknownLanguage),
        };
        return contact == new BookedContact() ? null : contact;

        string? Checked(string? text, Func<string, string?> read, Note fault)
        {
            var value = text is null ? null : read(text);
            notes.AddIf(text is not null && value is null, fault, booking.Row);
            return value;
        }

        string? Phone(string? text)
        {
            var isBad = text is not null && text.Count(char.IsDigit) is < FewestDigits or > MostDigits;
            notes.AddIf(isBad, Notes.BadPhone, booking.Row);
            return Checked(text, phone => phone.Length <= LongestPhone ? phone : null, Notes.LongPhone);
        }
    }

    private static string? Email(string text) =>
        text.Length <= LongestEmail && MailAddress.TryCreate(text, out var address) && !text.AsSpan().ContainsAny(";,")
            ? address.Address
            : null;

    private static string? TagOf(string language) => Tags.GetValueOrDefault(Phrase.Fold(language.Split('(')[0].Trim()))
        ?? (Tag().IsMatch(language) ? language[..2].ToLowerInvariant() + language[2..].Replace('_', '-') : null);

    [GeneratedRegex("^[A-Za-z]{2}([-_][A-Za-z0-9]{2,8}){0,2}$")]
    private static partial Regex Tag();
}
