using System.Text.RegularExpressions;

namespace AdaptiveScheduling.Desks.Wording;

internal static partial class EmailAddresses
{
    /// <summary>The one address in the text, bare or as `mailto:` or `Name &lt;address&gt;`. Otherwise null.</summary>
    public static string? Read(string? typed)
    {
        // Every view of a day reads all its addresses, and finding a group takes far longer than matching does.
        var text = typed?.Trim() ?? "";
        return !OneAddress().IsMatch(text) ? null
            : text.EndsWith('>') ? text[(text.IndexOf('<') + 1)..^1]
            : text[(text.IndexOf(':') + 1)..];
    }

    // RFC 5322's dot-atom, less the two characters that old mail servers read as a route.
    private const string Atom = @"[\p{L}\p{N}#$&'*+/=?^_`{|}~-]+";
    private const string Label = @"[\p{L}\p{N}]([\p{L}\p{N}-]*[\p{L}\p{N}])?";
    private const string Address = $@"{Atom}(\.{Atom})*@{Label}(\.{Label})+";

    [GeneratedRegex(
        $@"^((mailto:)?{Address}|[^<>@\p{{C}}]*<{Address}>)\z", RegexOptions.IgnoreCase | RegexOptions.NonBacktracking)]
    private static partial Regex OneAddress();
}
