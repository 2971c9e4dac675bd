namespace AdaptiveScheduling.Api.Platform.Errors;

/// <summary>
/// The codes of field errors that any route may give. A feature keeps the codes of its own rules in its own folder.
/// Callers branch on a code, so a released one keeps its spelling and its meaning.
/// </summary>
internal static class ErrorCodes
{
    /// <summary>The field is missing.</summary>
    public const string Required = "required";

    /// <summary>The route has no such field.</summary>
    public const string UnknownField = "unknownField";

    /// <summary>The field is given more than once.</summary>
    public const string Repeated = "repeated";

    /// <summary>The value is of another kind, such as text for a number or a fraction for a count.</summary>
    public const string WrongType = "wrongType";

    /// <summary>The number or time is outside what the field allows, perhaps because of another field.</summary>
    public const string OutOfRange = "outOfRange";

    /// <summary>The text or list is too short or too long.</summary>
    public const string WrongLength = "wrongLength";

    /// <summary>The name is not among those that the field takes.</summary>
    public const string UnknownValue = "unknownValue";

    /// <summary>The field cannot go with another that is given, or without one that is not.</summary>
    public const string Conflict = "conflict";

    /// <summary>The body cannot be read at all.</summary>
    public const string Malformed = "malformed";

    /// <summary>The text is no date and time.</summary>
    public const string InvalidTime = "invalidTime";

    /// <summary>The time has no offset, and the request no zone.</summary>
    public const string MissingOffset = "missingOffset";

    /// <summary>The clocks skip this local time.</summary>
    public const string SkippedTime = "skippedTime";

    /// <summary>The clocks show this local time twice.</summary>
    public const string AmbiguousTime = "ambiguousTime";

    /// <summary>The text names no time zone.</summary>
    public const string UnknownTimeZone = "unknownTimeZone";
}
