namespace AdaptiveScheduling.Api.Platform.Errors;

/// <summary>Collects all that is wrong with a request, by field path, so that one answer can name it all.</summary>
internal sealed class FieldErrors
{
    // A hundred thousand bad samples should not come back as a hundred thousand messages.
    private const int MostFields = 100;

    private Dictionary<string, (string Code, string Message)[]>? _errors;

    public bool IsFull => _errors?.Count >= MostFields;

    public static ProblemException Of(string field, string code, string message)
    {
        var errors = new FieldErrors();
        errors.Add(field, code, message);
        return errors.ToException();
    }

    /// <summary>The code is one of <see cref="ErrorCodes"/>, or a camelCase constant of the feature's own.</summary>
    public void Add(string field, string code, string message)
    {
        var known = (_errors ??= []).GetValueOrDefault(field, []);
        if (!IsFull && !known.Contains((code, message)))
        {
            _errors[field] = [.. known, (code, message)];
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
        var first = errors.Take(3).Select(field => $"{field.Key}: {field.Value[0].Message}");
        var rest =
            IsFull ? $" The first {MostFields} faulty fields are listed."
            : errors.Count > 3 ? " See errors for the rest."
            : "";
        return new(new FieldProblem
        {
            Status = StatusCodes.Status400BadRequest,
            Title = "Bad Request",
            Detail = string.Join(' ', first) + rest,
            Errors = ByField(error => error.Message),
            Codes = ByField(error => error.Code),
        });

        Dictionary<string, string[]> ByField(Converter<(string Code, string Message), string> part) =>
            errors.ToDictionary(field => field.Key, field => Array.ConvertAll(field.Value, part));
    }
}
