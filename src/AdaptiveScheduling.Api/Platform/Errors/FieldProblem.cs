namespace AdaptiveScheduling.Api.Platform.Errors;

/// <summary>Wrong input. `errors` has messages for people, by field; `codes` says the same to a program.</summary>
internal sealed class FieldProblem : HttpValidationProblemDetails
{
    /// <summary>
    /// A stable code for each message of `errors`, under the same field and in the same order, such as `required` or
    /// `outOfRange`. Messages may be reworded; codes stay, and new ones may be added.
    /// </summary>
    public IDictionary<string, string[]> Codes { get; init; } = new Dictionary<string, string[]>();
}
