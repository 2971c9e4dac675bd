using AdaptiveScheduling.Api.Platform.Errors;
using Microsoft.AspNetCore.WebUtilities;

namespace AdaptiveScheduling.Api.Platform.Requests;

/// <summary>
/// A query string, read strictly. Get every value, then call <see cref="FieldErrors.ThrowIfAny"/> before using one.
/// </summary>
internal readonly struct Query
{
    private readonly QueryKey[] _keys;
    private readonly ReadOnlyMemory<char>?[] _values;

    public Query(HttpRequest request, QueryKey[] keys)
    {
        (_keys, _values) = (keys, new ReadOnlyMemory<char>?[keys.Length]);
        foreach (var pair in new QueryStringEnumerable(request.QueryString.Value))
        {
            var name = pair.DecodeName();
            var index = IndexOf(name.Span);
            if (index < 0)
            {
                Errors.Add(
                    Allowed.Shortened(name.ToString()), ErrorCodes.UnknownField, Allowed.Unknown(keys.Select(key => key.Name)));
            }
            else if (_values[index] is not null)
            {
                Errors.Add(keys[index].Name, ErrorCodes.Repeated, Allowed.Repeated);
            }
            else
            {
                _values[index] = pair.DecodeValue();
            }
        }
    }

    public FieldErrors Errors { get; } = new();

    public bool Has(QueryKey key) => _values[IndexOf(key.Name)] is not null;

    public T? Get<T>(QueryKey<T> key)
    {
        var text = _values[IndexOf(key.Name)];
        if (text is not null && key.TryParse(text.Value.Span, out var value))
        {
            return value;
        }

        if (text is not null)
        {
            Errors.Add(key.Name, key.CodeOfRefused(text.Value.Span), $"Must be {key.Allows}.");
        }
        else if (key.Required)
        {
            Errors.Add(key.Name, ErrorCodes.Required, $"Is required: {key.Allows}.");
        }

        return key.Default;
    }

    private int IndexOf(ReadOnlySpan<char> name)
    {
        var index = _keys.Length - 1;
        while (index >= 0 && !name.SequenceEqual(_keys[index].Name))
        {
            index--;
        }

        return index;
    }
}
