using System.Globalization;

namespace AdaptiveScheduling.Api.Platform.Requests;

/// <summary>The sentences that say what a field allows, the same for queries and bodies.</summary>
internal static class Allowed
{
    public const string Repeated = "Is given more than once. Give it once.";

    public static string Number(double min, double max, bool whole = false) =>
        (whole ? "a whole number" : "a number") + (min, max) switch
        {
            (double.MinValue, _) => "",
            (_, double.MaxValue) => $" of {Plain(min)} or more",
            _ => $" from {Plain(min)} to {Plain(max)}",
        };

    public static string OneOf(IEnumerable<string> names) => $"one of {string.Join(", ", names)}";

    public static string Unknown(IEnumerable<string> names) =>
        names.Any() ? $"Is not known here. Use {OneOf(names)}." : "Is not known here. This route takes no query keys.";

    public static string Plain(double number) =>
        number.ToString(Math.Abs(number) >= 1e9 ? "0.###e0" : "0.######", CultureInfo.InvariantCulture);

    /// <summary>Keeps an answer small when it has to quote a key of any length.</summary>
    public static string Shortened(string key) => key.Length <= 80 ? key : string.Concat(key.EnumerateRunes().Take(80)) + "…";
}
