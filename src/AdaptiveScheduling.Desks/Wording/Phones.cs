using PhoneNumbers;

namespace AdaptiveScheduling.Desks.Wording;

/// <summary>A number that can be dialled.</summary>
/// <param name="Number">In E.164, such as +31612345678.</param>
/// <param name="Country">Its ISO 3166 code.</param>
/// <param name="TakesTexts">False for a landline, and for premium and other service numbers.</param>
internal sealed record Phone(string Number, string Country, bool TakesTexts)
{
    public override string ToString() => "(phone)";
}

/// <summary>Reads phone numbers as people type them.</summary>
internal static class Phones
{
    private const string NoCountry = "ZZ";

    private static readonly PhoneNumberUtil Numbers = PhoneNumberUtil.GetInstance();

    public static bool IsCountry(string code) => Numbers.GetSupportedRegions().Contains(code.ToUpperInvariant());

    /// <summary>Null if the text holds no valid number. Of several, the first that takes texts.</summary>
    public static Phone? Read(string? typed, string? country)
    {
        if (string.IsNullOrWhiteSpace(typed))
        {
            return null;
        }

        var region = country?.ToUpperInvariant() ?? NoCountry;
        var text = typed.Trim().TrimStart('\'');

        // 00 is the ITU's way to write a +, also where the desk's own country dials another prefix.
        var whole = Parse(text, region)
            ?? (text.StartsWith("00", StringComparison.Ordinal) ? Parse($"+{text[2..]}", region) : null);
        return whole ?? Numbers.FindNumbers(text, region).Select(match => Of(match.Number)).MaxBy(phone => phone?.TakesTexts);
    }

    private static Phone? Parse(string text, string region)
    {
        try
        {
            // The library reads letters as keypad digits, which would turn a remark into somebody's number.
            return text.Any(char.IsLetter) && Numbers.IsAlphaNumber(text) ? null : Of(Numbers.Parse(text, region));
        }
        catch (NumberParseException)
        {
            return null;
        }
    }

    /// <summary>To the library, a valid number is one whose type it knows.</summary>
    private static Phone? Of(PhoneNumber number) => Numbers.GetNumberType(number) switch
    {
        PhoneNumberType.UNKNOWN => null,
        var type => new(
            Numbers.Format(number, PhoneNumberFormat.E164),
            Numbers.GetRegionCodeForNumber(number),
            type is PhoneNumberType.MOBILE or PhoneNumberType.FIXED_LINE_OR_MOBILE
                or PhoneNumberType.VOIP or PhoneNumberType.PERSONAL_NUMBER),
    };
}
