using AdaptiveScheduling.Desks.Terms;

namespace AdaptiveScheduling.Desks.Wording;

/// <summary>Why a part of a contact cannot be used. The API gives these as `code`.</summary>
internal enum ContactFault
{
    /// <summary>It is no number that its country gives out.</summary>
    InvalidPhone,

    /// <summary>It has no +, and the desk has no `country`.</summary>
    NeedsCountry,

    /// <summary>It can be phoned, but takes no texts.</summary>
    NotMobile,

    /// <summary>It is not one e-mail address.</summary>
    InvalidEmail,

    /// <summary>There is no catalogue for it, so the desk's language is used.</summary>
    UnknownLanguage,

    /// <summary>It was sealed under a key that the service lacks.</summary>
    NoKey,
}

internal static class ContactFaults
{
    public static ContactFault[] Of(Contact contact, string? country) =>
        Of(contact, Phones.Read(contact.Phone, country), country);

    /// <summary>For a caller who has read its number already, which is the slow part.</summary>
    public static ContactFault[] Of(Contact contact, Phone? phone, string? country)
    {
        ContactFault?[] faults =
        [
            contact.Phone is null ? null : OfPhone(contact.Phone, phone, country),
            contact.Email is not null && EmailAddresses.Read(contact.Email) is null ? ContactFault.InvalidEmail : null,
            contact.Language is not null && Catalogue.Find(contact.Language) is null ? ContactFault.UnknownLanguage : null,
        ];
        return [.. faults.OfType<ContactFault>()];
    }

    private static ContactFault? OfPhone(string typed, Phone? read, string? country) => read switch
    {
        { } phone => phone.TakesTexts ? null : ContactFault.NotMobile,
        _ => country is null && !typed.Contains('+') ? ContactFault.NeedsCountry : ContactFault.InvalidPhone,
    };
}
