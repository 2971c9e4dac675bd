namespace AdaptiveScheduling.History;

/// <summary>Puts a file's text and counts into messages.</summary>
internal static class Wording
{
    private const int LongestQuote = 60;
    private const int LongestList = 40;

    public static string Quote(string text) => text.Length <= LongestQuote
        ? $"'{text}'"
        : $"'{text[..(char.IsHighSurrogate(text[LongestQuote - 1]) ? LongestQuote - 1 : LongestQuote)]}…'";

    public static string List(IEnumerable<string> names)
    {
        var all = names.ToList();
        var shown = string.Join(", ", all.Take(LongestList).Select(Quote));
        return all.Count <= LongestList ? shown : $"{shown} and {all.Count - LongestList} more";
    }

    public static string Count(int count, string noun) => count == 1 ? $"1 {noun}" : $"{count:N0} {noun}s";
}
