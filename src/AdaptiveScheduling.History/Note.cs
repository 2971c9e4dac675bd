using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace AdaptiveScheduling.History;

/// <summary>Something that was assumed or changed, or a reason to take care.</summary>
/// <param name="Code">What kind of note it is, for a program that words it itself.</param>
/// <param name="Values">What its sentence quotes, by name.</param>
/// <param name="Message">The sentence in English.</param>
/// <param name="Row">The first row, line or entry of a list that it is about. Null for any other note.</param>
/// <param name="Count">How many it is about.</param>
public sealed record NoteDetail(string Code, IReadOnlyDictionary<string, string> Values, string Message, int? Row, int? Count);

/// <summary>
/// A sentence with gaps, and what goes in them. The member that makes it gives it its code. A gap is plain, as <c>{date}</c>,
/// or formats a number, as <c>{mean:0.#}</c>, or counts a noun, as <c>{count:row}</c>.
/// </summary>
internal sealed partial record Note(string Sentence, [CallerMemberName] string Name = "")
{
    public string Code => JsonNamingPolicy.CamelCase.ConvertName(Name);

    public string Key => $"{Name}|{string.Join('|', Values.Select(Plain))}";

    public NoteDetail Detail
    {
        get
        {
            var values = Gap().Matches(Sentence).Select(gap => gap.Groups["name"].Value).Zip(Values).ToDictionary();
            var message = Gap().Replace(Sentence, gap => InWords(values[gap.Groups["name"].Value], gap.Groups["form"].Value));
            return new(Code, values.ToDictionary(each => each.Key, each => Plain(each.Value)), message, Row: null, Count: null);
        }
    }

    private object?[] Values { get; init; } = [];

    /// <summary>Fills the gaps in their order.</summary>
    public Note With(params object?[] values) => this with { Values = values };

    private static string Plain(object? value) => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "";

    private static string InWords(object? value, string form) => (value, form) switch
    {
        (int count, [>= 'a' and <= 'z', ..]) => Wording.Count(count, form),
        (IFormattable number, not "") => number.ToString(form, CultureInfo.InvariantCulture),
        _ => Plain(value),
    };

    [GeneratedRegex(@"\{(?<name>\w+)(:(?<form>[^}]+))?\}")]
    private static partial Regex Gap();
}

internal static class NoteLists
{
    public static NoteDetail[] Details(this IEnumerable<Note?> notes) => [.. notes.OfType<Note>().Select(note => note.Detail)];

    public static string[] Messages(this IEnumerable<NoteDetail> notes) => [.. notes.Select(note => note.Message)];
}
