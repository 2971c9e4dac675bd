namespace AdaptiveScheduling.Api.Platform.Errors;

/// <summary>Collects all that is wrong with a request, by field path, so that one answer can name it all.</summary>
internal sealed class FieldErrors
{
    // A hundred thousand bad samples should not come back as a hundred thousand messages.
    private const int MostFields = 100;

    private Dictionary<string, string[]>? _errors;

    public bool IsFull => _errors?.Count >= MostFields;

    public static ProblemException Of(string field, string message)
    {
        var errors = new FieldErrors();
        errors.Add(field, message);
        return errors.ToException();
    }

    public void Add(string field, string message)
    {
        var messages = (_errors ??= []).GetValueOrDefault(field, []);
        if (!IsFull && !messages.Contains(message))
        {
            _errors[field] = [.. messages, message];
        }
    }

    public void ThrowIfAny()
    {
        if (_errors is not null)
        {
            throw ToException();
        }
    }

    public ProblemException ToException()
    {
        var errors = _errors ?? [];
        var first = errors.Take(3).Select(error => $"{error.Key}: {error.Value[0]}");
        var rest =
            IsFull ? $" The first {MostFields} faulty fields are listed."
            : errors.Count > 3 ? " See errors for the rest."
            : "";
        return new(new HttpValidationProblemDetails(errors)
        {
            Status = StatusCodes.Status400BadRequest,
            Title = "Bad Request",
            Detail = string.Join(' ', first) + rest,
        });
    }
}
